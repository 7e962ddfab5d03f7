const { onBothBackends } = require('../support/contexts');
const { INT_MAX, detach, expectNeeds, expectRefusal, fenced, outcomeOf } = require('./helpers');

const MODES = [
  ['SELECT', Uint32Array, (gl, size, array) => gl.selectBuffer(size, array)],
  ['FEEDBACK', Float32Array, (gl, size, array) => gl.feedbackBuffer(size, gl['3D'], array)],
];

onBothBackends('retained result arrays', (open) => {
  describe.each(MODES)('%s', (mode, Class, give) => {
    test('the array must hold size values', () => {
      const gl = open();
      expectNeeds(gl, Class, 9, (array) => give(gl, 9, array));
      expectRefusal(() => give(gl, INT_MAX, new Class(9)), 'ARRAY_TOO_SHORT', 'LIMIT');
      expectRefusal(() => give(gl, 2, [0, 0]), 'ARGUMENT_TYPE');
    });

    test('results go to the view, from its offset', () => {
      const gl = open();
      const all = new Class(6).fill(77);
      give(gl, 2, all.subarray(2, 4));
      gl.renderMode(gl[mode]);
      gl.rectf(0, 0, 1, 1);
      expect(gl.renderMode(gl.RENDER)).toBeLessThan(0);
      expect([...all].map((value) => value === 77)).toEqual([true, true, false, false, true, true]);
    });

    describe.each([
      ['detached', detach],
      ['shrunk', (array) => array.buffer.resize(0)],
    ])('an array that is %s', (_, spoil) => {
      test.each([0, 1, 2])('after step %i is not written, and the context recovers', (when) => {
        const gl = open();
        const array = fenced(Class, 64);
        const steps = [
          () => give(gl, 64, array),
          () => gl.renderMode(gl[mode]),
          () => gl.rectf(0, 0, 1, 1),
          () => gl.renderMode(gl.RENDER),
        ];
        for (const [i, step] of steps.entries()) {
          expect(String(outcomeOf(gl, step))).toMatch(/^0$|DETACHED|ARRAY_TOO_SHORT/);
          if (i === when) spoil(array);
        }
        expect([...gl.getIntegerv(gl.RENDER_MODE)]).toEqual([gl.RENDER]);
        give(gl, 64, new Class(64));
        gl.renderMode(gl[mode]);
        gl.rectf(0, 0, 1, 1);
        expect(gl.renderMode(gl.RENDER)).toBeGreaterThan(0);
      });
    });

    test('an array that GL refuses, inside the mode, does not replace the first', () => {
      const gl = open();
      const [first, second] = [new Class(64), fenced(Class, 1)];
      give(gl, 64, first);
      gl.renderMode(gl[mode]);
      give(gl, 1, second);
      expect(gl.getError()).toBe(gl.INVALID_OPERATION);
      gl.rectf(0, 0, 1, 1);
      expect(gl.renderMode(gl.RENDER)).toBeGreaterThan(0);
      expect([first.some(Boolean), second[0]]).toEqual([true, 0]);
    });
  });
});
