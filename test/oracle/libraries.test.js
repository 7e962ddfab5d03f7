const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { createContext } = require('osmesa');
const { check, compare } = require('osmesa/oracle');
const { ROOT, succeed } = require('../support/processes');
const { onBothBackends } = require('../support/contexts');
const { fileOf } = require('./candidates');

function libraryOf(source, ...flags) {
  const file = fileOf('library.c', source);
  succeed('cc', ['-shared', '-fPIC', '-o', `${file}.so`, file, ...flags]);
  return `${file}.so`;
}

function pathOf(backend) {
  const gl = createContext({ width: 1, height: 1, backend });
  const { library } = gl.info;
  gl.destroy();
  return process.report.getReport().sharedObjects.find((file) => file.includes(library));
}

const verdictsOf = ({ cases }) => [...new Set(cases.map(({ verdict }) => verdict))];

onBothBackends("Mesa's library", (_, backend) => {
  test('gets floats, doubles, ten integers, pointer lists and mappings', async () => {
    const result = await check({
      candidate: pathOf(backend),
      filter: [
        'transform/commands/',
        'texture-image/',
        'buffer-object/',
        'select/hits/',
        'array/multi-elements/',
      ],
      // Its first count is 0, and Mesa 22.3 then draws none of the rest.
      exclude: ['buffer-object/indices/multi-elements'],
      jobs: 1,
    });
    expect(result.cases.length).toBeGreaterThan(50);
    expect(verdictsOf(result)).toEqual(['match']);
  });

  if (backend !== 'osmesa') return;
  describe('under a few commands of its own', () => {
    let candidate;
    beforeAll(() => {
      const source = readFileSync(join(__dirname, 'fixtures/listless.c'), 'utf8');
      candidate = libraryOf(source, '-Wl,--no-as-needed', pathOf(backend));
    });
    const run = (scene) => compare(scene, { candidate, context: { width: 8, height: 8 } });

    test('runs its own lists', async () => {
      const outcome = await run((gl) => {
        gl.newList(1, gl.COMPILE);
        gl.rectf(-1, -1, 1, 1);
        gl.endList();
        gl.callList(1);
      });
      expect(outcome).toMatchObject({ verdict: 'differs', call: { text: 'callList(1)' } });
    });

    test('is asked nothing that the case does not ask', async () => {
      const { cases } = await check({ candidate, filter: ['draw/round-trip/'] });
      expect(cases.map(({ verdict, output }) => [verdict, output])).toEqual([['match', undefined]]);
    });

    test.each([
      ['a command', (gl) => gl.accum(gl.LOAD, 1), /accum/],
      ['a constant', (gl) => [gl.begin(gl.LINE_LOOP), gl.end()], /GL_LINE_LOOP/],
    ])('may declare %s unsupported', async (_, scene, message) => {
      expect(await run(scene)).toMatchObject({
        verdict: 'unsupported',
        message: expect.stringMatching(message),
      });
    });

    test('is told when it writes past an output', async () => {
      expect(await run((gl) => gl.getClipPlane(gl.CLIP_PLANE0))).toMatchObject({
        verdict: 'crashed',
        message: expect.stringMatching(/glGetClipPlane wrote past the end/),
      });
    });
  });
});

describe('the template', () => {
  const template = readFileSync(join(ROOT, 'examples/candidates/adapter.c'), 'utf8');
  const filter = ['draw/round-trip/'];

  test('cannot run until it is filled in', async () => {
    await expect(check({ candidate: libraryOf(template), filter })).rejects.toMatchObject({
      code: 'ERR_OSMESA_CANDIDATE',
      message: expect.stringMatching(/a window of 8×8/),
    });
  });

  const filled = `#include <string.h>
    static void* window;
    ${template.replace(/\/\/ 1\. .*/, 'context->own = window = pixels;')}
    void glDrawPixels(int w, int h, int f, int t, void* from) { memcpy(window, from, 4 * w * h); }
    void glReadPixels(int x, int y, int w, int h, int f, int t, void* to) { memcpy(to, window, 4 * w * h); }`;

  test('gets verdicts once it is', async () => {
    expect(verdictsOf(await check({ candidate: libraryOf(filled), filter }))).toEqual(['match']);
  });

  test('is refused with a misspelt gap', async () => {
    const candidate = libraryOf(filled.replace('[] = ""', '[] = "glAcum"'));
    await expect(check({ candidate, filter })).rejects.toThrow(/osmesa_unsupported has glAcum/);
  });
});
