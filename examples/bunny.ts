// Renders the Stanford bunny, lit and depth-tested, with an inset magnified by copyPixels.
// The model is from the Stanford 3D Scanning Repository (Stanford Computer Graphics Laboratory;
// Greg Turk and Marc Levoy), by way of the npm package `bunny`.
// Usage: npm start [-- FILE]
import { mkdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { cells, positions } from 'bunny';
import { type Context, createContext } from 'osmesa';
import { lookAt, perspective } from 'osmesa/glu';
import { saveImage } from 'osmesa/image';

const [WIDTH, HEIGHT] = [800, 500];
const DETAIL = { x: 150, y: 366, side: 64 };
const INSET = { x: 524, y: 224, zoom: 4 };

/** Each vertex gets the sum of its triangles' normals; GL's NORMALIZE does the rest. */
function vertexNormals(): Float32Array {
  const normals = new Float32Array(positions.length * 3);
  for (const corners of cells) {
    const [a, b, c] = corners.map((index) => positions[index]);
    for (let axis = 0; axis < 3; axis++) {
      const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
      const cross = (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
      for (const index of corners) normals[index * 3 + axis] += cross;
    }
  }
  return normals;
}

function drawBunny(gl: Context): void {
  gl.pushAttrib(gl.ENABLE_BIT);
  gl.matrixMode(gl.PROJECTION);
  perspective(gl, 30, WIDTH / HEIGHT, 1, 100);
  gl.matrixMode(gl.MODELVIEW);
  lookAt(gl, 2.6, 8, 22, 2.6, 4.7, 0, 0, 1, 0);

  for (const feature of [gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0, gl.NORMALIZE]) gl.enable(feature);
  gl.lightfv(gl.LIGHT0, gl.POSITION, [-0.5, 0.8, 1, 0]);
  gl.materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, [0.85, 0.62, 0.4, 1]);
  gl.materialfv(gl.FRONT, gl.SPECULAR, [0.3, 0.3, 0.3, 1]);
  gl.materialf(gl.FRONT, gl.SHININESS, 30);

  gl.enableClientState(gl.VERTEX_ARRAY);
  gl.enableClientState(gl.NORMAL_ARRAY);
  gl.vertexPointer(3, gl.FLOAT, 0, new Float32Array(positions.flat()));
  gl.normalPointer(gl.FLOAT, 0, vertexNormals());
  gl.drawElements(gl.TRIANGLES, cells.length * 3, gl.UNSIGNED_SHORT, cells.flat());
  gl.popAttrib();
}

function outline(gl: Context, x: number, y: number, side: number): void {
  gl.rectf(x - 0.5, y - 0.5, x + side + 0.5, y + side + 0.5);
}

function drawInset(gl: Context): void {
  gl.windowPos2i(INSET.x, INSET.y);
  gl.pixelZoom(INSET.zoom, INSET.zoom);
  gl.copyPixels(DETAIL.x, DETAIL.y, DETAIL.side, DETAIL.side, gl.COLOR);

  gl.loadIdentity();
  gl.matrixMode(gl.PROJECTION);
  gl.loadIdentity();
  gl.ortho(0, WIDTH, 0, HEIGHT, -1, 1);
  gl.polygonMode(gl.FRONT_AND_BACK, gl.LINE);
  outline(gl, DETAIL.x, DETAIL.y, DETAIL.side);
  outline(gl, INSET.x, INSET.y, DETAIL.side * INSET.zoom);
}

async function main(file = 'out/bunny.png'): Promise<void> {
  const gl = createContext({ width: WIDTH, height: HEIGHT });
  gl.clearColor(0.09, 0.12, 0.18, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  drawBunny(gl);
  drawInset(gl);
  await mkdir(dirname(file), { recursive: true });
  await saveImage(gl.readImage({ format: 'rgb' }), file);
  gl.destroy();
  console.log(`Wrote ${resolve(file)}`);
}

void main(process.argv[2]);
