// Run under `ulimit -v`. Takes all the address space but some spare, tries a helper, and reports.
const { readFileSync } = require('node:fs');
const { createContext } = require('osmesa');
const { build2DMipmaps } = require('osmesa/glu');
const { encodeImage, loadTexture, renderTiled } = require('osmesa/image');

const [helper, backend, spare, file] = process.argv.slice(2);
const MIB = 2 ** 20;
const GREEN = [0, 255, 0, 255];
const gl = createContext({ width: 1, height: 1, backend });
const numberIn = (path, pattern) => Number(pattern.exec(readFileSync(path, 'utf8'))[1]);
const taken = [];

function leaveSpare() {
  const cap = numberIn('/proc/self/limits', /Max address space +(\d+)/);
  const used = 1024 * numberIn('/proc/self/status', /VmSize:\s+(\d+)/);
  taken.push(new ArrayBuffer(cap - used - spare * MIB));
}

function drawnColour(id) {
  gl.bindTexture(gl.TEXTURE_2D, id);
  gl.enable(gl.TEXTURE_2D);
  gl.rectf(-1, -1, 1, 1);
  return [...gl.readImage().data];
}

const HELPERS = {
  async loadTexture() {
    // Threads and shaders are made now, while there is room.
    const small = await encodeImage({ width: 1, height: 1, channels: 3, data: Buffer.of(1, 2, 3) });
    drawnColour((await loadTexture(gl, small)).id);
    leaveSpare();
    return drawnColour((await loadTexture(gl, file)).id);
  },
  build2DMipmaps() {
    const build = (side, data) =>
      build2DMipmaps(gl, gl.TEXTURE_2D, gl.RGBA16, side, side, gl.GREEN, gl.UNSIGNED_BYTE, data);
    const data = new Uint8Array(2048 ** 2).fill(255);
    build(4, data);
    drawnColour(0);
    leaveSpare();
    build(2048, data);
    return drawnColour(0);
  },
  async renderTiled() {
    leaveSpare();
    await renderTiled(gl, { width: 16_384, height: 16_384 }, () => {});
  },
  async encodeImage() {
    const data = new Uint8Array(8192 ** 2);
    leaveSpare();
    await encodeImage({ width: 8192, height: 8192, channels: 1, data });
  },
};

async function attempt() {
  gl.popMatrix();
  const outcome = await Promise.resolve()
    .then(HELPERS[helper])
    .then(
      (colour) => (String(colour) === String(GREEN) ? 'drawn' : `drew ${colour}`),
      ({ code, message }) => `${code} ${message}`,
    );
  console.log(JSON.stringify({ outcome, errors: [gl.getError(), gl.getError()] }));
}

void attempt();
