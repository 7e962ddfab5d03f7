// Finds which backends this machine has, so that the tests run on those.
const { execFileSync } = require('node:child_process');
const { join } = require('node:path');

// In a process of its own, so that a test is still the first to load Mesa in its process.
const PROBE = `
  const findings = ['osmesa', 'egl'].map((backend) => {
    try {
      const { info } = require('osmesa').createContext({ width: 1, height: 1, backend });
      return { backend, mesaVersion: info.mesaVersion };
    } catch (error) {
      if (error.code !== 'ERR_OSMESA_BACKEND') throw error;
      return { backend, absence: error.message };
    }
  });
  console.log(JSON.stringify(findings));`;

module.exports = () => {
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8' };
  const json = execFileSync(process.execPath, ['-e', PROBE], options);
  const findings = JSON.parse(json);
  const absent = findings.filter(({ absence }) => absence);
  const refuse = (reason) => {
    throw new Error([reason, ...absent.map(({ absence }) => absence)].join('\n'));
  };
  if (absent.length === findings.length) refuse('The tests need a backend, and there is none.');
  if (absent.length > 0 && process.env.BOTH_BACKENDS)
    refuse('BOTH_BACKENDS is set, and one is missing.');
  // Jest's workers inherit it.
  process.env.OSMESA_TEST_BACKENDS = json;
};
