// Draws a spiral once in colour-index mode, then turns it by changing nothing but the palette.
// Usage: npx tsx examples/palette-cycling.ts [FILE]
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Context, createContext } from 'osmesa';
import { saveImage } from 'osmesa/image';

const SIDE = 240;
const FRAMES = 4;
const COLORS = 64;
const SPOKES = 96;

/** The index grows by one palette around the centre, and by two more on the way out. */
function drawSpiral(gl: Context): void {
  gl.begin(gl.QUAD_STRIP);
  for (let spoke = 0; spoke <= SPOKES; spoke++) {
    const turns = spoke / SPOKES;
    const angle = 2 * Math.PI * turns;
    for (const radius of [0, 1.5]) {
      gl.indexf(COLORS * (turns + (2 * radius) / 1.5));
      gl.vertex2f(radius * Math.cos(angle), radius * Math.sin(angle));
    }
  }
  gl.end();
}

function loadPalette(gl: Context): void {
  [gl.PIXEL_MAP_I_TO_R, gl.PIXEL_MAP_I_TO_G, gl.PIXEL_MAP_I_TO_B].forEach((map, channel) => {
    const wave = (index: number): number =>
      0.5 + 0.5 * Math.cos(2 * Math.PI * (index / COLORS - channel / 6));
    gl.pixelMapfv(
      map,
      COLORS,
      Float32Array.from({ length: COLORS }, (_, index) => wave(index)),
    );
  });
}

/** Reads the indices as colours once for each frame, and lays the frames side by side. */
function readFrames(gl: Context): Uint8Array {
  const strip = new Uint8Array(FRAMES * SIDE * SIDE * 3);
  gl.pixelStorei(gl.PACK_ROW_LENGTH, FRAMES * SIDE);
  for (let frame = 0; frame < FRAMES; frame++) {
    // An index wraps to the size of the maps, so an offset rotates the palette.
    gl.pixelTransferi(gl.INDEX_OFFSET, (frame * COLORS) / FRAMES);
    gl.pixelStorei(gl.PACK_SKIP_PIXELS, frame * SIDE);
    gl.readPixels(0, 0, SIDE, SIDE, gl.RGB, gl.UNSIGNED_BYTE, strip);
  }
  return strip;
}

async function main(file = 'out/palette-cycling.png'): Promise<void> {
  const gl = createContext({ width: SIDE, height: SIDE, colorMode: 'index' });
  drawSpiral(gl);
  loadPalette(gl);
  const data = readFrames(gl);
  gl.destroy();
  await mkdir(dirname(file), { recursive: true });
  await saveImage({ width: FRAMES * SIDE, height: SIDE, channels: 3, data }, file);
  console.log(`Wrote ${file}`);
}

void main(process.argv[2]);
