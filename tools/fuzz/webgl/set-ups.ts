// Valid calls that bring a WebGL context into a state in which others reach Mesa.

/** `o` holds three objects of each class. */
export const OBJECTS = `o = Object.fromEntries(['Buffer', 'Framebuffer', 'Program', 'Query', 'Renderbuffer', 'Sampler', 'Texture', 'TransformFeedback', 'VertexArray'].map((kind) => [kind, [0, 1, 2].map(() => gl['create' + kind]?.())]))`;

const VERTEX =
  'attribute vec4 p; uniform mat4 m; varying vec4 v; void main() { v = m * p; gl_Position = p; gl_PointSize = 9. * p.x; }';
const FRAGMENT =
  'precision mediump float; uniform sampler2D s; uniform vec4 c[2]; varying vec4 v; void main() { gl_FragColor = texture2D(s, v.xy) + c[0] + c[1]; }';

export const PROGRAM: readonly string[] = [
  'o.Shader = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((stage) => gl.createShader(stage))',
  ...[VERTEX, FRAGMENT].map(
    (source, at) =>
      `gl.shaderSource(o.Shader[${at}], '${source}'), gl.compileShader(o.Shader[${at}]), gl.attachShader(o.Program[0], o.Shader[${at}])`,
  ),
  "gl.transformFeedbackVaryings?.(o.Program[0], ['v'], gl.SEPARATE_ATTRIBS)",
  'gl.linkProgram(o.Program[0]), gl.useProgram(o.Program[0])',
  "o.UniformLocation = ['m', 's', 'c'].map((name) => gl.getUniformLocation(o.Program[0], name)), o.Sync = [gl.fenceSync?.(0x9117, 0)]",
];

/** A method's name and its arguments. */
export type Call = readonly [method: string, ...values: string[]];

const calls = (...lines: string[]): Call[] =>
  lines.map((line) => line.split(' ') as unknown as Call);
const bytes = (count: number): string => `fenced(Uint8Array,${count},noise)`;
const RGBA = 'gl.RGBA gl.UNSIGNED_BYTE';

const VERTICES = calls(
  'bindBuffer gl.ARRAY_BUFFER o.Buffer[0]',
  'bufferData gl.ARRAY_BUFFER fenced(Float32Array,32,noise) gl.STATIC_DRAW',
  'vertexAttribPointer 0 4 gl.FLOAT false 0 0',
  'enableVertexAttribArray 0',
  'bindBuffer gl.ELEMENT_ARRAY_BUFFER o.Buffer[1]',
  'bufferData gl.ELEMENT_ARRAY_BUFFER fenced(Uint16Array,12,ramp) gl.STATIC_DRAW',
);
const TEXTURE = calls(
  'bindTexture gl.TEXTURE_2D o.Texture[0]',
  `texImage2D gl.TEXTURE_2D 0 gl.RGBA 4 4 0 ${RGBA} ${bytes(64)}`,
);

export const COMMON: readonly Call[][] = [
  [
    ...VERTICES,
    ...calls('drawArrays gl.TRIANGLES 0 6', 'drawElements gl.POINTS 12 gl.UNSIGNED_SHORT 0'),
  ],
  [
    ...TEXTURE,
    ...calls(
      `texSubImage2D gl.TEXTURE_2D 0 1 1 2 2 ${RGBA} ${bytes(16)}`,
      'generateMipmap gl.TEXTURE_2D',
    ),
  ],
  [
    ...TEXTURE,
    ...calls(
      'copyTexSubImage2D gl.TEXTURE_2D 0 0 0 1 1 2 2',
      'copyTexImage2D gl.TEXTURE_2D 0 gl.RGB 0 0 4 4 0',
    ),
  ],
  calls(
    'pixelStorei gl.UNPACK_FLIP_Y_WEBGL 1',
    `texImage2D gl.TEXTURE_2D 0 gl.RGBA ${RGBA} {width:2,height:2,data:${bytes(16)}}`,
    'pixelStorei gl.UNPACK_FLIP_Y_WEBGL 0',
  ),
  calls(
    `compressedTexImage2D gl.TEXTURE_2D 0 0x83f0 4 4 0 ${bytes(8)}`,
    `compressedTexSubImage2D gl.TEXTURE_2D 0 0 0 4 4 0x83f0 ${bytes(8)}`,
  ),
  [
    ...TEXTURE,
    ...calls(
      'bindTexture gl.TEXTURE_2D null',
      'bindFramebuffer gl.FRAMEBUFFER o.Framebuffer[0]',
      'framebufferTexture2D gl.FRAMEBUFFER gl.COLOR_ATTACHMENT0 gl.TEXTURE_2D o.Texture[0] 0',
      'bindRenderbuffer gl.RENDERBUFFER o.Renderbuffer[0]',
      'renderbufferStorage gl.RENDERBUFFER gl.DEPTH_STENCIL 4 4',
      'framebufferRenderbuffer gl.FRAMEBUFFER gl.DEPTH_STENCIL_ATTACHMENT gl.RENDERBUFFER o.Renderbuffer[0]',
    ),
  ],
  calls('bindFramebuffer gl.FRAMEBUFFER null', 'viewport 0 0 8 8', 'clear 0x4500'),
  calls('pixelStorei gl.PACK_ALIGNMENT 4', `readPixels 0 0 3 3 ${RGBA} ${bytes(36)}`),
  calls(
    'uniform4fv o.UniformLocation[2] fenced(Float32Array,8,noise)',
    'uniformMatrix4fv o.UniformLocation[0] false fenced(Float32Array,16,noise)',
  ),
];

export const LATER: readonly Call[][] = [
  calls(
    'bindTexture gl.TEXTURE_3D o.Texture[1]',
    'pixelStorei gl.UNPACK_IMAGE_HEIGHT 0',
    'pixelStorei gl.UNPACK_SKIP_IMAGES 0',
    `texImage3D gl.TEXTURE_3D 0 gl.RGBA8 2 2 2 0 ${RGBA} ${bytes(32)}`,
    'copyTexSubImage3D gl.TEXTURE_3D 0 0 0 1 0 0 2 2',
    'framebufferTextureLayer gl.FRAMEBUFFER gl.COLOR_ATTACHMENT0 o.Texture[1] 0 1',
  ),
  calls(
    'bindTexture gl.TEXTURE_2D_ARRAY o.Texture[2]',
    'texStorage3D gl.TEXTURE_2D_ARRAY 2 gl.DEPTH24_STENCIL8 4 4 2',
  ),
  calls(
    'bindBuffer gl.PIXEL_PACK_BUFFER o.Buffer[2]',
    'bufferData gl.PIXEL_PACK_BUFFER 64 gl.STREAM_READ',
    'pixelStorei gl.PACK_ROW_LENGTH 0',
    'pixelStorei gl.PACK_SKIP_ROWS 0',
    `readPixels 0 0 4 4 ${RGBA} 0`,
    `getBufferSubData gl.PIXEL_PACK_BUFFER 0 ${bytes(64)} 0 0`,
    'bindBuffer gl.PIXEL_PACK_BUFFER null',
  ),
  calls(
    'bindBuffer gl.PIXEL_UNPACK_BUFFER o.Buffer[0]',
    'pixelStorei gl.UNPACK_ROW_LENGTH 0',
    'pixelStorei gl.UNPACK_SKIP_ROWS 0',
    `texImage2D gl.TEXTURE_2D 0 gl.RGBA8 4 4 0 ${RGBA} 0`,
    'bindBuffer gl.PIXEL_UNPACK_BUFFER null',
  ),
  [
    ...VERTICES,
    ...calls(
      'bindBufferBase gl.TRANSFORM_FEEDBACK_BUFFER 0 o.Buffer[2]',
      'bufferData gl.TRANSFORM_FEEDBACK_BUFFER 64 gl.STREAM_COPY',
      'beginTransformFeedback gl.POINTS',
      'drawArraysInstanced gl.POINTS 0 2 2',
      'endTransformFeedback',
      'bindBufferBase gl.TRANSFORM_FEEDBACK_BUFFER 0 null',
    ),
  ],
  calls(
    'beginQuery gl.ANY_SAMPLES_PASSED o.Query[0]',
    'drawElementsInstanced gl.LINES 6 gl.UNSIGNED_SHORT 0 2',
    'endQuery gl.ANY_SAMPLES_PASSED',
  ),
  calls(
    'bindFramebuffer gl.READ_FRAMEBUFFER o.Framebuffer[0]',
    'blitFramebuffer 0 0 4 4 0 0 8 8 gl.COLOR_BUFFER_BIT gl.LINEAR',
  ),
];
