const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const ROOT = join(__dirname, '../..');
const INT_MAX = 2 ** 31 - 1;

/** One triangle that covers the viewport, as pairs of floats. */
const cover = () => Float32Array.of(-1, -1, 3, -1, -1, 3);

/** Expects an exception whose code is `ERR_OSMESA_` and one of `codes`. */
function expectRefusal(call, ...codes) {
  const code = expect.stringMatching(`^ERR_OSMESA_(${codes.join('|')})$`);
  expect(call).toThrow(expect.objectContaining({ code }));
}

/** The code that `call` throws, or else the GL error that it leaves. */
function outcomeOf(gl, call) {
  try {
    call();
  } catch (error) {
    return error.code ?? error;
  }
  return gl.getError();
}

/** An array that ends at a page with no access rights, so that an overrun kills the test. */
function fenced(Class, length) {
  const [page, bytes] = [65536, length * Class.BYTES_PER_ELEMENT];
  const size = Math.ceil((bytes + 1) / page) * page;
  return new Class(new ArrayBuffer(size, { maxByteLength: size + page }), size - bytes, length);
}

/** Expects `call(array)` to refuse `length - 1` elements untouched, and to accept `length`. */
function expectNeeds(gl, Class, length, call) {
  const short = fenced(Class, length - 1).fill(1);
  expectRefusal(() => call(short), 'ARRAY_TOO_SHORT');
  expect(short.every((value) => value === 1)).toBe(true);
  call(fenced(Class, length).fill(1));
  expect(gl.getError()).toBe(gl.NO_ERROR);
}

function detach(view) {
  structuredClone(view.buffer, { transfer: [view.buffer] });
  return view;
}

/**
 * Runs `body(createContext, input)` in a process of its own, and returns its result. The process
 * must end by itself, cleanly and in silence. `body` can use nothing from the scope around it.
 */
function inOwnProcess(body, input, env) {
  const script = `
    Promise.resolve((${body})(require('osmesa').createContext, ${JSON.stringify(input)}))
      .then((result) => console.log(JSON.stringify(result ?? null)));`;
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, ['--expose-gc', '-'], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    input: script,
    encoding: 'utf8',
    timeout: 100_000,
    killSignal: 'SIGKILL',
  });
  expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
  return JSON.parse(stdout);
}

// prettier-ignore
module.exports = {
  INT_MAX, ROOT, cover, detach, expectNeeds, expectRefusal, fenced, inOwnProcess, outcomeOf,
};
