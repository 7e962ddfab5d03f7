import { expand } from './expand';

/** The registry's features that make up the public API. */
export const features = expand('GL_VERSION_1_{0..5} GL_ARB_imaging');

/** Later commands that only the addon calls. */
export const internalCommands = expand(`
  gl{Create,Delete,Compile,Attach}Shader glShaderSource gl{Create,Link,Use,Delete}Program
  glGetUniformLocation glUniform{1i,4fv} glVertexAttrib{1f,3fv,Pointer} gl{En,Dis}ableVertexAttribArray
  glBindAttribLocation
  glGenVertexArrays glBindVertexArray glGetMultisamplefv
  glCreateTextures glTextureStorage2D glTextureStorage2DMultisample glTextureSubImage2D
  glGetTextureSubImage glClearTexImage glBindTextureUnit
  glCreateFramebuffers glBindFramebuffer glBlitNamedFramebuffer glCheckNamedFramebufferStatus
  glFramebufferTexture2D glNamedFramebuffer{DrawBuffers,DrawBuffer,ReadBuffer}`);

/** Later constants that only the addon uses. */
export const internalConstants = expand(`
  GL_{VERTEX,FRAGMENT}_SHADER GL_VERTEX_PROGRAM_TWO_SIDE
  GL_POINT_SPRITE GL_SAMPLE_POSITION GL_COMPRESSED_RGB{,A}_FXT1_3DFX
  GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RGBA_S3TC_DXT5_EXT
  GL_R8 GL_R32F GL_RGBA32F GL_TEXTURE_2D_MULTISAMPLE GL_PACK_INVERT_MESA GL_MATRIX0_ARB
  GL_CURRENT_MATRIX{,_STACK_DEPTH}_ARB GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB
  GL_DEPTH_STENCIL GL_DEPTH{24,32F}_STENCIL8 GL_UNSIGNED_INT_24_8 GL_FLOAT_32_UNSIGNED_INT_24_8_REV
  GL_{READ,DRAW}_FRAMEBUFFER GL_FRAMEBUFFER_COMPLETE GL_COLOR_ATTACHMENT0
  GL_{DEPTH,STENCIL}_ATTACHMENT GL_MAX_SAMPLES GL_CONTEXT_FLAGS
  GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT`);
