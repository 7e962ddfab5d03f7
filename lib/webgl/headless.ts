import { outOfRange } from '../errors';
import type { WebGL2RenderingContext, WebGLRenderingContext } from '../generated/webgl/contexts';
import { canvasFor } from './canvas';
import { tolerateNullObjects } from './null-objects';
import type { WebGLContextAttributes } from './objects';

/** What headless-gl's contexts have besides. */
export interface HeadlessMethods {
  resize(width: number, height: number): void;
  destroy(): void;
}

/**
 * Makes a context as headless-gl does, so without antialiasing unless that is asked for. It throws
 * where that gives `null`.
 *
 * @example
 * const gl = createGL(640, 480, { preserveDrawingBuffer: true });
 * gl.getExtension('STACKGL_destroy_context')?.destroy();
 */
export function createGL(
  width: number,
  height: number,
  attributes: WebGLContextAttributes & { createWebGL2Context: true },
): WebGL2RenderingContext & HeadlessMethods;
export function createGL(
  width: number,
  height: number,
  attributes?: WebGLContextAttributes & { createWebGL2Context?: boolean },
): WebGLRenderingContext & HeadlessMethods;
export function createGL(
  width: number,
  height: number,
  attributes?: WebGLContextAttributes & { createWebGL2Context?: boolean },
): object {
  const canvas = canvasFor('createGL', Math.trunc(width), Math.trunc(height));
  const given = { ...attributes, antialias: attributes?.antialias ?? false };
  const gl = (
    attributes?.createWebGL2Context
      ? canvas.getContext('webgl2', given)
      : canvas.getContext('webgl', given)
  ) as object;
  tolerateNullObjects(gl);
  const destroy = (): void => canvas.destroy();
  const resize = (across: number, up: number): void => {
    if (across < 0 || up < 0)
      throw outOfRange('resize', 'width and height', '0 or more', Math.min(across, up));
    canvas.resize(across | 0, up | 0);
  };
  canvas.session?.lasting
    .set('STACKGL_destroy_context', { destroy })
    .set('STACKGL_resize_drawingbuffer', { resize });
  return Object.defineProperties(gl, { destroy: { value: destroy }, resize: { value: resize } });
}
