const { call, command, member, textureUnit, toggle } = require('../calls');

/** All of these stay near the identity, to keep things in view. */
function multiply(d) {
  const nearIdentity = Array.from({ length: 16 }, (_, i) =>
    i % 5 === 0 ? d.real(0.8, 1.2) : d.real(-0.1, 0.1),
  );
  return d.pick([
    [[command(d, '(load|mult)(Transpose)?Matrix.'), nearIdentity]],
    [[command(d, 'rotate.'), d.real(-60, 60), ...d.reals(2, -0.3, 0.3), 1]],
    [[command(d, 'scale.'), ...d.reals(3, 0.6, 1.3)]],
    [[command(d, 'translate.'), ...d.reals(3, -0.3, 0.3)]],
    [['ortho', -1, d.real(0.8, 1.5), -1, d.real(0.8, 1.5), -2, 2]],
    [
      ['frustum', -0.5, 0.5, -0.5, 0.5, 1, 4],
      ['translatef', 0, 0, -2],
    ],
  ]);
}

function clipPlane(d) {
  const plane = member(d, 'ClipPlaneName');
  return [['clipPlane', plane, [...d.reals(3, -1, 1), d.real(0.2, 1)]], toggle(d, [plane])];
}

const transforms = {
  groups: 'TRANSFORM_BIT VIEWPORT_BIT',
  changes: [
    multiply,
    multiply,
    (d) => [call(d, 'matrixMode'), ...d.maybe(0.3, ['activeTexture', textureUnit(d)])],
    (d) => [['pushMatrix'], ...multiply(d), ...d.maybe(0.6, ['popMatrix'])],
    (d) => [call(d, 'loadIdentity|pushMatrix|popMatrix')],
    clipPlane,
    (d) => [['viewport', d.int(-2, 3), d.int(-2, 3), d.int(10, 20), d.int(10, 20)]],
    (d) => [call(d, 'depthRange')],
  ],
};

module.exports = { transforms };
