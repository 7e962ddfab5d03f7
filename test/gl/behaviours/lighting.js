const { BLUE, GREEN, RED, expectColour, expectNear, fill } = require('../probes');

/** Light 0, white and shining along -z, with no ambient light. */
function light(gl) {
  gl.enable(gl.LIGHTING);
  gl.enable(gl.LIGHT0);
  gl.lightModelfv(gl.LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
}

module.exports = {
  'the initial material reflects 0.2 of ambient and 0.8 of diffuse light'(gl) {
    gl.enable(gl.LIGHTING);
    expectColour(fill(gl), [10, 10, 10, 255]);
    gl.enable(gl.LIGHT0);
    expectColour(fill(gl), [214, 214, 214, 255]);
  },
  'diffuse light follows the cosine, and alpha the material'(gl) {
    light(gl);
    gl.materialfv(gl.FRONT, gl.DIFFUSE, [1, 0.5, 0, 0.4]);
    gl.normal3f(0.6, 0, 0.8);
    expectColour(fill(gl), [204, 102, 0, 102]);
  },
  'specular light falls off by the shininess'(gl) {
    light(gl);
    gl.materialfv(gl.FRONT, gl.DIFFUSE, [0, 0, 0, 1]);
    gl.materialfv(gl.FRONT, gl.SPECULAR, [1, 1, 0, 1]);
    gl.materialf(gl.FRONT, gl.SHININESS, 2);
    gl.normal3f(0.6, 0, 0.8);
    expectColour(fill(gl), [163, 163, 0, 255]);
  },
  'a positional light is attenuated, and a spot cuts off'(gl) {
    light(gl);
    gl.lightfv(gl.LIGHT0, gl.POSITION, [0, 0, 1000, 1]);
    gl.lightf(gl.LIGHT0, gl.CONSTANT_ATTENUATION, 2);
    expectColour(fill(gl), [102, 102, 102, 255]);
    gl.lightf(gl.LIGHT0, gl.SPOT_CUTOFF, 10);
    gl.lightfv(gl.LIGHT0, gl.SPOT_DIRECTION, [1, 0, 0]);
    expect(fill(gl)).toEqual([0, 0, 0, 255]);
  },
  'a position is stored in eye coordinates'(gl) {
    gl.translatef(1, 2, 3);
    gl.lightfv(gl.LIGHT7, gl.POSITION, [1, 1, 1, 1]);
    expectNear(gl.getLightfv(gl.LIGHT7, gl.POSITION), [2, 3, 4, 1]);
  },
  'NORMALIZE rescales normals'(gl) {
    light(gl);
    gl.normal3f(0, 0, 0.5);
    expectColour(fill(gl), [102, 102, 102, 255]);
    gl.enable(gl.NORMALIZE);
    expectColour(fill(gl), [204, 204, 204, 255]);
  },
  'colorMaterial makes a property follow the colour'(gl) {
    gl.enable(gl.LIGHTING);
    gl.lightModelfv(gl.LIGHT_MODEL_AMBIENT, [0, 0, 0, 1]);
    gl.colorMaterial(gl.FRONT, gl.EMISSION);
    gl.enable(gl.COLOR_MATERIAL);
    gl.color3f(0, 0, 1);
    expect(fill(gl)).toEqual(BLUE);
  },
  'two-sided lighting uses the back material'(gl) {
    light(gl);
    gl.disable(gl.LIGHT0);
    gl.materialfv(gl.FRONT, gl.EMISSION, [1, 0, 0, 1]);
    gl.materialfv(gl.BACK, gl.EMISSION, [0, 1, 0, 1]);
    gl.frontFace(gl.CW);
    expect(fill(gl)).toEqual(RED);
    gl.lightModeli(gl.LIGHT_MODEL_TWO_SIDE, 1);
    expect(fill(gl)).toEqual(GREEN);
  },
};
