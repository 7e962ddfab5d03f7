import createRegl from 'regl';
import * as twgl from 'twgl.js';

export * from './three-scenes.mjs';

export function reglRings(canvas) {
  const regl = createRegl({
    gl: canvas.getContext('webgl'),
    extensions: ['ANGLE_instanced_arrays'],
  });
  regl.clear({ color: [0.1, 0.1, 0.2, 1] });
  regl({
    vert: `attribute vec2 corner; attribute float turn; varying vec2 place;
      void main() { place = corner; gl_Position = vec4(0.35 * corner + 0.5 * vec2(cos(turn), sin(turn)), 0, 1); }`,
    frag: `precision mediump float; varying vec2 place;
      void main() { gl_FragColor = vec4(0.5 + 0.5 * place, 1, 1) * smoothstep(0.3, 0.0, abs(length(place) - 0.7)); }`,
    attributes: {
      corner: [
        [-1, -1],
        [1, -1],
        [-1, 1],
        [1, 1],
      ],
      turn: { buffer: [0, 1, 2, 3, 4, 5], divisor: 1 },
    },
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
    depth: { enable: false },
    primitive: 'triangle strip',
    count: 4,
    instances: 6,
  })();
}

/** One pass bends a strip into a buffer, and the next draws that. */
export function twglFeedback(canvas) {
  const gl = canvas.getContext('webgl2');
  const shaders = (body) => [
    `#version 300 es\nin vec2 place; out vec2 moved; void main() { ${body}; gl_Position = vec4(moved, 0, 1); }`,
    '#version 300 es\nprecision highp float; in vec2 moved; out vec4 color; void main() { color = vec4(0.5 + 0.5 * moved, 0.3, 1); }',
  ];
  const bend = twgl.createProgramInfo(
    gl,
    shaders('moved = (0.4 + 0.4 * place.y) * vec2(cos(place.x), sin(place.x))'),
    { transformFeedbackVaryings: ['moved'] },
  );
  const show = twgl.createProgramInfo(gl, shaders('moved = place'));
  const data = Array.from({ length: 64 }, (_, at) => [(at >> 1) / 6, at % 2]).flat();
  const [straight, bent] = [data, data.length].map((contents) =>
    twgl.createBufferInfoFromArrays(gl, { place: { numComponents: 2, data: contents } }),
  );
  gl.useProgram(bend.program);
  twgl.setBuffersAndAttributes(gl, bend, straight);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, bent.attribs.place.buffer);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  twgl.drawBufferInfo(gl, straight, gl.POINTS);
  gl.endTransformFeedback();
  gl.disable(gl.RASTERIZER_DISCARD);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
  gl.useProgram(show.program);
  twgl.setBuffersAndAttributes(gl, show, bent);
  twgl.drawBufferInfo(gl, bent, gl.TRIANGLE_STRIP);
}
