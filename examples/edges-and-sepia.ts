// Draws a scene once, then makes two filtered copies of it with copyPixels and the imaging subset.
// Usage: npx tsx examples/edges-and-sepia.ts [FILE]
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Context, createContext } from 'osmesa';
import { cylinder, lookAt, perspective, sphere } from 'osmesa/glu';
import { saveImage } from 'osmesa/image';

const SIDE = 320;

const LAPLACIAN = [-1, -1, -1, -1, 8, -1, -1, -1, -1];

// prettier-ignore
const SEPIA = [
  0.393, 0.769, 0.189, 0,
  0.349, 0.686, 0.168, 0,
  0.272, 0.534, 0.131, 0,
  0,     0,     0,     1,
];

function drawScene(gl: Context): void {
  gl.viewport(0, 0, SIDE, SIDE);
  gl.clearColor(0.25, 0.45, 0.7, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.matrixMode(gl.PROJECTION);
  perspective(gl, 35, 1, 1, 20);
  gl.matrixMode(gl.MODELVIEW);
  lookAt(gl, 3, -7, 4, 0, 0, 0.6, 0, 0, 1);

  gl.pushAttrib(gl.ENABLE_BIT);
  for (const feature of [gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0, gl.COLOR_MATERIAL])
    gl.enable(feature);
  gl.lightfv(gl.LIGHT0, gl.POSITION, [-1, -3, 3, 0]);
  for (let x = -2; x < 2; x++) {
    for (let y = -2; y < 2; y++) {
      const shade = (x + y) & 1 ? 0.9 : 0.35;
      gl.color3f(shade, shade, shade);
      gl.rectf(x, y, x + 1, y + 1);
    }
  }
  gl.translatef(0.7, 0.8, 0);
  gl.color3f(0.2, 0.8, 0.3);
  cylinder(gl, 0.8, 0, 2.2, 64, 16);
  gl.translatef(-1.3, -1.4, 0.8);
  gl.color3f(0.95, 0.25, 0.15);
  sphere(gl, 0.8, 64, 32);
  gl.popAttrib();
}

function copySceneTo(gl: Context, panel: number): void {
  gl.windowPos2i(panel * SIDE, 0);
  gl.copyPixels(0, 0, SIDE, SIDE, gl.COLOR);
}

function copyEdges(gl: Context, panel: number): void {
  // A luminance filter weighs red, green and blue alike, and leaves alpha alone.
  gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.LUMINANCE, 3, 3, gl.LUMINANCE, gl.FLOAT, LAPLACIAN);
  gl.convolutionParameteri(gl.CONVOLUTION_2D, gl.CONVOLUTION_BORDER_MODE, gl.REPLICATE_BORDER);
  gl.enable(gl.CONVOLUTION_2D);
  copySceneTo(gl, panel);
  gl.disable(gl.CONVOLUTION_2D);
}

function copySepia(gl: Context, panel: number): void {
  gl.matrixMode(gl.COLOR);
  gl.loadTransposeMatrixf(SEPIA);
  copySceneTo(gl, panel);
  gl.loadIdentity();
  gl.matrixMode(gl.MODELVIEW);
}

async function main(file = 'out/edges-and-sepia.png'): Promise<void> {
  const gl = createContext({ width: 3 * SIDE, height: SIDE });
  drawScene(gl);
  copyEdges(gl, 1);
  copySepia(gl, 2);
  await mkdir(dirname(file), { recursive: true });
  await saveImage(gl.readImage(), file);
  gl.destroy();
  console.log(`Wrote ${file}`);
}

void main(process.argv[2]);
