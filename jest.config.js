module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testPathIgnorePatterns: ['<rootDir>/test/system/'],
  transform: {},
  maxWorkers: '100%',
  testTimeout: 120_000,
};
