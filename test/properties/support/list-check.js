const fc = require('fast-check');
const { withDefinedCurrentValues } = require('./defined');
const { treatmentOf } = require('./listing');
const { expectSameOutcome } = require('./outcome');
const { labelOf } = require('./session');
const { opens, statementsOf } = require('./structure');

/** Far above the names that programs use. */
const LIST = 1000;
const OUTER_LIST = LIST + 1;
const FIRST_PIECE = LIST + 2;

/** Client state that must make no difference to a list once it is compiled. */
const OTHER_CLIENT_STATE = [
  ['pixelStorei', 'UNPACK_ROW_LENGTH', 3],
  ['pixelStorei', 'UNPACK_SKIP_PIXELS', 1],
  ['pixelStorei', 'UNPACK_SKIP_ROWS', 1],
  ['pixelStorei', 'UNPACK_SKIP_IMAGES', 1],
  ['pixelStorei', 'UNPACK_ALIGNMENT', 8],
  ['pixelStorei', 'UNPACK_SWAP_BYTES', 1],
  ['pixelStorei', 'UNPACK_LSB_FIRST', 1],
  ['bindBuffer', 'ARRAY_BUFFER', 0],
  ['bindBuffer', 'ELEMENT_ARRAY_BUFFER', 0],
  ['bindBuffer', 'PIXEL_UNPACK_BUFFER', LIST],
  ['clientActiveTexture', 'TEXTURE1'],
  [
    'interleavedArrays',
    'T2F_C4F_N3F_V3F',
    0,
    { type: 'Float32Array', length: 2048, low: -1, high: 1, seed: 7 },
  ],
];

/**
 * - `route`: how the calls get through a list.
 * - `span`: the most statements in one list.
 * - `disturbed`: whether a list is called under other client state.
 */
const plans = fc.record({
  route: fc.noBias(
    fc.constantFrom('compiled', 'executed', 'nested', 'executed and called', 'in pieces'),
  ),
  span: fc.noBias(fc.constantFrom(100, 5, 1)),
  disturbed: fc.boolean(),
});

const isHeld = ({ call }) => treatmentOf(call) === 'held';
const run = (session, steps) => steps.forEach(({ call, label }) => session.run(call, label));

function treatmentOfStatement(steps, route) {
  if (steps.length === 1) return treatmentOf(steps[0].call);
  if (opens(steps[0].call, 'newList')) return 'apart';
  return route === 'in pieces' || !steps.every(isHeld) ? 'pieces' : 'held';
}

/** Groups statements into batches, each of which is one list, or has a treatment of its own. */
function batchesOf(statements, { route, span }) {
  const batches = [];
  for (const steps of statements) {
    const treatment = treatmentOfStatement(steps, route);
    const kind = treatment === 'apart' || treatment === 'pieces' ? treatment : 'list';
    const open = batches.at(-1);
    // An immediate command may only lead a list, as it would overtake the calls before it.
    const mayFollow =
      treatment !== 'immediate' || (route === 'executed' && steps[0].call[0] !== 'getError');
    const mayRepeat = route !== 'executed and called' || isHeld(steps[0]) === open?.isRepeated;
    if (kind === 'list' && open?.kind === kind && mayFollow && mayRepeat && open.size < span) {
      open.statements.push(steps);
      open.size++;
    } else {
      const isRepeated = route === 'executed and called' && treatment === 'held';
      batches.push({ kind, statements: [steps], size: 1, isRepeated });
    }
  }
  return batches;
}

/** Errors are noted apart for the calls that a list puts off, and those that it runs at once. */
function playDirectly(session, { kind, statements, isRepeated }, { route }, errors) {
  const putsOff = kind === 'pieces' || (kind === 'list' && !route.startsWith('executed'));
  session.seen.set(errors.early, 0).set(errors.late, 0);
  for (const steps of statements) {
    run(session, steps);
    const isLate = putsOff && (kind === 'pieces' || isHeld(steps[0]));
    session.noteError(isLate ? errors.late : errors.early);
  }
  if (!isRepeated) return;
  run(session, statements.flat());
  session.noteError(errors.late);
}

function callList(session, name, { disturbed }) {
  if (!disturbed) return session.run(['callList', name]);
  session.runAll([['pushClientAttrib', 'CLIENT_ALL_ATTRIB_BITS'], ...OTHER_CLIENT_STATE]);
  session.runAll([['callList', name], ['popClientAttrib']]);
}

function playList(session, { statements, isRepeated }, plan, errors) {
  const isExecuted = plan.route.startsWith('executed');
  const isNested = plan.route === 'nested';
  if (isNested)
    session.runAll([['newList', OUTER_LIST, 'COMPILE'], ['callList', LIST], ['endList']]);
  session.run(['newList', LIST, isExecuted ? 'COMPILE_AND_EXECUTE' : 'COMPILE']);
  run(session, statements.flat());
  session.run(['endList']);
  session.noteError(errors.early);
  if (!isExecuted || isRepeated) callList(session, isNested ? OUTER_LIST : LIST, plan);
  session.run(['deleteLists', LIST, 2]);
}

/** Calls the inside of a primitive from several lists. Its `begin` and `end` may stay direct. */
function playPieces(session, { statements: [steps] }, { span, disturbed: listsEnds }, errors) {
  const pieces = [];
  steps.forEach((step, at) => {
    const isListed = isHeld(step) && (listsEnds || (at > 0 && at < steps.length - 1));
    const open = pieces.at(-1);
    if (isListed && open?.isListed && open.steps.length < 4 * span) open.steps.push(step);
    else pieces.push({ isListed, steps: [step], name: FIRST_PIECE + pieces.length });
  });
  for (const piece of pieces.filter(({ isListed }) => isListed)) {
    session.run(['newList', piece.name, 'COMPILE']);
    run(session, piece.steps);
    session.run(['endList']);
  }
  session.noteError(errors.early);
  for (const piece of pieces) {
    if (piece.isListed) session.run(['callList', piece.name]);
    else run(session, piece.steps);
  }
  session.run(['deleteLists', FIRST_PIECE, pieces.length]);
}

function playApart(session, { statements }, _, errors) {
  run(session, statements.flat());
  session.noteError(errors.early);
}

const PLAYERS = { list: playList, pieces: playPieces, apart: playApart };

/** Throws unless the program comes to the same through lists as directly. */
function checkLists(contexts, { surface, calls }, plan) {
  let at = 0;
  const statements = statementsOf(withDefinedCurrentValues(calls)).map((statement) =>
    statement.map((call) => ({ call, label: labelOf(call, at++) })),
  );
  const batches = batchesOf(statements, plan);
  const errorsOf = (index) => ({
    early: `the error while batch ${index} is given`,
    late: `the error when batch ${index} is called`,
  });
  const play = (listed, direct) => {
    batches.forEach((batch, index) => playDirectly(direct, batch, plan, errorsOf(index)));
    batches.forEach((batch, index) => {
      PLAYERS[batch.kind](listed, batch, plan, errorsOf(index));
      listed.noteError(errorsOf(index).late);
    });
  };
  expectSameOutcome({ contexts, surface, titles: [`listed (${plan.route})`, 'direct'], play });
}

module.exports = { checkLists, plans };
