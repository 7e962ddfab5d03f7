const { SWAP, captureOf, clearTo, glxWindow } = require('./capture-writer');
const { GREEN, RED, replayed } = require('./replayed');

const VIEWPORT = ['glViewport', 0, 0, 12, 6];
const SIZE = { width: 12, height: 6 };
const frame = (swap) => [...clearTo(1, 0, 0), swap];
const descriptor = (cDepthBits) => [
  { dwFlags: 0x25, iPixelType: 0, cAccumBits: 0, cDepthBits, cStencilBits: 8 },
];

test.each([
  [
    'a visual of GLX',
    [...glxWindow({ ...SIZE, attributes: [4, 13, 1, 14, 8, 100001, 2, 0] }), ...frame(['glFlush'])],
    { depthBits: 0, stencilBits: 8, accumBits: 16, samples: 4, doubleBuffer: false },
  ],
  [
    'a configuration of GLX, as it was answered and not as it was asked for',
    [
      { call: ['glXChooseFBConfig', 1, 0, [12, 0, 5, 1, 0], [1]], result: [50] },
      { call: ['glXGetVisualFromFBConfig', 1, 50], result: [{ visualid: 9 }] },
      ['glXGetConfig', 1, [{ visualid: 9 }], 12, [32]],
      { call: ['glXCreateContextAttribsARB', 1, 50, null, true, [0]], result: 100 },
      { call: ['glXMakeContextCurrent', 1, 7, 7, 100], result: true },
      VIEWPORT,
      ...frame(SWAP),
    ],
    { depthBits: 32, stencilBits: 0, doubleBuffer: true },
  ],
  [
    'a pbuffer of EGL, whatever the viewport',
    [
      ['eglChooseConfig', 1, [0x3025, 0, 0x3038], [50], 1, [1]],
      { call: ['eglCreatePbufferSurface', 1, 50, [0x3057, 12, 0x3056, 6, 0x3038]], result: 7 },
      { call: ['eglCreateContext', 1, 50, null, null], result: 100 },
      { call: ['eglMakeCurrent', 1, 7, 7, 100], result: 1 },
      ['glViewport', 0, 0, 99, 99],
      ...frame(['glFinish']),
    ],
    { depthBits: 0, stencilBits: 0, doubleBuffer: false },
  ],
  [
    'a pixel format of WGL',
    [
      { call: ['wglChoosePixelFormat', 5, descriptor(32)], result: 3 },
      ['wglSetPixelFormat', 5, 3, descriptor(32)],
      { call: ['wglCreateContext', 5], result: 100 },
      { call: ['wglMakeCurrent', 5, 100], result: true },
      VIEWPORT,
      ...frame(['wglSwapBuffers', 5]),
    ],
    { depthBits: 32, stencilBits: 8, doubleBuffer: true },
  ],
  [
    'a pixel format of CGL',
    [
      ['CGLChoosePixelFormat', [73, 5, 8, 12, 14, 64, 56, 4, 0], [50], [1]],
      ['CGLCreateContext', 50, null, [100]],
      { call: ['CGLSetCurrentContext', 100], result: 0 },
      VIEWPORT,
      ...frame(['CGLFlushDrawable', 100]),
    ],
    { depthBits: 0, accumBits: 16, samples: 4, doubleBuffer: true },
  ],
  [
    'the GL calls, if there are no others',
    [['glDrawBuffer', 'BACK'], VIEWPORT, ['glAccum', 'LOAD', 1], ...frame(['glFinish'])],
    { depthBits: 24, stencilBits: 8, accumBits: 16, doubleBuffer: true },
  ],
])('the buffers come from %s', async (_, calls, buffers) => {
  expect(await replayed(captureOf(calls))).toMatchObject({
    ...SIZE,
    ...buffers,
    color: RED,
    error: 0,
  });
});

test('a window has the size that it had grown to by the frame', async () => {
  const path = captureOf([...glxWindow(), ...frame(SWAP), VIEWPORT, ...frame(SWAP)]);
  expect(await replayed(path, { frame: 0 })).toMatchObject({ width: 8, height: 8 });
  expect(await replayed(path)).toMatchObject({ width: 12, height: 8 });
});

describe('another context', () => {
  const FILL = [['glEnable', 'TEXTURE_2D'], ['glRectf', -1, -1, 1, 1], SWAP];
  const upload = (name, bytes) => [
    ['glBindTexture', 'TEXTURE_2D', name],
    ['glTexParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
    [
      'glTexImage2D',
      'TEXTURE_2D',
      0,
      'RGB',
      1,
      1,
      0,
      'RGB',
      'UNSIGNED_BYTE',
      Uint8Array.from(bytes),
    ],
  ];
  const onThread = (calls) => calls.map((call) => ({ call, thread: 1 }));
  const loader = (share) => glxWindow({ context: 200, drawable: 8, share, thread: 1, width: 99 });

  test('that only probes is left out, even if its handle is used again', async () => {
    const probe = [
      ...glxWindow({ width: 32 }),
      ['glColorMask', false, false, false, false],
      ['glCreateProgram'],
    ];
    const calls = [...probe, ...glxWindow(), ...frame(SWAP)];
    expect(await replayed(captureOf(calls))).toMatchObject({ width: 8, color: RED });
  });

  test('gives its objects if it shares them, and none of its state', async () => {
    const loading = onThread([
      ['glPixelStorei', 'UNPACK_SKIP_PIXELS', 1],
      ['glColor3f', 0, 0, 0],
      ...upload(1, [9, 9, 9, ...GREEN]),
      ...upload(2, [9, 9, 9, ...GREEN]),
    ]);
    const program = (share, ...more) =>
      captureOf([
        ...glxWindow(),
        ...upload(1, RED),
        ...loader(share),
        ['glBegin', 'POINTS'],
        ...loading,
        ['glEnd'],
        ...more,
        ...FILL,
      ]);
    expect(await replayed(program(100))).toMatchObject({ width: 8, color: GREEN, error: 0 });
    expect((await replayed(program(100, ...upload(3, RED)))).color).toEqual(RED);
    expect((await replayed(program(null))).color).toEqual(RED);
  });

  test('changes the texture that is bound in its own active unit, and not its texture 0', async () => {
    const [, ...unbound] = upload(0, [0, 0, 255]);
    const loading = onThread([
      ...unbound,
      ['glBindTexture', 'TEXTURE_2D', 1],
      ['glActiveTexture', 'TEXTURE1'],
      ['glBindTexture', 'TEXTURE_2D', 2],
      ['glActiveTexture', 'TEXTURE0'],
      ['glTexParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
      [
        'glTexImage2D',
        'TEXTURE_2D',
        0,
        'RGB',
        2,
        1,
        0,
        'RGB',
        'UNSIGNED_BYTE',
        Uint8Array.of(...GREEN, ...GREEN),
      ],
    ]);
    const colorAfter = async (...own) =>
      (await replayed(captureOf([...glxWindow(), ...own, ...loader(100), ...loading, ...FILL])))
        .color;
    expect(await colorAfter(['glBindTexture', 'TEXTURE_2D', 1])).toEqual(GREEN);
    expect(await colorAfter(...upload(0, RED), ['glActiveTexture', 'TEXTURE0'])).toEqual(RED);
  });

  test('reads a texture into a pixel buffer, but not what it has drawn', async () => {
    const run = (read) =>
      replayed(
        captureOf([
          ...glxWindow(),
          ['glPixelStorei', 'PACK_SKIP_PIXELS', 1],
          ...loader(100),
          ...onThread([
            ...upload(1, GREEN),
            ['glBindBuffer', 'PIXEL_PACK_BUFFER', 5],
            ['glBufferData', 'PIXEL_PACK_BUFFER', 8, new Uint8Array(8), 'STREAM_COPY'],
            [...read, 'RGBA', 'UNSIGNED_BYTE', null],
          ]),
          ['glBindBuffer', 'PIXEL_UNPACK_BUFFER', 5],
          ['glPixelZoom', 99, 99],
          ['glDrawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', null],
          SWAP,
        ]),
      );
    expect((await run(['glGetTexImage', 'TEXTURE_2D', 0])).color).toEqual(GREEN);
    await expect(run(['glReadPixels', 0, 0, 1, 1])).rejects.toThrow('a second context has drawn');
  });

  test('gives its lists', async () => {
    const list = onThread([
      ['glNewList', 4, 'COMPILE_AND_EXECUTE'],
      ...clearTo(0, 1, 0),
      ['glEndList'],
    ]);
    const start = [...glxWindow(), ...clearTo(1, 0, 0), ...loader(100), ...list];
    expect((await replayed(captureOf([...start, SWAP]))).color).toEqual(RED);
    expect((await replayed(captureOf([...start, ['glCallList', 4], SWAP]))).color).toEqual(GREEN);
  });

  test('is refused if it draws to the same window', async () => {
    const second = glxWindow({ context: 200, thread: 1 });
    const path = captureOf([...glxWindow(), ...second, ...onThread(clearTo(0, 1, 0)), SWAP]);
    await expect(replayed(path)).rejects.toThrow('call 9: glClear: a second context draws');
  });
});

describe('a second drawable', () => {
  const use = (drawable) => ({ call: ['glXMakeCurrent', 1, drawable, 100], result: true });
  const offscreen = (side) => [
    use(8),
    ['glViewport', 0, 0, side, side],
    ...clearTo(0, 1, 0),
    ['glCopyTexImage2D', 'TEXTURE_2D', 0, 'RGB', 0, 0, side, side, 0],
    use(7),
  ];

  test('leaves the size of the window alone', async () => {
    const calls = [...glxWindow(), use(8), ['glViewport', 0, 0, 99, 99], use(7), ...frame(SWAP)];
    expect(await replayed(captureOf(calls))).toMatchObject({ width: 8, color: RED });
  });

  test('is refused only where it would show', async () => {
    const run = (...calls) => replayed(captureOf([...glxWindow(), ...calls]));
    expect((await run(...offscreen(4), ...frame(SWAP))).color).toEqual(RED);
    await expect(run(...offscreen(4), SWAP)).rejects.toThrow('call 7: clear: it draws to a second');
    await expect(run(...offscreen(16), ...frame(SWAP))).rejects.toThrow('call 8: glCopyTexImage2D');
  });
});
