const { BACKENDS } = require('../support/contexts');
const { run } = require('../support/processes');

/** Draws through Mesa's fixed function and a shader of the addon's, and makes a GL error. */
const program = (backend) => `
  const gl = require('osmesa').createContext({ width: 4, height: 4, backend: '${backend}' });
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
  gl.color4f(0.2, 0, 0, 1);
  gl.rectf(-1, -1, 1, 1);
  gl.windowPos2i(1, 2);
  gl.drawPixels(1, 1, gl.RGB, gl.UNSIGNED_BYTE, [0, 7, 0]);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, [0, 0, 0]);
  const pixel = [...gl.readPixels(1, 2, 1, 1, gl.RGB, gl.UNSIGNED_BYTE)];
  const child = require('child_process').execSync('env', { encoding: 'utf8' });
  console.log(JSON.stringify({ pixel, error: gl.getError(), child }));`;

const runWith = (backend, env) =>
  run(process.execPath, ['-e', program(backend)], { env, timeout: 60_000 });

const HIDDEN = [
  { GALLIUM_DRIVER: 'zink' },
  { GALLIUM_DRIVER: 'd3d12', MESA_LOADER_DRIVER_OVERRIDE: 'zink' },
  { MESA_NO_ERROR: '1', mesa_no_error: 'true', mesa_glthread: 'true' },
  {
    GALLIUM_NOOP: '1',
    GALLIUM_TESTS: '1',
    GALLIUM_DDEBUG: 'always',
    GALLIUM_HUD: 'fps',
    INTEL_BLACKHOLE_DEFAULT: '1',
    LP_NO_RAST: '1',
    LP_NATIVE_VECTOR_WIDTH: '64',
    DRAW_USE_LLVM: '0',
    LP_PERF: 'no_blend',
    ST_DEBUG: 'wf',
    MESA_GLSL: 'nopfrag',
    MESA_GLSL_VERSION_OVERRIDE: '110',
    force_glsl_version: '110',
    MESA_EXTENSION_OVERRIDE: '-GL_ARB_direct_state_access',
    MESA_EXTENSION_MAX_YEAR: '2000',
    mesa_extension_override: '-GL_ARB_clear_texture',
    MESA_HW_ACCEL_SELECT: '1',
  },
];

describe.each(BACKENDS)("Mesa's variables on %s", (backend) => {
  test.each(HIDDEN.map((env) => [Object.keys(env).join(', '), env]))(
    '%s: no effect on a context, and still there for other programs',
    (_, env) => {
      const { status, stdout, stderr } = runWith(backend, env);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      const { child, ...results } = JSON.parse(stdout);
      expect(results).toEqual({ pixel: [51, 7, 0], error: 0x502 });
      const entries = Object.entries(env).map((entry) => entry.join('='));
      expect(child.split('\n')).toEqual(expect.arrayContaining(entries));
    },
  );

  test.each(['2.1', '3.0FC', '4.5FC'])(
    'MESA_GL_VERSION_OVERRIDE=%s is named as the cause',
    (version) => {
      const { status, stderr } = runWith(backend, { MESA_GL_VERSION_OVERRIDE: version });
      expect(status).toBe(1);
      expect(stderr).toContain(`MESA_GL_VERSION_OVERRIDE is set to ${version}`);
      expect(stderr).toContain('ERR_OSMESA_BACKEND');
    },
  );

  test('a first context in a worker leaves the list of variables whole for its readers', () => {
    const inWorker = `require('osmesa').createContext({ width: 1, height: 1, backend: '${backend}' })`;
    const main = `
      const worker = new (require('worker_threads').Worker)(${JSON.stringify(inWorker)}, { eval: true });
      const reading = setInterval(() => process.env.MARK === 'kept' || process.exit(3), 0);
      worker.on('exit', () => {
        clearInterval(reading);
        console.log(process.env.MESA_SHADER_CACHE_DISABLE, process.env.MARK);
        process.env.LATER = 'set';
        console.log(process.env.LATER);
      });`;
    const env = {
      MARK: 'kept',
      XDG_CACHE_HOME: '/no/such/folder',
      MESA_SHADER_CACHE_DIR: undefined,
    };
    expect(run(process.execPath, ['-e', main], { env })).toEqual({
      status: 0,
      stdout: 'true kept\nset\n',
      stderr: '',
    });
  });
});
