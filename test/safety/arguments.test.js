const { runInNewContext } = require('node:vm');
const { signatures } = require('../../dist/generated/signatures');
const { CLEAR, RED, WHITE, centre, clearTo, fill, floats } = require('../gl/probes');
const { onBothBackends } = require('../support/contexts');
const { cover, detach, expectRefusal, fenced, outcomeOf } = require('./helpers');

const INTEGERS = ['int', 'uint', 'enum', 'bitfield'];
const code = (name) => `ERR_OSMESA_${name}`;

function plausible({ kind, pointer }, command) {
  if (!pointer) return kind === 'boolean' ? false : 0;
  const inList = command === 'multiDrawElements' && pointer.element === 'void';
  return inList ? [] : new Uint8Array(256);
}

/** The parameters, as `command.name`, for which `bad` does not throw `expected` by name. */
function lenient(gl, applies, bad, expected) {
  return signatures.flatMap(({ name, parameters }) =>
    parameters.flatMap((parameter, i) => {
      if (!applies(parameter)) return [];
      try {
        gl[name](...parameters.map((each) => plausible(each, name)).with(i, bad));
      } catch (error) {
        const named = [name, parameter.name].every((word) => error.message.includes(word));
        if (named && expected.map(code).includes(error.code)) return [];
      }
      return [`${name}.${parameter.name}`];
    }),
  );
}

/** A plain array whose second element runs `mischief` when it is read. */
const trapped = (values, mischief) =>
  Object.defineProperty([...values], 1, { get: () => (mischief(), values[1]) });

onBothBackends('arguments', (open) => {
  test.each([['1'], [1n], [Symbol('one')], [{ valueOf: () => 1 }], [() => 1]])(
    'every parameter of every command refuses %p, and nothing changes',
    (bad) => {
      const gl = open();
      expect(lenient(gl, () => true, bad, ['ARGUMENT_TYPE'])).toEqual([]);
      expect([gl.getError(), centre(gl), fill(gl)]).toEqual([0, CLEAR, WHITE]);
    },
  );

  test.each([undefined, null])('every number parameter refuses %p', (bad) => {
    expect(lenient(open(), ({ pointer }) => !pointer, bad, ['ARGUMENT_TYPE'])).toEqual([]);
  });

  test.each([NaN, Infinity, 2 ** 64, -(2 ** 64)])('every integer parameter refuses %p', (bad) => {
    const isInteger = ({ kind }) => INTEGERS.includes(kind);
    expect(lenient(open(), isInteger, bad, ['ARGUMENT_RANGE'])).toEqual([]);
  });

  test('every command refuses a destroyed context', () => {
    const gl = open();
    gl.destroy();
    const survivors = signatures.filter(({ name, parameters }) => {
      const call = () => gl[name](...parameters.map((each) => plausible(each, name)));
      return outcomeOf({ getError: () => 0 }, call) !== code('DESTROYED');
    });
    expect(survivors.map(({ name }) => name)).toEqual([]);
  });

  test('no command works on something that is not a context', () => {
    const gl = open();
    for (const self of [undefined, {}, 7]) {
      for (const { name, parameters } of signatures) {
        expect(() => gl[name].apply(self, parameters.map(plausible))).toThrow();
      }
    }
  });

  test('a detached array is refused, in and out', () => {
    const gl = open();
    const gone = () => detach(new Float32Array(64));
    expectRefusal(() => gl.color4fv(gone()), 'DETACHED');
    expectRefusal(() => gl.getFloatv(gl.FOG_COLOR, gone()), 'DETACHED');
    expectRefusal(() => gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, gone()), 'DETACHED');
    expectRefusal(() => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, gone()), 'DETACHED');
    expectRefusal(() => gl.vertexPointer(2, gl.FLOAT, 0, gone()), 'DETACHED');
    const view = detach(new DataView(new ArrayBuffer(64)));
    expectRefusal(() => gl.color4fv(view), 'DETACHED');
    expectRefusal(() => gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, view), 'DETACHED');
  });

  test.each([
    ["jest's realm", (source) => eval(source)],
    ['a new realm', (source) => runInNewContext(source)],
  ])('arrays from %s are taken', (_, make) => {
    const gl = open();
    gl.color4fv(make('[1, 0, 0, 1]'));
    gl.vertexPointer(2, gl.FLOAT, 0, make(`Float32Array.of(${cover()})`));
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, make('Uint16Array.of(0, 1, 2)'));
    const view = make('new DataView(new ArrayBuffer(6), 1, 4)');
    gl.readPixels(4, 4, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, view);
    expect([...new Uint8Array(view.buffer)]).toEqual([0, ...RED, 0]);
  });

  test('shared memory, and bytes at an odd address, are taken', () => {
    const gl = open();
    const odd = () => new Uint8Array(new SharedArrayBuffer(17), 1);
    const [colour, result] = [odd(), odd()];
    colour.set(new Uint8Array(Float32Array.of(1, 0, 0, 1).buffer));
    gl.color4fv(colour);
    gl.getFloatv(gl.CURRENT_COLOR, result);
    expect(result).toEqual(colour);
    gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, colour);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, result.fill(9));
    expect(result).toEqual(colour);
  });

  test("an array's claims about its own length are ignored", () => {
    const gl = open();
    const liar = Object.defineProperties(fenced(Uint8Array, 4), {
      length: { value: 1e6 },
      byteLength: { value: 1e6 },
    });
    for (const call of [
      () => gl.readPixels(0, 0, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, liar),
      () => gl.readImage({ into: liar }),
      () => gl.getFloatv(gl.MODELVIEW_MATRIX, liar),
      () => gl.bufferData(gl.ARRAY_BUFFER, 64, liar, gl.STATIC_DRAW),
    ]) {
      gl.bindBuffer(gl.ARRAY_BUFFER, 1);
      expectRefusal(call, 'ARRAY_TOO_SHORT');
    }
  });

  test('a sparse array of four thousand million elements is refused', () => {
    const gl = open();
    const sparse = new Array(2 ** 32 - 1);
    expectRefusal(() => gl.color4fv(sparse), 'ARGUMENT_TYPE', 'LIMIT');
    expectRefusal(() => gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, sparse), 'ARGUMENT_TYPE', 'LIMIT');
  });

  describe('a getter that calls back', () => {
    test('runs before the call that reads it', () => {
      const gl = open();
      gl.color4fv(
        trapped([1, 0, 0, 1], () => {
          gl.normal3fv([7, 8, 9]);
          gl.color3f(0, 0, 1);
          gl.getError();
        }),
      );
      expect([fill(gl), floats(gl, 'CURRENT_NORMAL')]).toEqual([RED, [7, 8, 9]]);
    });

    test.each([
      ['color4fv', (gl, array) => gl.color4fv(array)],
      ['lightfv', (gl, array) => gl.lightfv(gl.LIGHT0, gl.AMBIENT, array)],
      ['drawPixels', (gl, array) => gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, array)],
      ['drawElements', (gl, array) => gl.drawElements(gl.POINTS, 4, gl.UNSIGNED_INT, array)],
    ])('may destroy the context under %s', (_, call) => {
      const gl = open();
      const array = trapped([1, 1, 1, 1], () => gl.destroy());
      expectRefusal(() => call(gl, array), 'DESTROYED');
    });

    test('cannot move the image past the bounds check', () => {
      const gl = open();
      const image = trapped(RED, () => gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1 << 24));
      expectRefusal(() => gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, image), 'ARRAY_TOO_SHORT');
    });

    test('cannot detach an earlier argument unnoticed', () => {
      const gl = open();
      const first = fenced(Int32Array, 2);
      const count = trapped([1, 1], () => first.buffer.resize(0));
      const draw = () => gl.multiDrawArrays(gl.POINTS, first, count, 2);
      expectRefusal(draw, 'DETACHED', 'ARRAY_TOO_SHORT');
    });

    test('cannot send the call to another context', () => {
      const [gl, other] = [open(), open()];
      const image = trapped(RED, () => other.getError());
      gl.windowPos2i(4, 4);
      gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, image);
      expect([centre(gl), centre(other)]).toEqual([RED, CLEAR]);
    });

    test('may resize the context under readImage', () => {
      const gl = open();
      clearTo(gl, RED);
      const image = gl.readImage({
        get format() {
          gl.resize(2, 1);
          return 'rgb';
        },
      });
      expect([image.width, image.height, ...image.data]).toEqual([2, 1, 0, 0, 0, 0, 0, 0]);
    });

    test('may throw, and the call is dropped', () => {
      const gl = open();
      const colour = trapped([1, 0, 0, 1], () => {
        throw new Error('from the getter');
      });
      expect(() => gl.color4fv(colour)).toThrow('from the getter');
      expect(fill(gl)).toEqual(WHITE);
    });
  });

  test.each([NaN, Infinity, -Infinity, 3e38])('%p in any float leaves a usable context', (bad) => {
    const isFloat = ({ kind }) => kind === 'float' || kind === 'double';
    const gl = open({ accumBits: 16 });
    const takingFloats = signatures.filter(({ parameters: all }) => all[0] && all.every(isFloat));
    for (const { name, parameters } of takingFloats) {
      gl.pushAttrib(gl.ALL_ATTRIB_BITS);
      gl[name](...parameters.map(() => bad));
      gl.rectf(-1, -1, 1, 1);
      gl.drawPixels(2, 2, gl.RGBA, gl.FLOAT, new Float32Array(16).fill(bad));
      gl.copyPixels(0, 0, 4, 4, gl.COLOR);
      gl.bitmap(1, 1, bad, bad, 0, 0, Uint8Array.of(255));
      gl.popAttrib();
      gl.loadIdentity();
    }
    expect(fill(gl)).toEqual(WHITE);
  });
});
