/** The tests of gl-conformance that are expected to fail, by cause. */
export const EXPECTED_FAILURES: readonly { cause: string; tests: readonly string[] }[] = [
  // Rules of WebGL 1.0.3 that the specification has changed since. We follow the present one.
  {
    cause: 'null as the data of bufferSubData is now a TypeError',
    tests: ['buffers_buffer-data-array-buffer'],
  },
  {
    cause: 'STENCIL_INDEX has been removed, and RGBA8 and the colour spaces added',
    tests: ['context_constants-and-properties', 'more_conformance_constants'],
  },
  {
    cause: 'deleting a buffer now detaches it from the bound vertex array',
    tests: ['extensions_oes-vertex-array-object'],
  },
  {
    cause: 'gl_FragColor now goes to every draw buffer only in a shader with the #extension',
    tests: ['extensions_webgl-draw-buffers'],
  },
  {
    cause: 'a backslash may now continue a line',
    tests: ['glsl_misc_shader-with-define-line-continuation.frag'],
  },
  { cause: 'names may now hold two underscores', tests: ['glsl_misc_shader-with-reserved-words'] },
  { cause: 'shaderSource now takes any character', tests: ['misc_invalid-passed-params'] },
  { cause: 'binding a deleted object is now an error', tests: ['misc_object-deletion-behaviour'] },
  {
    cause: 'front and back stencil settings now have to agree only during a stencil test',
    tests: ['misc_webgl-specific'],
  },
  {
    cause: 'vertexAttribPointer now takes no buffer if the offset is 0',
    tests: ['more_functions_vertexAttribPointerBadArgs'],
  },
  { cause: 'a failed link now stops the current program', tests: ['programs_program-test'] },

  // Faults of the port, and what it lacks of a browser.
  {
    cause: 'the port requires huge shaders to compile, where the original only forbids a crash',
    tests: [
      'glsl_bugs_complex-glsl-does-not-crash',
      'glsl_bugs_long-expressions-should-not-crash',
      'glsl_bugs_nested-functions-should-not-crash',
    ],
  },
  {
    cause: "the port's 2D canvas cannot draw",
    tests: [
      'canvas_draw-static-webgl-to-multiple-canvas-test',
      'canvas_draw-webgl-to-canvas-test',
      'glsl_samplers_glsl-function-texture2dprojlod',
      'more_functions_copyTexSubImage2D',
    ],
  },
  {
    cause: 'no page is composited, so nothing clears the drawing buffer',
    tests: ['canvas_buffer-offscreen-test', 'canvas_buffer-preserve-test'],
  },
  { cause: "the port's window has no WebGLRenderingContext", tests: ['context_context-type-test'] },
  { cause: 'the port asks for numbers to be `instanceof Number`', tests: ['state_gl-get-calls'] },
  {
    cause: "it tests JavaScript's DataView, by an old draft",
    tests: ['typedarrays_data-view-test'],
  },

  // Where we differ from a browser.
  {
    cause: 'createGL throws for a size over the limit, where a browser shrinks the buffer',
    tests: ['canvas_drawingbuffer-test'],
  },
  {
    cause: "llvmpipe's multisampled triangles leak past the scissor box",
    tests: ['rendering_gl-scissor-test'],
  },
  {
    cause: 'for a small level of the largest texture, Mesa asks for every level and runs out',
    tests: ['textures_texture-size-limit'],
  },
];
