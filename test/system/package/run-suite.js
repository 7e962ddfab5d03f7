// Runs the conformance suite in this process, and prints what it ran on and what went wrong.
// It is copied into a user's project, beside run-case.js and released-ids.txt.
const { readFileSync } = require('node:fs');
const { createContext } = require('osmesa');
const { conformanceCases } = require('osmesa/oracle');
const { failures } = require('./run-case');

const { backend, indexMode } = JSON.parse(process.argv[2]);
// Under emulation each new shader takes about a second, so the later cases are sampled.
const step = process.arch === 'x64' ? 1 : 10;
const released = new Set(readFileSync('released-ids.txt', 'utf8').split('\n'));
const cases = conformanceCases()
  .filter(({ id }, at) => released.has(id) || at % step === 0)
  .filter(({ context }) => indexMode || !context.colorMode);

// Large enough for the addon's own threads.
const gl = createContext({ width: 1024, height: 1024, backend });
gl.color3f(1, 0, 1);
gl.rectf(-1, -1, 1, 1);
gl.pixelTransferf(gl.GREEN_BIAS, 1);
const isWhite = gl.readPixels(0, 0, 1024, 1024, gl.RGB, gl.FLOAT).every((value) => value === 1);

// This is a C++ exception first, so it needs the addon's own copy of libstdc++ to work.
let refusal;
try {
  gl.readPixels(0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(1));
} catch (error) {
  refusal = error.code;
}

console.log(
  JSON.stringify({
    arch: process.arch,
    glibc: process.report.getReport().header.glibcVersionRuntime,
    mesa: gl.info.mesaVersion,
    isWhite,
    refusal,
    cases: cases.length,
    failures: failures(cases, { backend }),
  }),
);
