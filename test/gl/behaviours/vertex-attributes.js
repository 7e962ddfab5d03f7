const { expectNear, feedbackOf, floats, useWindowCoordinates } = require('../probes');

// prettier-ignore
const ARRAYS = {
  b: Int8Array, ub: Uint8Array, s: Int16Array, us: Uint16Array, i: Int32Array, ui: Uint32Array,
  f: Float32Array, d: Float64Array,
};
const isFloat = (type) => type === 'f' || type === 'd';

/** Calls `visit(name, send)` for the scalar and the vector form of each type. */
function eachForm(stem, types, visit) {
  for (const type of types.split(' ')) {
    const name = stem + type;
    visit(name, type, (gl, values, ...lead) => gl[name](...lead, ...values));
    visit(`${name}v`, type, (gl, values, ...lead) =>
      gl[`${name}v`](...lead, ARRAYS[type].from(values)),
    );
  }
}

/** Values of a type, and what table 2.9 of the specification makes of them. */
function components(type, size, signed = false) {
  const fractions = [signed ? -0.75 : 0.75, 0.25, 1, 0.5].slice(0, size);
  if (isFloat(type)) return { given: fractions, meant: fractions };
  const steps = 2 ** (8 * ARRAYS[type].BYTES_PER_ELEMENT) - 1;
  const unsigned = type.startsWith('u');
  const given = fractions.map((part) => Math.floor(part * (unsigned ? steps : (steps - 1) / 2)));
  return { given, meant: given.map((value) => (unsigned ? value : 2 * value + 1) / steps) };
}

const coordinates = (type, size) =>
  (isFloat(type) ? [2.5, 3.25, -1, 2] : [2, 3, -1, 2]).slice(0, size);
const homogeneous = (values) => [...values, ...[0, 0, 0, 1].slice(values.length)];

/** Where a point lands under `useWindowCoordinates`. */
function projected(values) {
  const [x, y, z, w] = homogeneous(values);
  return [x / w, y / w, (1 - z / w) / 2, w];
}

const tests = {};
const ALL_TYPES = 'b ub s us i ui f d';

for (const [stem, size, state] of [
  ['color3', 3, 'CURRENT_COLOR'],
  ['color4', 4, 'CURRENT_COLOR'],
  ['secondaryColor3', 3, 'CURRENT_SECONDARY_COLOR'],
]) {
  eachForm(stem, ALL_TYPES, (name, type, send) => {
    tests[`${name} sets ${state}`] = (gl) => {
      const { given, meant } = components(type, size);
      send(gl, given);
      expectNear(floats(gl, state), homogeneous(meant));
    };
  });
}

eachForm('normal3', 'b s i f d', (name, type, send) => {
  tests[`${name} sets CURRENT_NORMAL`] = (gl) => {
    const { given, meant } = components(type, 3, true);
    send(gl, given);
    expectNear(floats(gl, 'CURRENT_NORMAL'), meant);
  };
});

for (const [stem, types, state] of [
  ['index', 'ub s i f d', 'CURRENT_INDEX'],
  ['fogCoord', 'f d', 'CURRENT_FOG_COORD'],
]) {
  eachForm(stem, types, (name, type, send) => {
    tests[`${name} sets ${state}`] = (gl) => {
      send(gl, coordinates(type, 1));
      expect(floats(gl, state)).toEqual(coordinates(type, 1));
    };
  });
}

for (const size of [1, 2, 3, 4]) {
  eachForm(`texCoord${size}`, 's i f d', (name, type, send) => {
    tests[`${name} sets the coordinates of unit 0`] = (gl) => {
      send(gl, coordinates(type, size));
      expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual(homogeneous(coordinates(type, size)));
    };
  });
  eachForm(`multiTexCoord${size}`, 's i f d', (name, type, send) => {
    tests[`${name} sets the coordinates of one unit`] = (gl) => {
      send(gl, coordinates(type, size), gl.TEXTURE1);
      expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual([0, 0, 0, 1]);
      gl.activeTexture(gl.TEXTURE1);
      expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual(homogeneous(coordinates(type, size)));
    };
  });
}

for (const size of [2, 3, 4]) {
  eachForm(`vertex${size}`, 's i f d', (name, type, send) => {
    tests[`${name} sends a vertex`] = (gl) => {
      useWindowCoordinates(gl);
      const values = feedbackOf(gl, gl['3D'], () => {
        gl.begin(gl.POINTS);
        send(gl, coordinates(type, size));
        gl.end();
      });
      expectNear(values, [gl.POINT_TOKEN, ...projected(coordinates(type, size)).slice(0, 3)]);
    };
  });
  eachForm(`rasterPos${size}`, 's i f d', (name, type, send) => {
    tests[`${name} transforms the raster position`] = (gl) => {
      useWindowCoordinates(gl);
      send(gl, coordinates(type, size));
      expectNear(floats(gl, 'CURRENT_RASTER_POSITION'), projected(coordinates(type, size)));
    };
  });
}

for (const size of [2, 3]) {
  eachForm(`windowPos${size}`, 's i f d', (name, type, send) => {
    tests[`${name} ignores the matrices`] = (gl) => {
      const position = [...coordinates(type, 2), 1].slice(0, size);
      gl.scalef(9, 9, 9);
      send(gl, position);
      expectNear(floats(gl, 'CURRENT_RASTER_POSITION'), homogeneous(position));
    };
  });
}

for (const [name, off] of [
  ['edgeFlag', false],
  ['edgeFlagv', new Uint8Array(1)],
]) {
  tests[`${name} sets EDGE_FLAG`] = (gl) => {
    gl[name](off);
    expect([...gl.getBooleanv(gl.EDGE_FLAG)]).toEqual([0]);
  };
}

module.exports = tests;
