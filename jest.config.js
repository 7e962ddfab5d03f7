const { FULL_TESTS } = require('./test/support/full-run');

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testPathIgnorePatterns: [
    '<rootDir>/test/system/',
    ...(FULL_TESTS ? [] : ['\\.slow\\.test\\.js$']),
  ],
  globalSetup: './test/support/set-up.js',
  globalTeardown: './test/support/report-backends.js',
  // Each look-up of a global is slow in Jest's sandbox, and these are used for every pixel.
  // prettier-ignore
  sandboxInjectedGlobals: [
    'Array', 'ArrayBuffer', 'Float32Array', 'Infinity', 'Math', 'Number', 'Object', 'Uint8Array',
  ],
  transform: {},
  maxWorkers: '100%',
  testTimeout: FULL_TESTS ? 600_000 : 120_000,
};
