const { chmodSync } = require('node:fs');
const { join } = require('node:path');
const { AREAS } = require('../../dist/oracle/fuzz/areas');
const { scratchFolder } = require('../support/scratch');

const PACKAGE = require.resolve('osmesa');

function fileOf(name, contents) {
  return join(scratchFolder({ [name]: contents }), name);
}

/**
 * A module that is this package but for some methods. `change(gl, options)` returns them, and runs
 * in the candidate's process, so it sees nothing of the test.
 */
function changed(change) {
  return fileOf(
    'candidate.js',
    `const { createContext } = require(${JSON.stringify(PACKAGE)});
    exports.createContext = (options) => {
      const gl = createContext(options);
      const own = (${change})(gl, options);
      return new Proxy(own, { get: (_, name) => (name in own ? own[name] : gl[name]?.bind(gl)) });
    };`,
  );
}

function shellScript(body) {
  const path = fileOf('candidate', `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
  return path;
}

/** What `exclude` must be for the fuzzer to keep to these areas. */
function allBut(areas) {
  return Object.keys(AREAS).filter((area) => !areas.includes(area));
}

const HEADER = { format: 'osmesa-trace', version: 1, context: { width: 8, height: 8 } };

function traceText(calls, header = HEADER) {
  return [header, ...calls].map((line) => `${JSON.stringify(line)}\n`).join('');
}

module.exports = { HEADER, allBut, changed, fileOf, shellScript, traceText };
