const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compare } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { changed, fileOf } = require('../oracle/candidates');
const { inFullRun } = require('../support/full-run');
const { scratchFolder } = require('../support/scratch');
const { SWAP, captureOf, glxWindow } = require('./capture-writer');

function shrink(input, candidate, ...words) {
  const output = join(scratchFolder({}), 'short.jsonl');
  const command = ['shrink', input, '--candidate', candidate, '-o', output, ...words];
  return { output, ...osmesa(command) };
}

/** A fan in a list, drawn in each frame; the last frame is the first with fog. */
function animation(frames) {
  const rim = Array.from({ length: 40 }, (_, at) => [
    ['glColor3f', at / 41, 0.5, 0.9],
    ['glVertex3f', Math.cos(at / 6.1), Math.sin(at / 6.1), 0.5],
  ]);
  const frame = (number) => [
    ['glClear', 0x4100],
    ...(number === frames - 1 ? [['glEnable', 'FOG']] : []),
    ...[-0.4, 0.3].flatMap((x) => [
      ['glPushMatrix'],
      ['glTranslatef', x, 0.1, 0],
      ['glRotatef', number * 3, 0, 0, 1],
      ['glScalef', 0.5, 0.5, 1],
      ['glCallList', 1],
      ['glPopMatrix'],
    ]),
    SWAP,
  ];
  return captureOf([
    ...glxWindow({ width: 96, height: 64 }),
    ['glFogf', 'FOG_DENSITY', 3.5],
    ['glEnable', 'DEPTH_TEST'],
    ...[
      ['glNewList', 1, 'COMPILE'],
      ['glBegin', 'TRIANGLE_FAN'],
      ...rim.flat(),
      ['glEnd'],
      ['glEndList'],
    ],
    ...Array.from({ length: frames }, (_, number) => frame(number)).flat(),
  ]);
}

test('a capture is cut down to the calls that show the fault', async () => {
  const candidate = changed(() => ({ fogf() {} }));
  const { output, status, stdout } = shrink(animation(20), candidate, '--json');
  const { original, failure } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(original.call).toMatchObject({ text: 'callList(1)', number: 90 + 19 * 14 + 6 });
  expect(failure.calls.map((call) => call.split('(')[0]).join(' ')).toBe(
    'fogf enable begin vertex3f vertex3f vertex3f end',
  );
  expect(readFileSync(output.replace('.jsonl', '.c'), 'utf8')).toContain(
    'glFogf(GL_FOG_DENSITY, 3.5);',
  );
  expect((await compare(output, { candidate })).verdict).toBe('differs');
  expect((await compare(output, { candidate: 'osmesa' })).verdict).toBe('match');
});

inFullRun(() => {
  test('a fault of lists keeps its list', () => {
    const { stdout } = shrink(
      animation(3),
      changed(() => ({ callList() {} })),
      '--json',
    );
    const names = JSON.parse(stdout).failure.calls.map((call) => call.split('(')[0]);
    expect(names.join(' ')).toBe('newList begin vertex3f vertex3f vertex3f end endList callList');
  });
});

test('a large texture is replaced by a sample of it', () => {
  const scene = fileOf(
    'scene.js',
    `module.exports = (gl) => {
      const texels = new Uint8Array(3 * 128 * 64).fill(99);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 128, 64, 0, gl.RGB, gl.UNSIGNED_BYTE, texels);
      gl.enable(gl.TEXTURE_2D);
      gl.rectf(-1, -1, 1, 1);
    };`,
  );
  const { stdout } = shrink(
    scene,
    changed(() => ({ texParameteri() {} })),
    '--json',
    '--size',
    '8x8',
  );
  expect(JSON.parse(stdout).failure.calls[1]).toContain(
    'RGB, 16, 8, 0, RGB, UNSIGNED_BYTE, Uint8Array[99,',
  );
});

test('a crash in a scene stays a crash, and does not turn into another fault', () => {
  const scene = fileOf(
    'scene.js',
    `module.exports = (gl) => {
      gl.lineWidth(2); gl.color3f(1, 0, 0); gl.rectf(-1, -1, 0, 0); gl.pointSize(3); gl.flush();
    };`,
  );
  const candidate = changed((gl) => ({
    rectf: (...corners) => gl.getFloatv(gl.LINE_WIDTH)[0] > 1 && gl.rectf(...corners),
    flush: () => gl.getFloatv(gl.POINT_SIZE)[0] > 1 && process.exit(3),
  }));
  const { failure } = JSON.parse(shrink(scene, candidate, '--json', '--size', '8x8').stdout);
  expect(failure).toMatchObject({ verdict: 'crashed', calls: ['pointSize(3)', 'flush()'] });
});

test('nothing is written if everything matches', () => {
  const { output, status, stdout } = shrink(animation(1), 'osmesa');
  expect([status, stdout, existsSync(output)]).toEqual([
    1,
    expect.stringContaining('nothing to shrink'),
    false,
  ]);
});

test('the C file prints the pixels that were read into a buffer', () => {
  const capture = captureOf([
    ...glxWindow(),
    ['glBindBuffer', 'PIXEL_PACK_BUFFER', 5],
    ['glBufferData', 'PIXEL_PACK_BUFFER', 4, new Uint8Array(4).fill(99), 'STREAM_READ'],
    ['glReadPixels', 0, 0, 1, 1, 'RGBA', 'UNSIGNED_BYTE', null],
    SWAP,
  ]);
  const candidate = changed((gl) => ({
    readPixels(...all) {
      gl.readPixels(...all);
      if (!all[6]) gl.bufferSubData(gl.PIXEL_PACK_BUFFER, 0, 1, Uint8Array.of(77));
    },
  }));
  const { failure } = JSON.parse(shrink(capture, candidate, '--json').stdout);
  expect(failure.c).toMatch(/glGetBufferSubData\(GL_PIXEL_PACK_BUFFER.*\n.*printf/);
});
