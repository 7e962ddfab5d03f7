// The teapot on a turntable, as an animated WebP or GIF.
import { createContext } from 'osmesa';
import { lookAt, perspective } from 'osmesa/glu';
import { solidTeapot } from 'osmesa/glut';
import { saveAnimation } from 'osmesa/image';

const gl = createContext({ width: 320, height: 240, samples: 4 });
for (const feature of [gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0]) gl.enable(feature);
gl.lightfv(gl.LIGHT0, gl.POSITION, [-1, 2, 3, 0]);
gl.materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, [0.2, 0.6, 0.55, 1]);
gl.materialfv(gl.FRONT, gl.SPECULAR, [0.6, 0.6, 0.6, 1]);
gl.materialf(gl.FRONT, gl.SHININESS, 20);
gl.clearColor(0.09, 0.12, 0.18, 1);
gl.matrixMode(gl.PROJECTION);
perspective(gl, 30, gl.width / gl.height, 1, 20);
gl.matrixMode(gl.MODELVIEW);
lookAt(gl, 0, 2, 5.2, 0, -0.1, 0, 0, 1, 0);

function* turn(frames) {
  for (let frame = 0; frame < frames; frame++) {
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    solidTeapot(gl, 1);
    yield gl;
    gl.rotatef(360 / frames, 0, 1, 0);
  }
}

await saveAnimation(turn(48), process.argv[2] ?? 'teapot.webp', { fps: 16 });
gl.destroy();
