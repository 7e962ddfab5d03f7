const c = require('osmesa/c');
const { open, pixelAt } = require('../support/contexts');
const { ROOT, succeed } = require('../support/processes');

test('a window is a context, and each turn of the loop is a frame 40 ms on', () => {
  c.glutInit();
  c.glutInitDisplayMode(c.GLUT_DOUBLE | c.GLUT_RGB | c.GLUT_ACCUM);
  c.glutInitWindowSize(6, 4);
  const gl = c.glutCreateWindow('title');
  expect(gl.options).toMatchObject({ width: 6, height: 4, doubleBuffer: true, accumBits: 16 });
  expect(() => c.glutMainLoop()).toThrow(/call glutDisplayFunc first/);

  const events = [];
  const note = (name) => events.push(`${name} at ${c.glutGet(c.GLUT_ELAPSED_TIME)}`);
  const tick = (count) => (note(`timer ${count}`), c.glutTimerFunc(30, tick, count + 1));
  c.glutTimerFunc(10, tick, 1);
  c.glutIdleFunc(() => note('idle'));
  c.glutReshapeFunc((width, height) => note(`${width}×${height}`));
  c.glutDisplayFunc(() => {
    note('display');
    c.glRectf(-1, -1, 1, 1);
    c.glutSwapBuffers();
  });
  c.glutMainLoop();
  c.glutMainLoop();
  expect(events).toEqual([
    '6×4 at 0',
    'display at 0',
    'timer 1 at 10',
    'timer 2 at 40',
    'idle at 40',
    'display at 40',
  ]);
  gl.readBuffer(gl.FRONT);
  expect(pixelAt(gl, 0, 0)).toEqual([255, 255, 255, 255]);
  gl.destroy();
});

test('a quadric object holds its options', () => {
  const gl = open();
  c.makeCurrent(gl);
  const quad = c.gluNewQuadric();
  c.glEnable(c.GL_CULL_FACE);
  const seen = [c.GLU_INSIDE, c.GLU_OUTSIDE].map((orientation) => {
    c.gluQuadricOrientation(quad, orientation);
    c.gluDisk(quad, 0, 1, 8, 1);
    return pixelAt(gl, 4, 4)[0];
  });
  expect(seen).toEqual([0, 255]);
  expect(() => c.gluQuadricDrawStyle(quad, c.GL_FILL)).toThrow(/one of GLU_FILL, GLU_LINE/);
});

test('the C names load no library until one is used', () => {
  const source = `require('osmesa/c'); require('osmesa/text');
    console.log(Object.keys(require.cache).filter((file) => file.includes('/node_modules/')))`;
  expect(succeed(process.execPath, ['-e', source], { cwd: ROOT })).toBe('[]\n');
});
