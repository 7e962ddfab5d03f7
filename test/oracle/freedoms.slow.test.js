// Each candidate here takes a liberty that OpenGL grants, and its twin goes beyond it.
const { createContext } = require('osmesa');
const { check, compare } = require('osmesa/oracle');
const { changed } = require('./candidates');

const context = { width: 32, height: 32 };

/** The verdict, for a candidate that is first seen to give something else than this package. */
async function verdictOn(scene, change) {
  const picture = (isChanged) => {
    const gl = createContext(context);
    const own = isChanged ? change(gl) : {};
    const pick = (name) => (typeof gl[name] === 'function' ? gl[name].bind(gl) : gl[name]);
    const returned = scene(new Proxy(own, { get: (_, name) => own[name] ?? pick(name) }));
    const pixels = returned ?? gl.readPixels(0, 0, 32, 32, gl.RGBA, gl.FLOAT);
    gl.destroy();
    return pixels;
  };
  const [ours, theirs] = [picture(false), picture(true)];
  expect(Math.max(...ours.map((value, at) => Math.abs(value - theirs[at])))).toBeGreaterThan(1e-4);
  return (await compare(scene, { candidate: changed(change), context })).verdict;
}

/** From 1 to 9 units away, and cut by the sides of the window. */
function floor(gl) {
  gl.matrixMode(gl.PROJECTION);
  gl.frustum(-0.5, 0.5, -0.5, 0.5, 0.9, 20);
  gl.begin(gl.TRIANGLES);
  gl.vertex3f(-2, -0.5, -1);
  gl.vertex3f(2, -0.5, -1);
  gl.vertex3f(0, 3, -9);
  gl.end();
}

describe('fog (section 3.10)', () => {
  const scene = (gl) => {
    gl.hint(gl.FOG_HINT, gl.FASTEST);
    gl.fogf(gl.FOG_DENSITY, 0.3);
    gl.enable(gl.FOG);
    floor(gl);
  };
  const byVertex = (factor) =>
    eval(`(gl) => ({
      enable() {},
      vertex3f(x, y, z) {
        const f = ${factor};
        gl.color3f(f, f, f);
        gl.vertex3f(x, y, z);
      },
    })`);

  test.each([
    ['Math.exp(0.3 * z)', 'match'],
    ['Math.exp(-0.3 * Math.hypot(x, y, z))', 'match'],
    ['Math.exp(0.1 * z)', 'differs'],
  ])('of %s at each vertex is a %s', async (factor, verdict) => {
    expect(await verdictOn(scene, byVertex(factor))).toBe(verdict);
  });
});

test.each([
  [1, 'match'],
  [0.05, 'differs'],
])('colours without perspective (section 3.5.1), w to the far end %d: %s', async (w, verdict) => {
  const scene = (gl) => {
    gl.matrixMode(gl.PROJECTION);
    gl.frustum(-1, 1, -1, 1, 0.9, 20);
    gl.begin(gl.TRIANGLES);
    gl.vertex3f(-1, -1, -1);
    gl.vertex3f(1, -1, -1);
    gl.color3f(0, 0, 1);
    gl.vertex3f(0, 4, -4);
    gl.end();
  };
  const change = eval(`(gl) => ({
    vertex3f(x, y, z) {
      const scale = (z < -1 ? ${w} : 1) / -z;
      gl.vertex4f(scale * x, scale * y, scale * z, scale);
    },
  })`);
  expect(await verdictOn(scene, change)).toBe(verdict);
});

describe('a quad with one red corner (section 3.5.1)', () => {
  const corners = [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9];
  const scene = (gl) => {
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.enableClientState(gl.COLOR_ARRAY);
    gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(corners));
    gl.colorPointer(3, gl.FLOAT, 0, new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1]));
    gl.drawArrays(gl.QUADS, 0, 4);
  };
  test.each([
    ['0, 1, 3, 1, 2, 3', 'match'],
    ['0, 1, 3, 0, 1, 2', 'differs'],
  ])('as the triangles %s is a %s', async (order, verdict) => {
    const change = eval(`(gl) => ({
      drawArrays: () => gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_BYTE, new Uint8Array([${order}])),
    })`);
    expect(await verdictOn(scene, change)).toBe(verdict);
  });
});

describe('texels (section 3.8.1)', () => {
  const texels = Uint8Array.from({ length: 64 }, (_, at) => (at * 67 + 13) % 256);
  const storing = (format) =>
    eval(`(gl) => ({
      texImage2D: (target, level, _, ...rest) => gl.texImage2D(target, level, gl.${format}, ...rest),
    })`);
  test.each([
    ['R3_G3_B2', 'RGB8', 'match'],
    ['RGBA4', 'RGBA8', 'match'],
    ['RGBA4', 'LUMINANCE8_ALPHA8', 'differs'],
    ['RGB8', 'R3_G3_B2', 'differs'],
  ])('of %s that are kept as %s are a %s', async (asked, kept, verdict) => {
    const scene = (gl) => {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl[asked], 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.enable(gl.TEXTURE_2D);
      gl.texGeni(gl.S, gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR);
      gl.enable(gl.TEXTURE_GEN_S);
      gl.rectf(-1, -1, 1, 1);
    };
    expect(await verdictOn(scene, storing(kept))).toBe(verdict);
  });
});

test.each([
  [2, 'match'],
  [-1, 'differs'],
])('%d times our unit of polygon offset (section 3.5.5) is a %s', async (ratio, verdict) => {
  const scene = (gl) => {
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(0, 2000);
    gl.rectf(-1, -1, 1, 1);
    return gl.readPixels(0, 0, 32, 32, gl.DEPTH_COMPONENT, gl.FLOAT);
  };
  const change = eval(
    `(gl) => ({ polygonOffset: (f, units) => gl.polygonOffset(f, ${ratio} * units) })`,
  );
  expect(await verdictOn(scene, change)).toBe(verdict);
});

describe('a read that a convolution reduces (section 4.3.2)', () => {
  const scene = (gl) => {
    gl.rectf(-1, -1, 0, 1);
    gl.convolutionFilter2D(
      gl.CONVOLUTION_2D,
      gl.RGBA,
      3,
      1,
      gl.RGBA,
      gl.FLOAT,
      new Float32Array(12).fill(0.25),
    );
    gl.enable(gl.CONVOLUTION_2D);
    const out = new Float32Array(4 * 32 * 32).fill(9);
    gl.readPixels(0, 0, 32, 4, gl.RGBA, gl.FLOAT, out);
    return out;
  };
  const packing = (extra) =>
    eval(`(gl) => ({
      readPixels(x, y, width, ...rest) {
        const isOpen = gl.isEnabled(gl.CONVOLUTION_2D) && !gl.getIntegerv(gl.PACK_ROW_LENGTH)[0];
        if (isOpen) gl.pixelStorei(gl.PACK_ROW_LENGTH, width + ${extra});
        gl.readPixels(x, y, width, ...rest);
        if (isOpen) gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
      },
    })`);

  test('has rows of the reduced width in this package', () => {
    const gl = createContext(context);
    const out = scene(gl);
    gl.destroy();
    expect([out[4 * 30], out[4 * 120 - 1], out[4 * 120]]).toEqual([0.75, 0, 9]);
  });

  test.each([
    [0, 'match'],
    [1, 'differs'],
  ])('with rows of the width asked for and %d is a %s', async (extra, verdict) => {
    expect(await verdictOn(scene, packing(extra))).toBe(verdict);
  });

  test('may have rows of the width asked for in the suite', async () => {
    const { counts, cases } = await check({ candidate: changed(packing(0)), filter: ['imaging/'] });
    expect(counts.match).toBe(cases.length);
  });
});

describe('fog that no method gives', () => {
  const scene = (gl) => {
    gl.enable(gl.FOG);
    gl.color3f(1, 0, 0);
    gl.translatef(0, 0, -0.5);
    gl.rectf(-1, -1, 1, 1);
  };
  test.each([
    ['none', () => ({ enable() {} })],
    ['another hue', (gl) => ({ color3f: () => gl.color3f(1, 0.1, 0) })],
    ['less alpha', (gl) => ({ color3f: () => gl.color4f(1, 0, 0, 0.9) })],
  ])('differs: %s', async (_, change) => {
    expect(await verdictOn(scene, change)).toBe('differs');
  });
});

test('the side that the far plane adds to an outline may be drawn (section 2.12)', async () => {
  const scene = (gl) => {
    gl.polygonMode(gl.FRONT, gl.LINE);
    gl.begin(gl.TRIANGLES);
    gl.vertex3f(-0.9, -0.9, 0);
    gl.vertex3f(0.9, -0.9, 0);
    gl.vertex3f(0, 0.9, 2);
    gl.end();
  };
  const change = (gl) => ({
    begin(mode) {
      gl.clipPlane(gl.CLIP_PLANE0, [0, 0, -1, 0.9999]);
      gl.enable(gl.CLIP_PLANE0);
      gl.begin(mode);
    },
  });
  expect(await verdictOn(scene, change)).toBe('match');
});

test('odd draws of quads do not keep a difference from being found', async () => {
  const scene = (gl) => {
    gl.drawArrays(gl.QUADS, 0, 2 ** 31 - 1);
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(8));
    gl.drawElements(gl.QUADS, 4, gl.FLOAT, new Float32Array([0, 1, 2, 77]));
    gl.drawElements(gl.QUADS, 4, gl.UNSIGNED_BYTE, new Uint32Array([0x03020100]));
    gl.rectf(-1, -1, 1, 1);
  };
  expect(await verdictOn(scene, () => ({ rectf() {} }))).toBe('differs');
});
