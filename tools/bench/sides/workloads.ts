/** The work of each row, call for call as in workloads.c. */
import { createContext, type Context } from 'osmesa';
import { request, type Work } from './serve';

const { width, height } = request;
const SHIFT = 8;
const pixel = new Uint8Array(4);

const readOnePixel = (gl: Context): void =>
  void gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);

/** Written to, so that its pages are resident before anything is measured. */
const frameOf = (bytesPerPixel: number): Uint8Array =>
  new Uint8Array(width * height * bytesPerPixel).fill(1);

function drawing(gl: Context, draw: () => void, reset?: () => void): Work {
  return {
    reset,
    run() {
      draw();
      readOnePixel(gl);
    },
    pixels() {
      const frame = frameOf(4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, frame);
      return frame;
    },
  };
}

function sendTriangles(gl: Context, v: Float32Array): void {
  gl.begin(gl.TRIANGLES);
  for (let i = 0; i < v.length; i += 18) {
    gl.color3f(v[i], v[i + 1], v[i + 2]);
    gl.vertex3f(v[i + 3], v[i + 4], v[i + 5]);
    gl.vertex3f(v[i + 9], v[i + 10], v[i + 11]);
    gl.vertex3f(v[i + 15], v[i + 16], v[i + 17]);
  }
  gl.end();
}

const indicesFor = (v: Float32Array): Uint32Array => new Uint32Array(v.length / 6).map((_, i) => i);

/** Colour, depth and stencil all get bytes of the picture, with no transfer mode in force. */
function paint(gl: Context, picture: Uint8Array): void {
  gl.pushAttrib(gl.ALL_ATTRIB_BITS);
  setTransfer(gl, 1, 0);
  gl.pixelTransferf(gl.MAP_COLOR, 0);
  gl.windowPos2i(0, 0);
  if (request.workload.endsWith('depth')) {
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.ALWAYS);
    gl.drawPixels(width, height, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, picture);
  } else {
    const format = request.workload.endsWith('stencil') ? gl.STENCIL_INDEX : gl.RGBA;
    gl.drawPixels(width, height, format, gl.UNSIGNED_BYTE, picture);
  }
  gl.popAttrib();
}

function setTransfer(gl: Context, scale: number, bias: number): void {
  for (const name of [gl.RED_SCALE, gl.GREEN_SCALE, gl.BLUE_SCALE]) gl.pixelTransferf(name, scale);
  gl.pixelTransferf(gl.RED_BIAS, bias);
}

function reading(gl: Context, format: number, type: number, bytesPerPixel: number): Work {
  const [picture, frame] = [request.picture(), frameOf(bytesPerPixel)];
  return {
    reset: () => paint(gl, picture),
    run: () => void gl.readPixels(0, 0, width, height, format, type, frame),
    pixels: () => frame,
  };
}

function copying(gl: Context, type: number, shift: number): Work {
  const picture = request.picture();
  gl.windowPos2i(shift, shift);
  const copy = (): void => gl.copyPixels(0, 0, width - shift, height - shift, type);
  const work = drawing(gl, copy, () => paint(gl, picture));
  const pixels = (): NodeJS.ArrayBufferView => {
    setTransfer(gl, 1, 0);
    if (type === gl.COLOR) return work.pixels();
    return gl.readPixels(0, 0, width, height, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE);
  };
  return { ...work, pixels };
}

function readingImages(gl: Context, into?: Uint8Array): Work {
  const picture = request.picture();
  let data: Uint8Array;
  return {
    reset: () => paint(gl, picture),
    run: () => void ({ data } = gl.readImage({ into })),
    pixels: () => data,
  };
}

export const workloads = {
  immediate(gl) {
    const v = request.vertices();
    return drawing(gl, () => sendTriangles(gl, v));
  },
  color(gl) {
    const calls = (request.vertices().length / 18) * 10;
    const draw = (): void => {
      for (let i = 0; i < calls; i++) gl.color3f(i & 1, 0, 1);
      gl.rectf(-1, -1, -0.9, -0.9);
    };
    return { ...drawing(gl, draw), pixels: () => pixel };
  },
  arrays(gl) {
    const v = request.vertices();
    gl.interleavedArrays(gl.C3F_V3F, 0, v);
    return drawing(gl, () => gl.drawArrays(gl.TRIANGLES, 0, v.length / 6));
  },
  elements(gl) {
    const v = request.vertices();
    const indices = indicesFor(v);
    gl.interleavedArrays(gl.C3F_V3F, 0, v);
    return drawing(gl, () => gl.drawElements(gl.TRIANGLES, v.length / 6, gl.UNSIGNED_INT, indices));
  },
  buffers(gl) {
    const v = request.vertices();
    const indices = indicesFor(v);
    gl.bindBuffer(gl.ARRAY_BUFFER, 1);
    gl.bufferData(gl.ARRAY_BUFFER, v.byteLength, v, gl.STATIC_DRAW);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, 2);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices.byteLength, indices, gl.STATIC_DRAW);
    gl.interleavedArrays(gl.C3F_V3F, 0, 0);
    return drawing(gl, () => gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0));
  },
  list(gl) {
    gl.newList(1, gl.COMPILE);
    sendTriangles(gl, request.vertices());
    gl.endList();
    return drawing(gl, () => gl.callList(1));
  },
  'read-rgba': (gl) => reading(gl, gl.RGBA, gl.UNSIGNED_BYTE, 4),
  'read-image': (gl) => readingImages(gl, frameOf(4)),
  'read-image-new': (gl) => readingImages(gl),
  'read-rgb': (gl) => reading(gl, gl.RGB, gl.UNSIGNED_BYTE, 3),
  'read-luminance': (gl) => reading(gl, gl.LUMINANCE, gl.UNSIGNED_BYTE, 1),
  'read-scale'(gl) {
    setTransfer(gl, 0.75, 0.125);
    return reading(gl, gl.RGBA, gl.UNSIGNED_BYTE, 4);
  },
  'read-map'(gl) {
    const inverse = new Float32Array(256).map((_, i) => (255 - i) / 255);
    for (let i = 0; i < 4; i++) gl.pixelMapfv(gl.PIXEL_MAP_R_TO_R + i, 256, inverse);
    gl.pixelTransferf(gl.MAP_COLOR, 1);
    return reading(gl, gl.RGBA, gl.UNSIGNED_BYTE, 4);
  },
  'read-depth': (gl) => reading(gl, gl.DEPTH_COMPONENT, gl.FLOAT, 4),
  'read-stencil': (gl) => reading(gl, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, 1),
  'copy-color': (gl) => copying(gl, gl.COLOR, SHIFT),
  'copy-scale'(gl) {
    setTransfer(gl, 0.75, 0.125);
    return copying(gl, gl.COLOR, SHIFT);
  },
  'copy-stencil': (gl) => copying(gl, gl.STENCIL, SHIFT),
  'draw-rgba'(gl) {
    const picture = request.picture();
    return drawing(gl, () => gl.drawPixels(width, height, gl.RGBA, gl.UNSIGNED_BYTE, picture));
  },
  convolve(gl) {
    const blur = [1, 2, 1, 2, 4, 2, 1, 2, 1].map((weight) => weight / 16);
    gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.INTENSITY, 3, 3, gl.LUMINANCE, gl.FLOAT, blur);
    const work = copying(gl, gl.COLOR, 0);
    const run = (): void => {
      gl.enable(gl.CONVOLUTION_2D);
      gl.copyPixels(0, 0, width, height, gl.COLOR);
      gl.disable(gl.CONVOLUTION_2D);
      readOnePixel(gl);
    };
    return { ...work, run };
  },
  context: () => ({
    run() {
      const gl = createContext({ width: 64, height: 64, backend: request.backend });
      gl.clearColor(1, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      readOnePixel(gl);
      gl.destroy();
    },
    pixels: () => pixel,
  }),
} satisfies Record<string, (gl: Context) => Work>;

export type WorkloadName = keyof typeof workloads;

export const requestedWork = (gl: Context): Work => workloads[request.workload as WorkloadName](gl);
