const fc = require('fast-check');
const { NewContexts, UsedContexts } = require('./contexts');

/** One program in this many runs on new contexts, to find the faults of a first use. */
const NEW_CONTEXTS_EVERY = 10;

function passes(check) {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

/**
 * Asserts that `check`, given a source of contexts and a value of each arbitrary, never throws.
 * Used contexts only save time: what fails on them is judged, and shrunk, on new ones.
 * CONFORMANCE_SEED and CONFORMANCE_RUNS ask for another, or a longer, search.
 */
function assertProperty(backend, arbitraries, check) {
  const { CONFORMANCE_SEED = 15, CONFORMANCE_RUNS = 15 } = process.env;
  const [used, fresh] = [new UsedContexts(backend), new NewContexts(backend)];
  let [count, isShrinking] = [0, false];
  const property = fc.property(...arbitraries, (...values) => {
    const mayReuse = !isShrinking && ++count % NEW_CONTEXTS_EVERY !== 0;
    if (mayReuse && passes(() => check(used, ...values))) return;
    try {
      check(fresh, ...values);
    } catch (error) {
      isShrinking = true;
      throw error;
    }
  });
  const seed = Number(CONFORMANCE_SEED) + backend.length;
  const { failed, errorInstance } = fc.check(property, { seed, numRuns: Number(CONFORMANCE_RUNS) });
  used.destroy();
  if (!failed) return;
  const heading = `Program ${count} of seed ${CONFORMANCE_SEED} fails. It shrinks to:`;
  throw new Error(`${heading}\n\n${errorInstance.message}`);
}

module.exports = { assertProperty };
