// Jest's global tear-down: says which backends the run covered.
const { FULL_TESTS } = require('./full-run');

module.exports = () => {
  for (const { backend, mesaVersion, absence } of JSON.parse(process.env.OSMESA_TEST_BACKENDS)) {
    console.error(
      absence
        ? `Not tested on ${backend}: ${absence.split('\n')[0]}`
        : `Tested on ${backend}, with Mesa ${mesaVersion}`,
    );
  }
  if (!FULL_TESTS) console.error('The slow tests were left out: FULL_TESTS=1 adds them.');
};
