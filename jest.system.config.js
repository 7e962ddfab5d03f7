// Tests that need more than Node, a compiler and Mesa. .ci/run installs what they need.
module.exports = {
  ...require('./jest.config'),
  roots: ['<rootDir>/test/system'],
  testPathIgnorePatterns: [],
  globalSetup: './test/support/find-backends.js',
  testTimeout: 600_000,
};
