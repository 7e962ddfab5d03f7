const { cpSync } = require('node:fs');
const { join } = require('node:path');
const { BACKENDS } = require('../support/contexts');
const { ROOT, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const PAIRS = BACKENDS.flatMap((own) => BACKENDS.map((other) => [own, other]));
const folder = scratchFolder();
const [copy, otherUser] = [join(folder, 'copy'), join(folder, 'other-user.node')];

const results = (program, env) => JSON.parse(succeed(process.execPath, ['-e', program], { env }));

beforeAll(() => {
  for (const part of ['package.json', 'dist', 'build/Release/osmesa.node']) {
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  }
  const headers = join(process.execPath, '../../include/node');
  const source = join(__dirname, 'fixtures/other-user.c');
  succeed('gcc', ['-shared', '-fPIC', '-I', headers, '-o', otherUser, source, '-ldl']);
});

test.each(PAIRS)(
  'two copies of the package each keep their own context, on %s and %s',
  (own, other) => {
    const program = `
    const first = require('osmesa').createContext({ width: 1, height: 1, backend: '${own}' });
    const second = require(${JSON.stringify(copy)}).createContext({ width: 1, height: 1, backend: '${other}' });
    const seen = [];
    for (const [gl, red] of [[first, 1], [second, 0.2], [first, 0.4]]) {
      gl.clearColor(red, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.finish();
      seen.push([second, first].map((each) => each.readImage().data[0]));
    }
    first.destroy();
    console.log(JSON.stringify([...seen, second.readImage().data[0]]));`;
    expect(results(program, { OSMESA_ADDON: undefined })).toEqual([
      [0, 255],
      [51, 255],
      [51, 102],
      51,
    ]);
  },
);

describe.each(PAIRS)('a context on %s, beside a program that uses %s by itself', (own, other) => {
  test.each(['before', 'after'])('which starts %s it', (when) => {
    const program = `
      const step = require(${JSON.stringify(otherUser)});
      const theirs = ${when === 'before' ? '[step()]' : '[]'};
      const gl = require('osmesa').createContext({ width: 1, height: 1, backend: '${own}' });
      const ours = [];
      gl.lineWidth(20);
      gl.finish();
      while (theirs.length < 3) {
        theirs.push(step());
        ours.push(gl.getFloatv(gl.LINE_WIDTH)[0]);
      }
      gl.destroy();
      console.log(JSON.stringify({ ours: [...new Set(ours)], theirs: [...theirs, step()] }));`;
    expect(results(program, { OTHER_BACKEND: other })).toEqual({
      ours: [20],
      theirs: [2, 3, 4, 5],
    });
  });
});
