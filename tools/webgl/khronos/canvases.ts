// Puts one of our canvases behind each canvas element.
import type { DOMWindow } from 'jsdom';
import { PNG } from 'pngjs';
import type { Canvas } from '../../../lib/webgl';
import { PixelData } from './images';
import { PICTURE, type Picture, pictureOf, webgl } from './product';

const EVENTS = ['webglcontextlost', 'webglcontextrestored', 'webglcontextcreationerror'];

/** Pages use a 2D context to make `ImageData`, and an image of that. Any drawing is `refused`. */
function pixelHolder(pixels: PixelData, refused: () => never): object {
  const members = {
    createImageData: (width: number, height: number): PixelData => new PixelData(width, height),
    putImageData({ width, height, data }: PixelData, x: number, y: number): void {
      if (x !== 0 || y !== 0 || width !== pixels.width || height !== pixels.height) refused();
      pixels.data.set(data);
    },
  };
  return new Proxy(members, { get: (_, name) => Reflect.get(members, name) ?? refused() });
}

/** Gives the function that destroys the canvases. */
export function installCanvases(window: DOMWindow, onDrawing2d: () => never): () => void {
  const { prototype } = window.HTMLCanvasElement;
  const canvases = new Map<HTMLCanvasElement, Canvas>();
  const held = new WeakMap<HTMLCanvasElement, PixelData>();

  function canvasOf(element: HTMLCanvasElement): Canvas {
    const known = canvases.get(element);
    if (known) return known;
    const { width, height } = element;
    const canvas = Object.assign(webgl.createCanvas(1, 1), { width, height });
    for (const type of EVENTS)
      canvas.addEventListener(type, (event) => {
        const copy = new window.Event(type, { cancelable: true });
        if (!element.dispatchEvent(Object.assign(copy, { statusMessage: '' })))
          event.preventDefault();
      });
    canvases.set(element, canvas);
    return canvas;
  }

  for (const side of ['width', 'height'] as const) {
    const own = Object.getOwnPropertyDescriptor(prototype, side);
    Object.defineProperty(prototype, side, {
      set(this: HTMLCanvasElement, length: number) {
        own?.set?.call(this, length);
        const canvas = canvases.get(this);
        if (canvas) canvas[side] = this[side];
      },
    });
  }

  Object.assign(prototype, {
    getContext(this: HTMLCanvasElement, kind: string, attributes?: unknown): object | null {
      if (kind === '2d') {
        if (canvases.has(this)) return null;
        const pixels = held.get(this) ?? new PixelData(this.width, this.height);
        held.set(this, pixels);
        return pixelHolder(pixels, onDrawing2d);
      }
      if (held.has(this)) return null;
      const context = canvasOf(this).getContext(kind, attributes) as object | null;
      return context && Object.assign(context, { canvas: this });
    },
    toDataURL(this: HTMLCanvasElement): string {
      const { width, height, data } = pictureOf('toDataURL', this);
      const png = Object.assign(new PNG(), { width, height, data: Buffer.from(data) });
      return `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`;
    },
    [PICTURE](this: HTMLCanvasElement): Picture {
      const blank = (): PixelData => new PixelData(this.width, this.height);
      return pictureOf('a canvas', canvases.get(this) ?? held.get(this) ?? blank());
    },
  });
  return () => canvases.forEach((canvas) => canvas.destroy());
}
