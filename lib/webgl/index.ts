export { WebGL2RenderingContext, WebGLRenderingContext } from '../generated/webgl/contexts';
export { installGlobals } from './browser/globals';
export { type Canvas, createCanvas } from './canvas';
export { createGL } from './headless';
export {
  WebGLActiveInfo,
  WebGLBuffer,
  type WebGLContextAttributes,
  WebGLFramebuffer,
  WebGLProgram,
  WebGLQuery,
  WebGLRenderbuffer,
  WebGLSampler,
  WebGLShader,
  WebGLShaderPrecisionFormat,
  WebGLSync,
  WebGLTexture,
  WebGLTransformFeedback,
  WebGLUniformLocation,
  WebGLVertexArrayObject,
} from './objects';
export { WebGLContextEvent } from './session';
