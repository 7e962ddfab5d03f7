/** WebGL has no `color3f`; its like is `vertexAttrib3f`, which sets a constant attribute. */
import { requirePeer } from './peer';
import { request, serve } from './serve';

const { width, height } = request;
const gl = requirePeer('gl')(width, height);

function useColourProgram(): void {
  const program = gl.createProgram();
  for (const [kind, source] of [
    [
      gl.VERTEX_SHADER,
      `attribute vec4 position, colour; varying vec4 shade;
       void main() { gl_Position = position; shade = colour; }`,
    ],
    [gl.FRAGMENT_SHADER, 'varying lowp vec4 shade; void main() { gl_FragColor = shade; }'],
  ]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, 'position');
  gl.bindAttribLocation(program, 1, 'colour');
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, -0.9, -1, -1, -0.9), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
}

if (request.workload === 'color') {
  const calls = (request.vertices().length / 18) * 10;
  const pixel = new Uint8Array(4);
  useColourProgram();
  const run = (): void => {
    for (let i = 0; i < calls; i++) gl.vertexAttrib3f(1, i & 1, 0, 1);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  };
  serve({ run, pixels: () => pixel });
} else {
  const { RGBA, TEXTURE_2D, UNSIGNED_BYTE } = gl;
  const [texture, frame] = [gl.createTexture(), new Uint8Array(width * height * 4)];
  gl.bindTexture(TEXTURE_2D, texture);
  gl.texImage2D(TEXTURE_2D, 0, RGBA, width, height, 0, RGBA, UNSIGNED_BYTE, request.picture());
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, TEXTURE_2D, texture, 0);
  serve({
    run: () => gl.readPixels(0, 0, width, height, RGBA, UNSIGNED_BYTE, frame),
    pixels: () => frame,
  });
}
