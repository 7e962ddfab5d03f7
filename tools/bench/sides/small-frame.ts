import type { Context } from 'osmesa';

/** The pool's scene: a wheel of 2,000 triangles, turned by the frame's number. */
export default function smallFrame(gl: Context, frame: number): void {
  gl.rotatef(frame, 0, 0, 1);
  gl.begin(gl.TRIANGLE_FAN);
  gl.vertex2f(0, 0);
  for (let i = 0; i <= 2000; i++) {
    const angle = (i * Math.PI) / 1000;
    gl.color3f(i / 2000, i % 2, 0.5);
    gl.vertex2f(Math.cos(angle), Math.sin(angle));
  }
  gl.end();
}
