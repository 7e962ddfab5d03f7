const { withDefinedCurrentValues } = require('./defined');
const { expectSameOutcome } = require('./outcome');
const { labelOf } = require('./session');
const { outsidePrimitives } = require('./structure');

/** Throws unless a `finish` after every call, where one is allowed, changes nothing. */
function checkFinish(contexts, program) {
  const calls = withDefinedCurrentValues(program.calls);
  const isAllowed = outsidePrimitives(calls);
  const play = (finished, plain) => {
    calls.forEach((call, at) => {
      finished.run(call, labelOf(call, at));
      if (isAllowed[at]) finished.run(['finish']);
    });
    calls.forEach((call, at) => plain.run(call, labelOf(call, at)));
  };
  expectSameOutcome({ contexts, surface: program.surface, titles: ['finished', 'plain'], play });
}

module.exports = { checkFinish };
