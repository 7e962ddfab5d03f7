import type { Context } from 'osmesa';
import { disk, lookAt, perspective, sphere } from 'osmesa/glu';

export interface Planet {
  /** Six hexadecimal digits. */
  colour?: string;
  /** The tilt of the rings, in degrees. */
  tilt?: number;
}

/** The scene that the HTTP service and the queue's workers both render. */
export default function planet(gl: Context, { colour = 'd9a05b', tilt = 20 }: Planet = {}): void {
  gl.clearColor(0.02, 0.02, 0.08, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.matrixMode(gl.PROJECTION);
  perspective(gl, 35, gl.width / gl.height, 1, 20);
  gl.matrixMode(gl.MODELVIEW);
  lookAt(gl, 0, -7, 2, 0, 0, 0, 0, 0, 1);

  for (const feature of [gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0, gl.COLOR_MATERIAL]) {
    gl.enable(feature);
  }
  gl.lightfv(gl.LIGHT0, gl.POSITION, [-1, -2, 2, 0]);
  gl.rotatef(tilt, 0, 1, 0);
  gl.color3ubv(Buffer.from(colour, 'hex'));
  sphere(gl, 1, 40, 20);
  gl.color3f(0.9, 0.85, 0.75);
  disk(gl, 1.3, 1.6, 64, 1);
  disk(gl, 1.7, 2, 64, 1);
}
