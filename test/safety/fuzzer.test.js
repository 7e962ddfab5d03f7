const { spawnSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { BACKENDS } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { scratchFolder } = require('../support/scratch');
const { ROOT } = require('./helpers');

function fuzz(...options) {
  const command = ['--import', 'tsx', 'tools/fuzz/main.ts', '--no-sanitizer', ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: ROOT });
  return { status, output: `${stdout}${stderr}` };
}

test('nothing that the fuzzer ever found goes wrong again', () => {
  const backends = BACKENDS.flatMap((backend) => ['--backend', backend]);
  expect(fuzz('--replay', join(__dirname, 'findings.txt'), ...backends)).toEqual({
    status: 0,
    output: expect.stringMatching(/^[1-9]\d* programs replayed, 0 faults/),
  });
});

inFullRun(() => {
  test('the fuzzer notices each kind of fault', () => {
    const faults = {
      'process.kill(process.pid, "SIGSEGV")': 'exit by SIGSEGV',
      'for (;;);': 'hang',
      'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)': 'hang',
      'for (;;) console.error("again".repeat(99999))': 'endless output',
      'gl.noSuchCommand()': 'no code on TypeError',
      'Buffer.allocUnsafeSlow(4096)': 'uninitialised memory',
    };
    const opening = "gl = open({ width: 1, height: 1, backend: 'auto' })";
    const file = join(scratchFolder(), 'faults.txt');
    writeFileSync(
      file,
      Object.keys(faults)
        .map((line) => `${opening}\n${line}`)
        .join('\n\n'),
    );
    const { status, output } = fuzz('--replay', file, '--time-limit', '2');
    expect(status).toBe(1);
    for (const [i, fault] of Object.values(faults).entries()) {
      expect(output).toContain(`fault ${i + 1}: ${fault}`);
    }
  });
});
