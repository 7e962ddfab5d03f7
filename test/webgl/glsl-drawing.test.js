const { repeat } = require('./glsl-support');
const { openWebgl, pixelsOf, withWebgl } = require('./support');

const POINT = 'void main() { gl_Position.w = 1.0; gl_PointSize = 1.0; }';
const GREEN = [0, 255, 0, 255];

function use(gl, fragment) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, POINT],
    [gl.FRAGMENT_SHADER, `precision mediump float;\n${fragment}`],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    expect(gl.getShaderInfoLog(shader)).toBe('');
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

function drawn(gl) {
  gl.drawArrays(gl.POINTS, 0, 1);
  return pixelsOf(gl);
}

withWebgl('a translated shader', () => {
  const open = () => openWebgl('webgl', { antialias: false }, [1, 1]);

  test.each([
    [
      'starts its variables at zero',
      'struct S { float a[2]; }; S s; float b; if (zero > 0.0) { b = 2.0; s.a[1] = 2.0; }',
      'b + s.a[1] == 0.0',
    ],
    ['computes mediump in 32 bits', 'float a = zero + 4096.0;', 'a + 1.0 != a'],
    ['may initialise a global from a uniform', '', 'three == 3.0'],
    [
      'with many loops in a row is quick to draw, and runs once',
      repeat(24, () => 'for (int i = 0; i < 99; i++) { three++; if (three > zero) break; }'),
      'three == 27.0',
    ],
  ])('%s', (_, body, condition) => {
    const gl = open();
    const head = 'uniform float zero; float three = zero + 3.0;';
    use(gl, `${head} void main() { ${body} gl_FragColor = vec4(0, ${condition}, 0, 1); }`);
    expect(drawn(gl)).toEqual(GREEN);
  });

  test('looks up a level of a texture, through a uniform named as a later built-in is', () => {
    const gl = open();
    gl.getExtension('EXT_shader_texture_lod');
    const program = use(
      gl,
      `#extension GL_EXT_shader_texture_lod : require
      uniform sampler2D texture;
      void main() { gl_FragColor = texture2DLodEXT(texture, vec2(0.5), 1.0); }`,
    );
    gl.activeTexture(gl.TEXTURE1);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texImage2D(
      gl.TEXTURE_2D,
      1,
      gl.RGBA,
      1,
      1,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      new Uint8Array(GREEN),
    );
    gl.uniform1i(gl.getUniformLocation(program, 'texture'), 1);
    expect(gl.getActiveUniform(program, 0).name).toBe('texture');
    expect(drawn(gl)).toEqual(GREEN);
  });
});
