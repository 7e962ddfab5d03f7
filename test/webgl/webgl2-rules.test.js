const { WebGLActiveInfo, WebGLBuffer } = require('osmesa/webgl');
const { attachTexture, openWebgl, pixelsOf, withWebgl } = require('./support');

function useFragment(gl, source) {
  const program = gl.createProgram();
  for (const [stage, text] of [
    [gl.VERTEX_SHADER, 'void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 8.0; }'],
    [gl.FRAGMENT_SHADER, source],
  ]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${text}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}

function openTarget(format, side = 4) {
  const gl = openWebgl('webgl2', { antialias: false });
  gl.getExtension('EXT_color_buffer_float');
  attachTexture(gl);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl[format], side, side);
  return gl;
}

withWebgl('a draw', () => {
  const FLOATS = 'out vec4 color; void main() { color = vec4(1); }';
  const WORDS = 'out uvec4 color; void main() { color = uvec4(1); }';

  test.each([
    ['RGBA8', FLOATS, 'NO_ERROR'],
    ['RGBA8UI', WORDS, 'NO_ERROR'],
    ['RGBA8UI', FLOATS, 'INVALID_OPERATION'],
    ['RGBA8I', WORDS, 'INVALID_OPERATION'],
    ['RGBA8', 'void main() {}', 'INVALID_OPERATION'],
  ])('to %s with `%s` gives %s', (format, source, error) => {
    const gl = openTarget(format);
    useFragment(gl, source);
    gl.drawArrays(gl.POINTS, 0, 1);
    expect(gl.getError()).toBe(gl[error]);
  });

  test.each([
    ['masked', (gl) => gl.colorMask(false, false, false, false)],
    ['not chosen', (gl) => gl.drawBuffers([gl.NONE])],
    ['never reached', (gl) => gl.enable(gl.RASTERIZER_DISCARD)],
  ])('needs no output for a buffer that is %s', (_, prepare) => {
    const gl = openTarget('RGBA8');
    useFragment(gl, 'void main() {}');
    prepare(gl);
    gl.drawArrays(gl.POINTS, 0, 1);
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });
});

withWebgl('copyTexImage2D', () => {
  test.each([
    ['RGBA16F', 'RG16F', 'NO_ERROR'],
    ['RGBA32F', 'RG16F', 'INVALID_OPERATION'],
    ['RGBA4', 'RGB5_A1', 'INVALID_OPERATION'],
    ['RGB10_A2', 'RGBA', 'INVALID_OPERATION'],
    ['RGBA8', 'R8_SNORM', 'INVALID_ENUM'],
  ])('from %s to %s gives %s', (source, destination, error) => {
    const gl = openTarget(source);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl[destination], 0, 0, 4, 4, 0);
    expect(gl.getError()).toBe(gl[error]);
  });
});

withWebgl('blitFramebuffer', () => {
  test('leaves the pixels whose centres come from outside the source, and the scissor', () => {
    const gl = openWebgl('webgl2', { antialias: false }, [8, 8]);
    gl.clearBufferfv(gl.COLOR, 0, [1, 1, 1, 1]);
    attachTexture(gl);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 8, 8);
    const target = gl.getParameter(gl.FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 7, 8);
    gl.blitFramebuffer(-2, 0, 4, 8, 2, 0, 10, 8, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
    expect(pixelsOf(gl, 8).filter((_, at) => at % 4 === 0)).toEqual([0, 0, 0, 0, 0, 255, 255, 0]);
    expect([...gl.getParameter(gl.SCISSOR_BOX)]).toEqual([0, 0, 7, 8]);
  });

  test('refuses one image in two framebuffers', () => {
    const gl = openTarget('RGBA8');
    const texture = gl.getParameter(gl.TEXTURE_BINDING_2D);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.blitFramebuffer(0, 0, 2, 2, 2, 2, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    expect(gl.getError()).toBe(gl.INVALID_OPERATION);
  });
});

test.each([WebGLBuffer, WebGLActiveInfo])('%p cannot be constructed', (Kind) => {
  expect(() => new Kind()).toThrow('Illegal constructor');
});
