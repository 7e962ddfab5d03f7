const { fromMesaNames, linkFault, toMesaName } = require('../../dist/webgl/glsl');
const { main, repeat, translate, translate300 } = require('./glsl-support');

const fragment = (source, extensions) =>
  translate(`precision mediump float;\n${source}`, { stage: 'fragment', extensions });

describe('the preprocessor', () => {
  test.each([
    ['#define A 2\n#define F(x) (x + A)\n#if F(F(1)) == 5', true],
    ['#define A 1\n#undef A\n#ifdef A', false],
    ['#if defined GL_ES && __VERSION__ == 100 && GL_FRAGMENT_PRECISION_HIGH', true],
    ['#if 1 || undefined / 0', true],
    ['#if 010 + 0x10 == 24 && -7 / 2 == -3 && 1 + 2 * 3 << 1 == 14', true],
    ['/* a\nb */\n#if __LINE__ == 3', true],
    ['#line 40\n#if __LINE__ == 40', true],
    ['#define A 1 + \\\n 2\n#if A == 3 && __LINE__ == 3', true],
    ['#if 1\n#elif 1', false],
    ['#ifdef GL_OES_standard_derivatives', false],
    ['#ifdef GL_EXT_gpu_shader5', false],
  ])('%j takes its branch: %s', (head, taken) => {
    const { log } = translate(`${head}\n#error taken\n#endif\n${main()}`);
    expect(log).toEqual(taken ? expect.stringMatching(/: taken\n$/) : undefined);
  });

  test('a macro is not expanded inside itself', () => {
    expect(translate(`float a;\n#define a a + 1.0\n${main('float b = a;')}`).text).toContain(
      'b = a + 1.0 ;',
    );
  });

  test('comments and skipped lines may hold any character', () => {
    expect(translate(`// é\n#if 0\n"$"\n#endif\n${main()}`).text).toMatch(/^[\n -~]+$/);
  });

  test('a fault is logged with its line, as browsers log it', () => {
    expect(translate(`/*\n*/\r\n${main('\nx;')}`).log).toBe(
      "ERROR: 0:4: 'x' : undeclared identifier\n",
    );
  });
});

describe('GLSL ES 1.00', () => {
  const nested = (depth) =>
    `struct S0 { int a; };${repeat(depth - 1, (level) => `struct S${level + 1} { S${level} a; };`)}`;

  test.each([
    ['#version 100\n', '#version 300 es\n', /version/],
    [
      '#extension GL_EXT_frag_depth : enable\n',
      '#extension GL_EXT_frag_depth : require\n',
      /not supported/,
    ],
    ['#define A 1\n#define A 1\n', '#define A 1\n#define A 2\n', /redefined/],
    ['#if defined A\n#endif\n', '#define D defined\n#if D A\n#endif\n', /syntax/],
    ['float a;', 'float $;', /invalid character/],
    [`float ${'a'.repeat(256)};`, `float ${'a'.repeat(257)};`, /longer than 256/],
    ['float webgla;', 'float webgl_a;', /reserved/],
    ['struct S { int a_webgl_; };', 'struct S { int _webgl_a; };', /reserved/],
    ['float sample, uint, layout;', 'float packed;', /reserved/],
    [nested(4), nested(5), /nest/],
    ['int a = 3 / 2;', 'int a = 3 % 2;', /3\.00/],
    ['float a = 1.0;', 'float a = 1.0f;', /3\.00/],
    ['float a[2];', 'float a[2], b[2]; bool f() { return a == b; }', /arrays/],
    ['uniform float u; float a = u;', 'attribute float u; float a = u;', /constant/],
    [
      'float a[int(max(2.0, 3.0))]; void f() { a[2]; }',
      'float a[ivec2(1, 3).y]; void f() { a[3]; }',
      /range/,
    ],
    ['attribute vec2 a;', 'attribute ivec2 a;', /not allowed/],
    ['void f() {} void g() { f(); }', 'void g(); void f() { g(); } void g() { f(); }', /recursion/],
  ])('takes %j and refuses %j', (good, bad, reason) => {
    expect(translate(good + main()).log).toBeUndefined();
    expect(translate(bad + main()).log).toMatch(reason);
  });

  test.each([
    ['for (int i = 0; i < 2 * 2; i += 2) a[i] = v[k];', undefined],
    ['while (true) {}', /loop/],
    ['int i; for (i = 0; i < 2; i++) {}', /declare its index/],
    ['for (int i = 0; i < k; i++) {}', /constant/],
    ['for (int i = 1; i < 9; i *= 2) {}', /change by a constant/],
    ['for (int i = 0; i < 2; i++) i++;', /cannot be changed/],
    ['for (int i = 0; i < 2; i++) set(i);', /cannot be changed/],
    ['a[k] = 1.0;', /loop indices/],
    ['texture2D(s[k], vec2(0));', /loop indices/],
  ])('Appendix A on %j', (body, reason) => {
    const head =
      'uniform int k; uniform float v[4]; uniform sampler2D s[2]; float a[4]; void set(out int x) {}';
    expect(translate(head + main(body)).log).toEqual(reason && expect.stringMatching(reason));
  });

  test.each([
    ['OES_standard_derivatives', 'GL_OES_standard_derivatives', 'dFdx(1.0);'],
    ['EXT_frag_depth', 'GL_EXT_frag_depth', 'gl_FragDepthEXT = 0.5;'],
    ['EXT_shader_texture_lod', 'GL_EXT_shader_texture_lod', 'texture2DLodEXT(s, vec2(0), 1.0);'],
    ['WEBGL_draw_buffers', 'GL_EXT_draw_buffers', 'gl_FragData[3] = vec4(1);'],
  ])('%s needs both getExtension and #extension', (name, glslName, body) => {
    const code = `uniform sampler2D s; ${main(body)}`;
    const directive = `#extension ${glslName} : enable\n`;
    expect(fragment(directive + code, [name]).log).toBeUndefined();
    expect(fragment(directive + code, []).log).toMatch(/^ERROR/);
    expect(fragment(code, [name]).log).toMatch(/^ERROR/);
  });

  test('a float in a fragment shader needs a precision, and gets highp', () => {
    expect(translate(main('float a;'), { stage: 'fragment' }).log).toMatch(/no precision/);
    expect(fragment(main('lowp float a;')).text).not.toMatch(/lowp|mediump/);
  });
});

describe('GLSL ES 3.00', () => {
  test.each([
    ['layout(std140) uniform B { int a; };', 'layout(shared) uniform B { int a; };', /layout/],
    ['uniform lowp sampler3D s;', 'uniform sampler3D s;', /no precision/],
    ['float packed;', 'float sample;', /reserved/],
    [`int ${'a'.repeat(1024)};`, `int ${'a'.repeat(1025)};`, /longer than 1024/],
    ['int a[] = int[](1, 2);', 'int a[2]; void f() { true ? a : a; }', /array/],
    ['const int a = 1;', 'const int a = (2, 1);', /constant/],
    ['#extension all : warn\nint a;', 'int a;\n#extension all : warn\n', /before any code/],
  ])('takes %j and refuses %j', (good, bad, reason) => {
    expect(translate300(good + main()).log).toBeUndefined();
    expect(translate300(bad + main()).log).toMatch(reason);
  });

  test.each(['#version 310 es\n', '\n#version 300 es\n', '#version 300\n'])(
    'refuses %j',
    (head) => {
      expect(translate(head + main(), { version: 2 }).log).toMatch(/version/);
    },
  );
});

describe('linking', () => {
  test.each([
    ['uniform mediump float u;', 'uniform float u;', undefined],
    ['uniform float u;', 'uniform float u;', /precisions/],
    ['attribute float u;', 'uniform float u;', /both an attribute and a uniform/],
    ['invariant varying float u;', 'varying float u; invariant u;', undefined],
    ['invariant varying float u;', 'varying float u;', /invariant/],
    ['varying vec3 u[15];', 'varying vec3 u[15];', undefined],
    ['varying float u[16];', 'varying float u[16];', /too many varyings/],
  ])('%j with %j', (first, second, reason) => {
    const fault = linkFault(translate(first + main('u;')), fragment(second + main('u;')));
    expect(fault).toEqual(reason && expect.stringMatching(reason));
  });

  test('the two versions do not mix', () => {
    expect(linkFault(translate300(main()), fragment(main()))).toMatch(/versions/);
  });

  test('a name that Mesa has taken goes there and back', () => {
    const name = toMesaName('buffer[1].texture');
    expect(name).not.toMatch(/\b(buffer|texture)\b/);
    expect(fromMesaNames(name)).toBe('buffer[1].texture');
  });
});
