const { signatures } = require('../../dist/generated/signatures');
const { open } = require('../support/contexts');
const { behaviours, run } = require('./catalogue');

const commands = signatures.map(({ name }) => name);

/** An `open` whose contexts have some methods replaced by `replace(name, original)`. */
const openWith = (names, replace) => (options) => {
  const gl = open(options);
  for (const name of names) {
    Object.defineProperty(gl, name, { value: replace(name, gl[name].bind(gl)) });
  }
  return gl;
};

function passes(behaviour, opener) {
  try {
    run(behaviour, opener);
    return true;
  } catch {
    return false;
  }
}

/** The commands that can be turned into no-ops without any of `tests` failing. */
function unnoticed(names, tests) {
  const callers = new Map(names.map((name) => [name, new Set()]));
  const sound = tests.filter((behaviour) => {
    const record =
      (name, original) =>
      (...args) => {
        callers.get(name).add(behaviour);
        return original(...args);
      };
    return passes(behaviour, openWith(names, record));
  });
  return names.filter((name) => {
    const disabled = openWith([name], () => () => undefined);
    return sound.every((each) => !callers.get(name).has(each) || passes(each, disabled));
  });
}

test('disabling any one of the 484 commands makes a test fail', () => {
  expect(commands).toHaveLength(484);
  expect(unnoticed(commands, behaviours)).toEqual([]);
});

test('a command that is never called, or whose effect is not asserted, is reported', () => {
  const body = (gl) => {
    gl.lineWidth(2);
    gl.pointSize(3);
    expect(gl.getFloatv(gl.POINT_SIZE)[0]).toBe(3);
  };
  expect(unnoticed(['lineWidth', 'pointSize', 'fogf'], [{ body }])).toEqual(['lineWidth', 'fogf']);
});
