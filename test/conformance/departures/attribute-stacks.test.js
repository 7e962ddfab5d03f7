const { onBothBackends } = require('../../support/contexts');
const { succeed } = require('../../support/processes');
const { CLEAR, RED, expectNear, fill, floats, integers } = require('../../gl/probes');

onBothBackends('attribute stacks', (open, backend) => {
  test('an inner pop does not hide a change from the outer one', () => {
    const gl = open();
    gl.pushAttrib(gl.ALL_ATTRIB_BITS);
    gl.pushAttrib(gl.CURRENT_BIT);
    gl.enable(gl.BLEND);
    gl.popAttrib();
    expect(gl.isEnabled(gl.BLEND)).toBe(true);
    gl.popAttrib();
    expect(gl.isEnabled(gl.BLEND)).toBe(false);
  });

  test('LIGHTING_BIT restores the shininess, and a light in eye coordinates', () => {
    const gl = open();
    gl.translatef(1, 2, 3);
    gl.lightfv(gl.LIGHT3, gl.POSITION, [0, 0, 0, 1]);
    gl.pushAttrib(gl.LIGHTING_BIT);
    gl.materialf(gl.FRONT, gl.SHININESS, 50);
    gl.lightfv(gl.LIGHT3, gl.POSITION, [5, 5, 5, 1]);
    // With the matrix stack full, the addon cannot push an identity.
    while (integers(gl, 'MODELVIEW_STACK_DEPTH') < integers(gl, 'MAX_MODELVIEW_STACK_DEPTH')[0]) {
      gl.pushMatrix();
    }
    gl.popAttrib();
    expect([...gl.getMaterialfv(gl.FRONT, gl.SHININESS)]).toEqual([0]);
    expect([...gl.getLightfv(gl.LIGHT3, gl.POSITION)]).toEqual([1, 2, 3, 1]);
    expect(floats(gl, 'MODELVIEW_MATRIX').slice(12)).toEqual([1, 2, 3, 1]);
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test('a material that tracks the colour follows it through a pop', () => {
    const gl = open();
    gl.enable(gl.COLOR_MATERIAL);
    gl.color3f(0.25, 0.5, 0.75);
    gl.pushAttrib(gl.CURRENT_BIT);
    gl.color3f(1, 0, 0);
    gl.popAttrib();
    expectNear(gl.getMaterialfv(gl.FRONT, gl.DIFFUSE), [0.25, 0.5, 0.75, 1]);
  });

  test('a clip plane that a pop restores is the one that clips', () => {
    const gl = open();
    gl.color3f(1, 0, 0);
    gl.clipPlane(gl.CLIP_PLANE0, [0, 0, 0, 1]);
    gl.enable(gl.CLIP_PLANE0);
    gl.pushAttrib(gl.TRANSFORM_BIT);
    gl.clipPlane(gl.CLIP_PLANE0, [0, 0, 0, -1]);
    expect(fill(gl)).toEqual(CLEAR);
    gl.popAttrib();
    expect(fill(gl)).toEqual(RED);
  });

  test('a texture that was deleted comes back by its name, empty, with its parameters', () => {
    const gl = open();
    gl.bindTexture(gl.TEXTURE_2D, 5);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, 0, gl.RGB, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP);
    gl.pushAttrib(gl.TEXTURE_BIT);
    gl.deleteTextures(1, [5]);
    gl.popAttrib();
    expect(integers(gl, 'TEXTURE_BINDING_2D')).toEqual([5]);
    expect(gl.getTexLevelParameteriv(gl.TEXTURE_2D, 0, gl.TEXTURE_WIDTH)[0]).toBe(0);
    expect(gl.getTexParameteriv(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S)[0]).toBe(gl.CLAMP);
  });

  test.each(['spec', 'driver'])(
    'in %s mode, a pop binds no buffer of the context where Mesa reuses names',
    (conformance) => {
      const program = `
        const gl = require('osmesa').createContext(${JSON.stringify({ width: 8, height: 8, backend, conformance })});
        gl.bindTexture(gl.TEXTURE_2D, 1);
        gl.pushAttrib(gl.TEXTURE_BIT);
        gl.deleteTextures(1, [1]);
        gl.resize(16, 16);
        gl.popAttrib();
        console.log(String(gl.getTexLevelParameteriv(gl.TEXTURE_2D, 0, gl.TEXTURE_WIDTH)));`;
      const env = { force_gl_names_reuse: 'true' };
      expect(succeed(process.execPath, ['-e', program], { env })).toBe('0\n');
    },
  );
});
