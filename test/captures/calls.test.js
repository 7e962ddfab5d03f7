const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const { compare } = require('osmesa/oracle');
const cli = require('../cli/osmesa');
const { changed } = require('../oracle/candidates');
const { scratchFolder } = require('../support/scratch');
const { SWAP, captureOf, clearTo, glxWindow } = require('./capture-writer');
const { GREEN, RED, replayed } = require('./replayed');

const osmesa = (...words) => cli.osmesa(words);
const frameOf = (...calls) => captureOf([...glxWindow(), ...calls, SWAP]);
const TRIANGLE = Float32Array.of(-1, -1, 3, -1, -1, 3);
const GREEN_ARRAYS = [
  ['glColor3fv', [0, 1, 0]],
  ['glEnableClientState', 'VERTEX_ARRAY'],
];
const DRAW = ['glDrawArrays', 'TRIANGLES', 0, 3];
const OFFSCREEN = [
  ['glGenFramebuffers', 1, [70]],
  ['glBindFramebuffer', 'FRAMEBUFFER', 70],
  ['glBindRenderbuffer', 'RENDERBUFFER', 71],
  ['glRenderbufferStorageEXT', 'RENDERBUFFER', 'RGBA8', 64, 64],
  ['glFramebufferRenderbuffer', 'FRAMEBUFFER', 'COLOR_ATTACHMENT0', 'RENDERBUFFER', 71],
  ['glDrawBuffers', 1, [0x8ce0]],
];

const PROGRAMS = {
  'names that another driver gave': [
    { call: ['glGenLists', 1], result: 70_000 },
    ['glNewList', 70_000, 'COMPILE'],
    ...clearTo(0, 1, 0),
    ['glEndList'],
    ['glCallLists', 1, 'UNSIGNED_INT', Uint32Array.of(70_000)],
  ],
  'client arrays': [
    ...GREEN_ARRAYS,
    ['glVertexPointerEXT', 2, 'FLOAT', 0, 3, TRIANGLE],
    ['glLockArraysEXT', 0, 3],
    ['glMultiDrawElementsEXT', 'TRIANGLES', [3], 'UNSIGNED_BYTE', [Uint8Array.of(0, 1, 2)], 1],
  ],
  'two buffers that are mapped at once': [
    ...GREEN_ARRAYS,
    ...[
      [5, 2 ** 46],
      [6, 2 ** 46 + 64],
    ].flatMap(([name, result]) => [
      ['glBindBufferARB', 'ARRAY_BUFFER', name],
      ['glBufferDataARB', 'ARRAY_BUFFER', 32, null, 'STREAM_DRAW'],
      { call: ['glMapBufferARB', 'ARRAY_BUFFER', 'WRITE_ONLY'], result },
    ]),
    ['glBindBufferARB', 'ARRAY_BUFFER', 5],
    ['memcpy', 2 ** 46 + 8, TRIANGLE, 24],
    ['glUnmapBufferARB', 'ARRAY_BUFFER'],
    ['glVertexPointer', 2, 'FLOAT', 0, 8],
    DRAW,
  ],
  'selection and reading': [
    ['glSelectBuffer', 4, [0, 0, 0, 0]],
    ['glRenderMode', 'SELECT'],
    ['glRenderMode', 'RENDER'],
    ...clearTo(0, 1, 0),
    ['glReadPixels', 0, 0, 2, 2, 'RGB', 'FLOAT', 4096],
  ],
  'a framebuffer object that is larger than the window, and stays bound': [
    ['glViewport', 0, 0, 64, 64],
    ...OFFSCREEN,
    ...clearTo(0, 1, 0),
    ['glBindFramebuffer', 'DRAW_FRAMEBUFFER', 0],
    ['glBlitFramebuffer', 0, 0, 64, 64, 0, 0, 32, 32, 'COLOR_BUFFER_BIT', 'NEAREST'],
    ['glBindFramebuffer', 'FRAMEBUFFER', 70],
    ...clearTo(1, 0, 0),
  ],
  'pixels that pass through a buffer': [
    ['glBindBufferARB', 'PIXEL_PACK_BUFFER', 5],
    ['glBufferData', 'PIXEL_PACK_BUFFER', 64, null, 'STREAM_COPY'],
    ...clearTo(0, 1, 0),
    ['glReadPixels', 0, 0, 1, 1, 'RGBA', 'UNSIGNED_BYTE', 8],
    ['glBindBuffer', 'PIXEL_UNPACK_BUFFER', 5],
    ['glTexImage1D', 'TEXTURE_1D', 0, 'RGBA', 1, 0, 'RGBA', 'UNSIGNED_BYTE', 8],
    ['glGetTexImage', 'TEXTURE_1D', 0, 'RGBA', 'UNSIGNED_BYTE', null],
    ['glPushClientAttrib', 'CLIENT_PIXEL_STORE_BIT'],
    ['glBindBuffer', 'PIXEL_UNPACK_BUFFER', 0],
    ['glDrawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', new Uint8Array(4)],
    ['glPopClientAttrib'],
    ...clearTo(1, 0, 0),
    ['glPixelZoom', 99, 99],
    ['glDrawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', null],
  ],
  'later calls that change nothing': [
    ['glGetStringi', 'EXTENSIONS', 0],
    ['glUseProgramObjectARB', 0],
    ['glDisable', 'FRAGMENT_PROGRAM_ARB'],
    ['glEnable', 'DEBUG_OUTPUT'],
    ['glBlendEquationSeparate', 'FUNC_ADD', 'FUNC_ADD'],
    ...clearTo(0, 1, 0),
  ],
};

test.each(Object.keys(PROGRAMS))('%s replay, convert and compare', async (name) => {
  const path = frameOf(...PROGRAMS[name]);
  const converted = join(scratchFolder({}), 'own.jsonl');
  expect(osmesa('convert', path, '-o', converted)).toMatchObject({ status: 0, stderr: '' });
  for (const file of [path, converted])
    expect(await replayed(file)).toMatchObject({ color: GREEN, error: 0 });
  expect(await compare(path, { candidate: 'osmesa' })).toEqual({ verdict: 'match' });
});

test.each([
  [['glUseProgram', 3], 'call 4: glUseProgram: this package lacks the command'],
  [
    ['glEnable', 'FRAGMENT_PROGRAM_ARB'],
    'call 4: glEnable: this package lacks GL_FRAGMENT_PROGRAM_ARB',
  ],
  [['glTexImage1D', 'TEXTURE_1D', 0, 'RGBA32UI', 1, 0, 'RGBA', 'FLOAT', null], 'lacks GL_RGBA32UI'],
  [['glDrawPixels', 9, 9, 'RGBA', 'FLOAT', new Uint8Array(4)], 'call 4: drawPixels: '],
  [['glArrayElement', 0], 'call 4: glArrayElement: apitrace does not record the client arrays'],
  [['memcpy', 64, TRIANGLE, 24], 'call 4: memcpy: it writes to no mapped buffer'],
])('%j is refused', async (call, message) => {
  const refusal = { code: 'ERR_OSMESA_TRACE', message: expect.stringContaining(message) };
  await expect(replayed(frameOf(call))).rejects.toMatchObject(refusal);
});

test.each([
  ['before', [['glPushAttrib', 'VIEWPORT_BIT'], ['glViewport', 0, 0, 64, 64], ...OFFSCREEN]],
  ['after', [['glPushAttrib', 'VIEWPORT_BIT'], ...OFFSCREEN, ['glViewport', 0, 0, 64, 64]]],
])(
  'a viewport just %s a framebuffer object is bound is not the size of the window',
  async (_, calls) => {
    const path = frameOf(['glViewport', 0, 0, 20, 10], ...calls, ...clearTo(0, 1, 0), [
      'glPopAttrib',
    ]);
    expect(await replayed(path)).toMatchObject({ width: 20, height: 10 });
  },
);

const WINDOW = ['glBindFramebuffer', 'DRAW_FRAMEBUFFER', 0];
const WIDER = ['glViewport', 0, 0, 30, 10];
const RECTANGLE = ['glRectf', -1, -1, 1, 1];
const BLIT = ['glBlitFramebuffer', 0, 0, 30, 10, 0, 0, 30, 10, 'COLOR_BUFFER_BIT', 'NEAREST'];
test.each([
  [30, 'drawn to', [WIDER, ...OFFSCREEN, RECTANGLE, WINDOW, RECTANGLE]],
  [30, 'drawn to next', [...OFFSCREEN, WIDER, WINDOW, RECTANGLE]],
  [30, 'filled by a blit', [WIDER, ...OFFSCREEN, RECTANGLE, WINDOW, BLIT]],
  [20, 'only cleared', [...OFFSCREEN, WIDER, WINDOW, ...clearTo(0, 1, 0)]],
])("the window is %i wide if it is %s with an object's viewport", async (width, _, calls) => {
  const path = frameOf(['glViewport', 0, 0, 20, 10], ...calls);
  expect(await replayed(path)).toMatchObject({ width });
});

test('a program that draws to nothing but a framebuffer object shows that', async () => {
  const path = captureOf([...glxWindow(), ...OFFSCREEN, ...clearTo(0, 1, 0), ['glFinish']]);
  expect((await replayed(path)).color).toEqual(GREEN);
});

test("a program's own mistake raises its error, and the rest is drawn", async () => {
  const path = frameOf(['glEnable', 'TEXTURE'], ...clearTo(1, 0, 0));
  expect(await replayed(path)).toMatchObject({ color: RED, error: 0x500 });
});

test('an array that is too long for a line converts in pieces', async () => {
  const vertices = new Float32Array(2 ** 21);
  vertices.set(TRIANGLE, vertices.length - 6);
  const draw = ['glDrawArrays', 'TRIANGLES', 2 ** 20 - 3, 3];
  const path = frameOf(...GREEN_ARRAYS, ['glVertexPointer', 2, 'FLOAT', 0, vertices], draw);
  const converted = join(scratchFolder({}), 'own.jsonl');
  osmesa('convert', path, '-o', converted);
  expect(readFileSync(converted, 'utf8')).toContain('["holdArray"');
  expect((await replayed(converted)).color).toEqual(GREEN);
});

test('render gives an opaque picture of the frame, also after converting', () => {
  const path = frameOf(...clearTo(1, 0, 0), SWAP, ...clearTo(0, 1, 0));
  const [picture, converted] = ['a.png', 'a.jsonl'].map((name) => join(scratchFolder({}), name));
  const rendered = (...words) => {
    expect(osmesa('render', ...words, '-o', picture).stderr).toBe('');
    return [...PNG.sync.read(readFileSync(picture)).data.subarray(0, 4)];
  };
  osmesa('convert', path, '-o', converted, '--frame', '0');
  expect(rendered(path)).toEqual([...GREEN, 255]);
  expect(rendered(path, '--frame', '0', '--read', '{"alpha":"stored"}')).toEqual([...RED, 0]);
  expect(rendered(converted)).toEqual([...RED, 255]);
});

test('convert replaces neither its input, nor an old output with half of a new one', () => {
  const path = frameOf(['glUseProgram', 3]);
  const old = join(scratchFolder({ old: 'old' }), 'old');
  expect(osmesa('convert', path, '-o', path).stderr).toContain('would replace the input');
  expect(osmesa('convert', path, '-o', old)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('call 4'),
  });
  expect(readFileSync(old, 'utf8')).toBe('old');
});

describe('a candidate', () => {
  const oneBuffer = () =>
    changed((gl, { doubleBuffer }) => {
      if (doubleBuffer) throw new Error('not supported');
      return {};
    });

  test("is blamed by apitrace's number of the call", () => {
    const candidate = changed(() => ({ clearColor() {} }));
    const path = frameOf(['glGetError'], ...clearTo(1, 0, 0));
    const { status, stdout } = osmesa('check', '--candidate', candidate, '--scene', path);
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('at call 6: clear(COLOR_BUFFER_BIT)'),
    ]);
  });

  test('with one buffer can run a program that leaves the front one alone', async () => {
    const verdictOn = async (buffer) =>
      (
        await compare(frameOf(['glDrawBuffer', buffer], ...clearTo(1, 0, 0)), {
          candidate: oneBuffer(),
        })
      ).verdict;
    expect([await verdictOn('BACK'), await verdictOn('FRONT')]).toEqual(['match', 'unsupported']);
  });
});
