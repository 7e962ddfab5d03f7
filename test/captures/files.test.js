const fc = require('fast-check');
const { writeFileSync } = require('node:fs');
const { replay } = require('osmesa/oracle');
const { unsnappy } = require('../../dist/oracle/capture/snappy');
const { fileOf, traceText } = require('../oracle/candidates');
const { FULL_TESTS } = require('../support/full-run');
const {
  CONTAINERS,
  SWAP,
  captureOf,
  clearTo,
  glxWindow,
  snappy,
  streamOf,
} = require('./capture-writer');
const { BLUE, GREEN, RED, replayed } = require('./replayed');

const FRAMES = [...glxWindow(), ...clearTo(1, 0, 0), SWAP, ...clearTo(0, 1, 0), SWAP];
const refusalOf = (message) => ({
  code: 'ERR_OSMESA_TRACE',
  message: expect.stringMatching(message),
});

describe.each(Object.keys(CONTAINERS))('in %s', (name) => {
  const pack = CONTAINERS[name];

  test('a capture is known by its contents', async () => {
    expect((await replayed(fileOf('anything', pack(streamOf(FRAMES))))).color).toEqual(GREEN);
  });

  test('a file that is cut off gives its last whole frame', async () => {
    const noise = Uint8Array.from(fc.sample(fc.nat(255), { seed: 1, numRuns: 30_000 }));
    const upload = ['glBufferData', 'ARRAY_BUFFER', noise.length, noise, 'STATIC_DRAW'];
    const whole = pack(streamOf([...FRAMES, ...clearTo(0, 0, 1), upload, SWAP]));
    expect((await replayed(fileOf('a.trace', whole))).color).toEqual(BLUE);
    expect((await replayed(fileOf('a.trace', whole.subarray(0, -5000)))).color).toEqual(GREEN);
  });

  test('a file that holds something else is refused', async () => {
    const path = fileOf('a.trace', pack(Buffer.from(`${traceText([])}\0`.repeat(9))));
    await expect(replayed(path)).rejects.toMatchObject(refusalOf(/unpacks to something else/));
  });
});

test.each([0, 2, 3, 4, 5, 6])('version %i is read', async (version) => {
  const path = fileOf('a.trace', snappy(streamOf(FRAMES, version)));
  expect((await replayed(path)).color).toEqual(GREEN);
});

test('a later version is refused', async () => {
  const path = fileOf('a.trace', snappy(streamOf(FRAMES, 7)));
  await expect(replayed(path)).rejects.toMatchObject(refusalOf(/7, is newer than 6; upgrade/));
});

test('a value may lie across any number of chunks', async () => {
  const calls = [...glxWindow(), ...clearTo(0.2, 0.4, 0.6), SWAP];
  for (const size of [1, 2, 3, 7]) {
    const path = fileOf('a.trace', snappy(streamOf(calls), size));
    expect((await replayed(path)).color).toEqual([51, 102, 153]);
  }
});

test('a trace of this package may be named like a capture', async () => {
  const calls = [
    ['clearColor', 1, 0, 0, 1],
    ['clear', 'COLOR_BUFFER_BIT'],
  ];
  for (const encoding of ['utf8', 'utf16le']) {
    const path = fileOf('own.trace', Buffer.from(traceText(calls), encoding));
    expect((await replayed(path)).color).toEqual(RED);
    await expect(replayed(path, { frame: 0 })).rejects.toThrow(/frame must be left out/);
  }
});

describe('frames', () => {
  test('count from 0, and the calls after the one chosen are not made', async () => {
    const path = captureOf([...FRAMES, ['glUseProgram', 3], ...clearTo(0, 0, 1)]);
    expect((await replayed(path, { frame: 0 })).color).toEqual(RED);
    expect((await replayed(path, { frame: 1 })).color).toEqual(GREEN);
    expect((await replayed(path)).color).toEqual(GREEN);
    await expect(replayed(path, { frame: 2 })).rejects.toMatchObject(refusalOf(/are 0 to 1$/));
  });

  test('end at a flush or at the end of a program that never swaps', async () => {
    const calls = [
      ...glxWindow({ attributes: [4, 0] }),
      ...clearTo(1, 0, 0),
      ['glFlush'],
      ...clearTo(0, 1, 0),
    ];
    expect((await replayed(captureOf(calls), { frame: 0 })).color).toEqual(RED);
    expect((await replayed(captureOf(calls))).color).toEqual(GREEN);
    const killed = [...calls, { call: ['glFinish'], hangs: true }];
    expect((await replayed(captureOf(killed))).color).toEqual(RED);
  });

  test('are read from the front of a double buffer that is drawn to', async () => {
    const calls = [...glxWindow(), ['glDrawBuffer', 'FRONT'], ...clearTo(1, 0, 0), ['glFinish']];
    expect((await replayed(captureOf(calls))).color).toEqual(RED);
  });

  test('must be there', async () => {
    await expect(replayed(captureOf(glxWindow()))).rejects.toThrow(/no OpenGL call that draws/);
    const killed = captureOf([...glxWindow(), ...clearTo(1, 0, 0), { call: SWAP, hangs: true }]);
    await expect(replayed(killed)).rejects.toThrow(/cut off before the end of its first frame/);
  });
});

describe('damage', () => {
  const withTail = (...bytes) =>
    fileOf('a.trace', snappy(Buffer.concat([streamOf(FRAMES), Buffer.from(bytes)])));
  const ARGUMENT = [0, 0, 0, 1, 0];

  test.each([
    ['an event', [9], /damaged at call 9: an event has the unknown type 9/],
    ['a return', [1, 99, 0], /call 99 returns, but is not under way/],
    ['a type', [...ARGUMENT, 77], /unknown type 77/],
    ['an integer', [...ARGUMENT, 4, ...Array(11).fill(255)], /over 64 bits/],
    ['nesting', [...ARGUMENT, ...Array(40).fill([11, 1]).flat()], /nested over 16 deep/],
    ['a length', [...ARGUMENT, 11, 255, 255, 255, 255, 127], /exceed 2 GiB/],
    ['a run of zeros', Array(9000).fill(0), /over 1024 calls have not returned/],
  ])('to %s is named', async (_, bytes, message) => {
    await expect(replayed(withTail(...bytes))).rejects.toMatchObject(refusalOf(message));
  });

  test('to the length of a chunk is told from an end of zeros', async () => {
    const padded = Buffer.concat([snappy(streamOf(FRAMES)), Buffer.alloc(99)]);
    expect((await replayed(fileOf('a.trace', padded))).color).toEqual(GREEN);
    padded[padded.length - 1] = 1;
    await expect(replayed(fileOf('a.trace', padded))).rejects.toThrow('a chunk claims 0 bytes');
  });

  test('that leaves no container is named', async () => {
    const path = fileOf('a.trace', Buffer.from([0x11, 0, 0, 0, 0xff]));
    await expect(replayed(path)).rejects.toThrow('it does not unpack as brotli');
  });

  test('anywhere gives a picture or a refusal', async () => {
    const stream = streamOf([
      ...glxWindow(),
      ['glBindBuffer', 'ARRAY_BUFFER', 1],
      ['glBufferData', 'ARRAY_BUFFER', 24, null, 'STATIC_DRAW'],
      { call: ['glMapBuffer', 'ARRAY_BUFFER', 'WRITE_ONLY'], result: 4096 },
      ['memcpy', 4096, Float32Array.of(-1, -1, 3, -1, -1, 3), 24],
      ['glUnmapBuffer', 'ARRAY_BUFFER'],
      ['glVertexPointer', 2, 'FLOAT', 0, null],
      ['glEnableClientState', 'VERTEX_ARRAY'],
      ['glLightfv', 'LIGHT0', 'DIFFUSE', [0.5, 1, 1, 1]],
      ['glTexImage2D', 'TEXTURE_2D', 0, 'RGB', 1, 1, 0, 'RGB', 'UNSIGNED_BYTE', new Uint8Array(4)],
      ['glDrawElements', 'TRIANGLES', 3, 'UNSIGNED_BYTE', Uint8Array.of(0, 1, 2)],
      SWAP,
    ]);
    const path = fileOf('a.trace', '');
    const edit = fc.tuple(fc.nat(stream.length - 1), fc.oneof(fc.nat(16), fc.nat(255)));
    const seen = new Set();
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      async (edits, isInside) => {
        const bytes = isInside ? Buffer.from(stream) : snappy(stream, 100);
        for (const [at, byte] of edits) bytes[at] = byte;
        writeFileSync(path, isInside ? snappy(bytes) : bytes);
        seen.add(
          await replay(path).then(
            (gl) => gl.destroy() ?? 'picture',
            ({ code, stack }) => code ?? stack,
          ),
        );
      },
    );
    await fc.assert(property, {
      seed: 16,
      numRuns: FULL_TESTS ? 3000 : 300,
    });
    expect([...seen].sort()).toEqual(['ERR_OSMESA_TRACE', 'picture']);
  });
});

describe('Snappy', () => {
  const unpack = (...bytes) => unsnappy(Buffer.from(bytes), 1000, true).toString();
  const ABCDE = [4 << 2, ...Buffer.from('abcde')];

  test('copies by each kind of distance, also from what the copy itself writes', () => {
    expect(unpack(12, ...ABCDE, (3 << 2) | 1, 5)).toBe('abcdeabcdeab');
    expect(unpack(10, ...ABCDE, (4 << 2) | 2, 2, 0)).toBe('abcdededed');
    expect(unpack(7, ...ABCDE, (1 << 2) | 3, 4, 0, 0, 0)).toBe('abcdebc');
  });

  test('refuses a wrong length or distance', () => {
    for (const block of [
      [4, ...ABCDE],
      [6, ...ABCDE],
      [9, ...ABCDE, 1, 6],
      [9, ...ABCDE, 1, 0],
    ])
      expect(() => unpack(...block)).toThrow('not valid Snappy');
    expect(() => unpack(255, 127)).toThrow('claims more than 1000 bytes');
  });
});
