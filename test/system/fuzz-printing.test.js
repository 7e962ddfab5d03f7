const { join } = require('node:path');
const ts = require('typescript');
const { callsOf } = require('../../dist/oracle/fuzz/move');
const { printC } = require('../../dist/oracle/reproduction/print-c');
const { printTypeScript } = require('../../dist/oracle/reproduction/print-typescript');
const { outlineOf, PLAIN_CONTEXT } = require('../../dist/oracle/fuzz/programs');
const { fileOf } = require('../oracle/candidates');
const { ROOT, succeed } = require('../support/processes');

/** For each command, the first generated action that calls it. */
function callsOfEveryCommand() {
  const seen = new Set();
  const slots = Array.from({ length: 400 }, (_, number) => outlineOf(1, number).slots).flat();
  const calls = slots.flatMap((slot) => {
    const own = callsOf([slot(0)]);
    const before = seen.size;
    for (const [name] of own) seen.add(name);
    return seen.size > before ? own : [];
  });
  return [...calls, ['readArray', 16, 0, { out: 'Uint32Array', length: 4 }]];
}

const calls = callsOfEveryCommand();

test('every command is printed as C that compiles without a warning', () => {
  const source = fileOf('difference.c', printC(PLAIN_CONTEXT, calls, 'all'));
  succeed('cc', ['-Wall', '-Wextra', '-Werror', source, '-o', `${source}.out`, '-lOSMesa']);
  expect(calls.map(([name]) => name)).toEqual(
    expect.arrayContaining(['readMapped', 'writeMapped']),
  );
});

test('and as TypeScript that type-checks', () => {
  const source = fileOf('difference.ts', printTypeScript(PLAIN_CONTEXT, calls, 'all'));
  const program = ts.createProgram([source], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    paths: { osmesa: [join(ROOT, 'dist/index.d.ts')] },
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(problems).toEqual([]);
});
