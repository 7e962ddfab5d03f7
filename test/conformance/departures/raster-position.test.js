const fc = require('fast-check');
const { onBothBackends } = require('../../support/contexts');
const { expectNear, feedbackOf, floats } = require('../../gl/probes');

const between = (least, most) => fc.integer({ min: least * 16, max: most * 16 }).map((n) => n / 16);
const vector = (least, most) => fc.tuple(...Array(3).fill(between(least, most)));

onBothBackends('the raster position', (open) => {
  test('is lit in eye coordinates, with the normal normalized', () => {
    const gl = open();
    gl.enable(gl.LIGHTING);
    gl.enable(gl.LIGHT0);
    gl.enable(gl.NORMALIZE);
    gl.lightfv(gl.LIGHT0, gl.POSITION, [0.5, 0, 1, 1]);
    gl.translatef(0.5, 0, 0);
    gl.normal3f(0, 0, 0.1);
    gl.rasterPos2f(0, 0);
    expectNear(floats(gl, 'CURRENT_RASTER_COLOR'), [0.84, 0.84, 0.84, 1]);
  });

  test('has its colour clamped', () => {
    const gl = open();
    gl.color4f(2, -1, 0.5, 1);
    gl.rasterPos2f(0, 0);
    expect(floats(gl, 'CURRENT_RASTER_COLOR')).toEqual([1, 0, 0.5, 1]);
  });

  // Mesa's vertex stages share no code with the addon's raster position.
  test('gets the colour and the texture coordinates that Mesa gives a vertex', () => {
    const gl = open();
    for (const name of ['LIGHTING', 'LIGHT1', 'NORMALIZE', 'TEXTURE_GEN_S', 'TEXTURE_GEN_T']) {
      gl.enable(gl[name]);
    }
    gl.lightfv(gl.LIGHT1, gl.AMBIENT, [0.1, 0.2, 0.3, 1]);
    gl.lightfv(gl.LIGHT1, gl.DIFFUSE, [0.9, 0.5, 0.1, 1]);
    gl.lightfv(gl.LIGHT1, gl.SPECULAR, [0.2, 0.4, 0.8, 1]);
    gl.lightf(gl.LIGHT1, gl.LINEAR_ATTENUATION, 0.25);
    gl.lightf(gl.LIGHT1, gl.SPOT_EXPONENT, 2);
    gl.materialfv(gl.FRONT, gl.SPECULAR, [1, 0.5, 1, 1]);
    gl.materialf(gl.FRONT, gl.SHININESS, 3);
    const cases = fc.record({
      place: vector(-0.25, 0.25),
      light: vector(1, 3),
      w: fc.constantFrom(0, 1),
      cutoff: fc.constantFrom(180, 80),
      isLocal: fc.boolean(),
      normal: vector(0.25, 1),
      scale: vector(0.5, 1),
      angle: between(0, 60),
      mode: fc.constantFrom(
        'OBJECT_LINEAR',
        'EYE_LINEAR',
        'SPHERE_MAP',
        'NORMAL_MAP',
        'REFLECTION_MAP',
      ),
    });
    const check = ({ place, light, w, cutoff, isLocal, normal, scale, angle, mode }) => {
      gl.loadIdentity();
      gl.lightfv(gl.LIGHT1, gl.POSITION, [...light, w]);
      gl.lightf(gl.LIGHT1, gl.SPOT_CUTOFF, w === 0 ? 180 : cutoff);
      gl.lightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, isLocal);
      for (const axis of [gl.S, gl.T]) gl.texGeni(axis, gl.TEXTURE_GEN_MODE, gl[mode]);
      gl.translatef(0, 0, -0.5);
      gl.rotatef(angle, 1, 2, 3);
      gl.scalef(...scale);
      gl.normal3fv(normal);
      const [, ...vertex] = feedbackOf(gl, gl['3D_COLOR_TEXTURE'], () => {
        gl.begin(gl.POINTS);
        gl.vertex3fv(place);
        gl.end();
      });
      gl.rasterPos3fv(place);
      const [position, color, coordinates] = ['POSITION', 'COLOR', 'TEXTURE_COORDS'].map((name) =>
        floats(gl, `CURRENT_RASTER_${name}`),
      );
      expectNear([...position.slice(0, 3), ...color, ...coordinates], vertex, 1e-4);
    };
    fc.assert(fc.property(cases, check), { seed: 1, numRuns: 200 });
  });
});
