// Image elements, `ImageData` and bitmaps, which jsdom lacks.
import type { DOMWindow } from 'jsdom';
import { bytesAt } from './files';
import { decodeImage, PICTURE, type Picture, pictureOf } from './product';

const NO_PICTURE: Picture = { width: 0, height: 0, channels: 4, data: new Uint8Array(0) };
/** By address. */
const decoded = new Map<string, Picture>();

async function decodeAt(address: string): Promise<void> {
  if (!decoded.has(address)) decoded.set(address, await decodeImage(bytesAt(address)));
}

/** A browser has the images of the markup before its `load` event, which jsdom cannot delay. */
export async function decodeImagesIn(markup: string, base: string): Promise<void> {
  decoded.clear();
  for (const [, source] of markup.matchAll(/<img[^>]*\ssrc="([^"]+)"/g))
    await decodeAt(new URL(source, base).href).catch(() => undefined);
}

export class PixelData {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;

  constructor(first: Uint8ClampedArray | number, second: number, third?: number) {
    const isBlank = typeof first === 'number';
    this.data = isBlank ? new Uint8ClampedArray(4 * first * second) : first;
    this.width = isBlank ? first : second;
    this.height = third ?? this.data.length / (4 * this.width);
  }
}

class Bitmap {
  constructor(
    public picture: Picture,
    readonly isPremultiplied: boolean,
  ) {}

  get width(): number {
    return this.picture.width;
  }

  get height(): number {
    return this.picture.height;
  }

  close(): void {
    this.picture = NO_PICTURE;
  }

  [PICTURE](): Picture {
    return this.picture;
  }
}

async function createImageBitmap(
  source: unknown,
  { imageOrientation = 'none', premultiplyAlpha = 'default' } = {},
): Promise<Bitmap> {
  const { width, height, data } =
    source instanceof Blob
      ? await decodeImage(await source.arrayBuffer())
      : pictureOf('createImageBitmap', source);
  const isPremultiplied = premultiplyAlpha !== 'none';
  const power =
    Number(isPremultiplied) - Number(source instanceof Bitmap && source.isPremultiplied);
  const result = new Uint8ClampedArray(data.length);
  for (let y = 0; y < height; y++) {
    const start = 4 * width * (imageOrientation === 'flipY' ? height - 1 - y : y);
    result.set(data.subarray(start, start + 4 * width), 4 * width * y);
  }
  for (let at = 0; at < result.length; at++)
    if (at % 4 < 3) result[at] *= (result[at | 3] / 255) ** power;
  return new Bitmap({ width, height, channels: 4, data: result, isBitmap: true }, isPremultiplied);
}

export function installImages(window: DOMWindow): void {
  const { prototype } = window.HTMLImageElement;
  const pictureIn = (image: HTMLImageElement): Picture => decoded.get(image.src) ?? NO_PICTURE;

  function load(image: HTMLImageElement): void {
    const announce = (type: string): void => void image.dispatchEvent(new window.Event(type));
    decodeAt(image.src).then(
      () => window.setTimeout(announce, 0, 'load'),
      () => window.setTimeout(announce, 0, 'error'),
    );
  }

  Object.defineProperty(prototype, 'src', {
    set(this: HTMLImageElement, source: string) {
      this.setAttribute('src', source);
      load(this);
    },
  });
  for (const [side, natural] of [
    ['width', 'naturalWidth'],
    ['height', 'naturalHeight'],
  ] as const) {
    Object.defineProperty(prototype, side, {
      get(this: HTMLImageElement) {
        return Number(this.getAttribute(side) ?? this[natural]);
      },
    });
    Object.defineProperty(prototype, natural, {
      get(this: HTMLImageElement) {
        return pictureIn(this)[side];
      },
    });
  }
  Object.assign(prototype, {
    [PICTURE](this: HTMLImageElement): Picture {
      return pictureIn(this);
    },
  });
  Object.assign(window, { ImageData: PixelData, ImageBitmap: Bitmap, createImageBitmap });
  window.addEventListener('DOMContentLoaded', () =>
    window.document.querySelectorAll<HTMLImageElement>('img[onload]').forEach(load),
  );
}
