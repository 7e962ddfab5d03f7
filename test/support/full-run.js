/** A full run adds the slow tests. CI asks for one. */
const FULL_TESTS = Boolean(process.env.FULL_TESTS);

/** Declares the tests in `body` in a full run only. */
function inFullRun(body) {
  if (FULL_TESTS) body();
}

module.exports = { FULL_TESTS, inFullRun };
