// Jest's global set-up, for the tests that use no network.
const findBackends = require('./find-backends');

module.exports = () => {
  // Node parses these at every start, which can double the cost of hundreds of child processes.
  delete process.env.NODE_EXTRA_CA_CERTS;
  findBackends();
};
