import { errorFor } from '../../errors';
import { WebGL2RenderingContext, WebGLRenderingContext } from '../../generated/webgl/contexts';
import { createCanvas } from '../canvas';
import { createImageBitmap, HTMLImageElement, ImageBitmap, ImageData } from './images';

const FRAME_MS = 16;
const CANVAS_SIZE = [300, 150] as const;

class ProgressEvent extends Event {
  constructor(type: string, { lengthComputable = false, loaded = 0, total = 0 } = {}) {
    super(type);
    Object.assign(this, { lengthComputable, loaded, total });
  }
}

function createElement(name: string): EventTarget {
  if (name === 'canvas') return createCanvas(...CANVAS_SIZE);
  if (name === 'img') return new HTMLImageElement();
  throw errorFor(
    'ERR_OSMESA_UNSUPPORTED',
    `createElement: there is only canvas and img, not ${name}`,
  );
}

/**
 * Defines the browser's globals that loaders and animation loops reach for, unless they exist.
 * `window` is not among them, since libraries would then take Node.js for a browser.
 */
export function installGlobals(): void {
  const globals = {
    self: globalThis,
    document: { createElement, createElementNS: (_: string, name: string) => createElement(name) },
    requestAnimationFrame: (callback: (time: number) => void) =>
      Number(setTimeout(() => callback(performance.now()), FRAME_MS)),
    cancelAnimationFrame: (id: number) => clearTimeout(id),
    Image: HTMLImageElement,
    ...{ createImageBitmap, HTMLImageElement, ImageBitmap, ImageData, ProgressEvent },
    ...{ WebGLRenderingContext, WebGL2RenderingContext },
  };
  for (const [name, value] of Object.entries(globals)) {
    if (!(name in globalThis))
      Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }
}
