const c = require('osmesa/c');

/** Shows the time of its third frame as red, and leaves callbacks that must never run. */
module.exports = (gl) => {
  c.makeCurrent(gl);
  c.glutDisplayFunc(() => {
    c.glColor3ub(c.glutGet(c.GLUT_ELAPSED_TIME), 0, 0);
    c.glRectf(-1, -1, 1, 1);
  });
  for (let frame = 0; frame < 3; frame++) c.glutMainLoop();
  const fail = () => {
    throw new Error('a callback of an earlier job ran');
  };
  c.glutTimerFunc(1, fail);
  c.glutIdleFunc(fail);
};
