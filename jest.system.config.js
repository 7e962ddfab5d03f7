// Tests that need more than Node, a compiler and Mesa. .ci/run installs what they need.
module.exports = {
  ...require('./jest.config'),
  roots: ['<rootDir>/test/system'],
  testPathIgnorePatterns: [],
  testTimeout: 600_000,
};
