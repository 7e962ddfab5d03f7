module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testPathIgnorePatterns: ['<rootDir>/test/system/'],
  transform: {},
  testTimeout: 120_000,
};
