import type { CommandApi, HookRow } from '../api';

const uniformKinds = ['1', '2', '3', '4'].flatMap((size) =>
  ['f', 'i', 'ui'].map((type) => size + type),
);
const matrixShapes = ['2', '3', '4', '2x3', '2x4', '3x2', '3x4', '4x2', '4x3'];

/** Mesa gets these as they are. */
// prettier-ignore
const plainCommands = [
  'ActiveTexture', 'AttachShader', 'BeginQuery', 'BeginTransformFeedback', 'BindAttribLocation',
  'BindBuffer', 'BindBufferBase', 'BindBufferRange', 'BindFramebuffer', 'BindRenderbuffer',
  'BindSampler', 'BindTexture', 'BindTransformFeedback', 'BindVertexArray', 'BlendColor',
  'BlendEquationSeparate', 'BlendEquationSeparatei', 'BlendFuncSeparate', 'BlendFuncSeparatei',
  'BlitFramebuffer', 'BufferSubData', 'CheckFramebufferStatus', 'Clear', 'ClearBufferfi',
  'ClearBufferfv', 'ClearBufferiv', 'ClearBufferuiv', 'ClearColor', 'ClearDepthf', 'ClearStencil',
  'ColorMask', 'ColorMaski', 'CompileShader', 'CopyBufferSubData', 'CopyTexSubImage2D',
  'CopyTexSubImage3D', 'CreateProgram', 'CreateShader', 'CullFace', 'DeleteBuffers',
  'DeleteFramebuffers', 'DeleteProgram', 'DeleteQueries', 'DeleteRenderbuffers', 'DeleteSamplers',
  'DeleteShader', 'DeleteTextures', 'DeleteTransformFeedbacks', 'DeleteVertexArrays', 'DepthFunc',
  'DepthMask', 'DepthRangef', 'DetachShader', 'Disable', 'Disablei', 'DisableVertexAttribArray',
  'DrawBuffers', 'Enable', 'Enablei', 'EnableVertexAttribArray', 'EndQuery', 'EndTransformFeedback',
  'Finish', 'Flush', 'FramebufferRenderbuffer', 'FramebufferTexture2D', 'FramebufferTextureLayer',
  'FrontFace', 'GenBuffers', 'GenFramebuffers', 'GenQueries', 'GenRenderbuffers', 'GenSamplers',
  'GenTextures', 'GenTransformFeedbacks', 'GenVertexArrays', 'GenerateMipmap',
  'GetActiveUniformBlockiv', 'GetActiveUniformsiv', 'GetAttribLocation', 'GetFloatv',
  'GetFragDataLocation', 'GetFramebufferAttachmentParameteriv', 'GetIntegeri_v', 'GetIntegerv',
  'GetInternalformativ', 'GetProgramiv', 'GetQueryObjectuiv', 'GetRenderbufferParameteriv',
  'GetShaderiv', 'GetUniformBlockIndex', 'GetUniformLocation', 'GetUniformfv', 'GetUniformiv',
  'GetUniformuiv', 'Hint', 'LineWidth', 'LinkProgram', 'PauseTransformFeedback', 'PixelStorei',
  'PolygonOffset', 'ReadBuffer', 'ResumeTransformFeedback', 'SampleCoverage', 'SamplerParameterf',
  'Scissor', 'StencilFuncSeparate', 'StencilMaskSeparate', 'StencilOpSeparate', 'TexParameterf',
  'UniformBlockBinding', 'UseProgram', 'ValidateProgram', 'VertexAttrib4f', 'VertexAttribDivisor',
  'VertexAttribI4i', 'VertexAttribI4ui', 'Viewport',
  ...uniformKinds.flatMap((kind) => [`Uniform${kind}`, `Uniform${kind}v`]),
  ...matrixShapes.map((shape) => `UniformMatrix${shape}fv`),
];

/**
 * Commands of the addon's own. They stand for those that take an offset or a list of strings as a
 * pointer, or give a string. An input of a fixed length waits in the queue.
 */
const ownCommands = [
  'void AttribFormat(GLuint index, GLint size, GLenum type, GLboolean normalized, GLboolean isInteger, GLsizei stride, GLintptr offset)',
  'void DrawVertices(GLenum mode, GLint first, GLsizei count, GLsizei instances)',
  'void DrawIndexed(GLenum mode, GLsizei count, GLenum type, GLintptr offset, GLsizei instances)',
  'GLdouble LargestIndex(GLsizei count, GLenum type, GLintptr offset, GLboolean restarts)',
  'void ReadBufferData(GLenum target, GLintptr offset, GLsizeiptr size, void *data)',
  'void SetShaderText(GLuint shader, const GLchar *text)',
  'void SetFeedbackVaryings(GLuint program, GLsizei count, const GLchar *names, GLenum mode)',
  'void SetMatrix3(GLint location, const GLfloat *value[9])',
  'void SetMatrix4(GLint location, const GLfloat *value[16])',
  'Text LogOf(GLuint object, GLboolean isProgram)',
  'Text DescribeActive(GLuint program, GLenum list, GLuint index)',
  'Text ExtensionList()',
];

const instead = (...commands: string[]): HookRow<'webgl'>[] => [
  { modes: ['webgl'], kind: 'instead', commands },
];

/** By the header that declares them. */
export const hooks: Record<string, readonly HookRow<'webgl'>[]> = {
  'buffers.h': instead('BufferData', 'LargestIndex', 'ReadBufferData'),
  'context.h': instead('GetError', 'ExtensionList'),
  'draws.h': instead('AttribFormat', 'DrawVertices', 'DrawIndexed'),
  'images.h': instead(
    ...['TexImage2D', 'TexImage3D', 'TexSubImage2D', 'TexSubImage3D', 'ReadPixels'],
    ...['CompressedTexImage2D', 'CompressedTexImage3D'],
    ...['CompressedTexSubImage2D', 'CompressedTexSubImage3D'],
    ...['TexStorage2D', 'TexStorage3D', 'RenderbufferStorageMultisample'],
  ),
  'programs.h': instead(
    ...[
      'SetShaderText',
      'SetFeedbackVaryings',
      'SetMatrix3',
      'SetMatrix4',
      'LogOf',
      'DescribeActive',
    ],
  ),
};

const hooked = Object.values(hooks).flatMap((rows) => rows.flatMap(({ commands }) => commands));
const isOwn = (stem: string): boolean => ownCommands.some((text) => text.includes(` ${stem}(`));

/** No query of a fixed length writes more. */
const MOST_VALUES = '256';
const each = (uses: string[], size: string): [string, string][] => uses.map((use) => [use, size]);

/** C++ for the number of elements behind a pointer, where the registry does not tell. */
export const sizes: readonly [use: string, size: string][] = [
  ...each(
    [
      'BindAttribLocation.name',
      'GetAttribLocation.name',
      'GetFragDataLocation.name',
      'GetUniformLocation.name',
    ],
    'textLength(name)',
  ),
  ['GetUniformBlockIndex.uniformBlockName', 'textLength(uniformBlockName)'],
  ['SetShaderText.text', 'textLength(text)'],
  ['ReadBufferData.data', 'size'],
  ...each(['ClearBufferfv.value', 'ClearBufferiv.value', 'ClearBufferuiv.value'], '4'),
  ...each(['GetFloatv.data', 'GetIntegerv.data', 'GetIntegeri_v.data'], MOST_VALUES),
  ...each(
    [
      'GetFramebufferAttachmentParameteriv',
      'GetProgramiv',
      'GetQueryObjectuiv',
      'GetRenderbufferParameteriv',
      'GetShaderiv',
      'GetUniformfv',
      'GetUniformiv',
      'GetUniformuiv',
    ].map((stem) => `${stem}.params`),
    MOST_VALUES,
  ),
  ['GetActiveUniformBlockiv.params', 'blockValueCount(context, program, uniformBlockIndex)'],
  ['GetActiveUniformsiv.params', 'uniformCount'],
  ...uniformKinds.map((kind): [string, string] => [
    `Uniform${kind}v.value`,
    `int64_t{count} * ${kind[0]}`,
  ]),
  ...matrixShapes.map((shape): [string, string] => [
    `UniformMatrix${shape}fv.value`,
    `int64_t{count} * ${shape[0]} * ${shape.at(-1)}`,
  ]),
];

// prettier-ignore
export const measuredByHook = [
  'BufferData.data', 'TexImage2D.pixels', 'TexImage3D.pixels', 'TexSubImage2D.pixels',
  'TexSubImage3D.pixels', 'ReadPixels.pixels', 'CompressedTexImage2D.data',
  'CompressedTexImage3D.data', 'CompressedTexSubImage2D.data', 'CompressedTexSubImage3D.data',
  'SetFeedbackVaryings.names',
];

// prettier-ignore
const constants = [
  'ACTIVE_ATTRIBUTES', 'ACTIVE_UNIFORMS', 'ACTIVE_UNIFORM_BLOCKS', 'TRANSFORM_FEEDBACK_VARYINGS',
  'UNIFORM_BLOCK_ACTIVE_UNIFORMS', 'INFO_LOG_LENGTH', 'MAP_READ_BIT', 'MAX_VERTEX_ATTRIBS',
  'VERTEX_ATTRIB_ARRAY_ENABLED', 'VERTEX_ATTRIB_ARRAY_BUFFER_BINDING', 'RG', 'RED_INTEGER',
  'RG_INTEGER', 'RGB_INTEGER', 'RGBA_INTEGER', 'HALF_FLOAT', 'HALF_FLOAT_OES',
  'UNSIGNED_INT_10F_11F_11F_REV', 'UNSIGNED_INT_5_9_9_9_REV', 'ANY_SAMPLES_PASSED',
  'ANY_SAMPLES_PASSED_CONSERVATIVE', 'TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN',
];

/** The part of OpenGL ES 3.0 that WebGL is built on. lib/webgl checks its enums. */
export const webgl: CommandApi = {
  name: 'webgl',
  features: [],
  extras: {
    commands: [...plainCommands, ...hooked.filter((stem) => !isOwn(stem))].map(
      (stem) => `gl${stem}`,
    ),
    constants: constants.map((name) => `GL_${name}`),
  },
  ownCommands,
  families: {},
  retained: [],
  nullable: [],
  offsetsInto: {},
  requiredOutputs: [],
  pageNames: {},
  unqueued: ['Finish', 'Flush'],
  specialResults: {},
};
