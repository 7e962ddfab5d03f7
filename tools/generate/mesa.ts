/** What the addon itself needs of Mesa, beyond the commands and constants of the APIs. */

// prettier-ignore
export const internalCommands = [
  'glCreateShader', 'glDeleteShader', 'glCompileShader', 'glAttachShader', 'glShaderSource',
  'glCreateProgram', 'glLinkProgram', 'glUseProgram', 'glDeleteProgram', 'glGetUniformLocation',
  'glUniform1i', 'glUniform4fv', 'glVertexAttrib1f', 'glVertexAttrib3fv', 'glVertexAttribPointer',
  'glEnableVertexAttribArray', 'glDisableVertexAttribArray', 'glBindAttribLocation',
  'glGenVertexArrays', 'glBindVertexArray', 'glGetMultisamplefv', 'glCreateTextures',
  'glTextureStorage2D', 'glTextureStorage2DMultisample', 'glTextureSubImage2D',
  'glGetTextureSubImage', 'glClearTexImage', 'glBindTextureUnit', 'glCreateFramebuffers',
  'glBlitNamedFramebuffer', 'glCheckNamedFramebufferStatus', 'glNamedFramebufferDrawBuffers',
  'glNamedFramebufferDrawBuffer', 'glNamedFramebufferReadBuffer', 'glCreateSamplers',
  'glBindSampler', 'glSamplerParameterfv', 'glVertexAttribIPointer', 'glDrawArraysInstanced',
  'glDrawElementsInstanced', 'glGetVertexAttribiv', 'glMapBufferRange', 'glGetShaderInfoLog',
  'glGetProgramInfoLog', 'glGetActiveAttrib', 'glGetActiveUniform', 'glGetActiveUniformBlockName',
  'glGetTransformFeedbackVarying', 'glTransformFeedbackVaryings',
];

// prettier-ignore
export const internalConstants = [
  'GL_VERTEX_SHADER', 'GL_FRAGMENT_SHADER', 'GL_VERTEX_PROGRAM_TWO_SIDE', 'GL_SAMPLE_POSITION',
  'GL_COMPRESSED_RGB_FXT1_3DFX', 'GL_COMPRESSED_RGBA_FXT1_3DFX', 'GL_R8', 'GL_R32F', 'GL_RGBA32F',
  'GL_TEXTURE_2D_MULTISAMPLE', 'GL_PACK_INVERT_MESA', 'GL_MATRIX0_ARB', 'GL_CURRENT_MATRIX_ARB',
  'GL_CURRENT_MATRIX_STACK_DEPTH_ARB', 'GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB',
  'GL_DEPTH32F_STENCIL8', 'GL_FLOAT_32_UNSIGNED_INT_24_8_REV', 'GL_CONTEXT_FLAGS',
  'GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT', 'GL_INDEX',
];
