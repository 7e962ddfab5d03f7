// What loaders use of a browser's images.
import { errorFor } from '../../errors';
import { lazily } from '../lazily';
import { PICTURE, type Picture, pictureOf } from '../pixels/sources';

const NO_PICTURE: Picture = { width: 0, height: 0, channels: 4, data: new Uint8Array(0) };

async function decode(source: string | URL | Uint8Array, ignoreProfile = false): Promise<Picture> {
  const { decodeImage } = lazily<typeof import('../../image/decode')>('../image/decode');
  return decodeImage(source, { ignoreProfile });
}

async function fetched(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok)
    throw errorFor('ERR_OSMESA_IMAGE', `cannot read ${url}: status ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

type Handler = ((event: Event) => void) | null;

export class HTMLImageElement extends EventTarget {
  onload: Handler = null;
  onerror: Handler = null;
  complete = false;
  private picture = NO_PICTURE;
  private address = '';
  private loading = Promise.resolve();

  get width(): number {
    return this.picture.width;
  }

  get height(): number {
    return this.picture.height;
  }

  get naturalWidth(): number {
    return this.width;
  }

  get naturalHeight(): number {
    return this.height;
  }

  /** A path, or a URL that is of a file or that `fetch` takes. */
  get src(): string {
    return this.address;
  }

  set src(address: string) {
    this.address = `${address}`;
    this.complete = false;
    const loading = (this.loading = this.load(this.address));
    const finish = (type: 'load' | 'error', error?: unknown): void => {
      if (this.loading !== loading) return;
      this.complete = true;
      const event = Object.assign(new Event(type), { error });
      this.dispatchEvent(event);
      this[`on${type}`]?.(event);
    };
    void loading.then(
      () => finish('load'),
      (error: unknown) => finish('error', error),
    );
  }

  decode(): Promise<void> {
    return this.loading;
  }

  [PICTURE](): Picture {
    return this.picture;
  }

  private async load(address: string): Promise<void> {
    const isFetched = /^(https?|blob|data):/.test(address);
    const picture = await decode(
      isFetched ? await fetched(address) : address.startsWith('file:') ? new URL(address) : address,
    );
    if (this.address === address) this.picture = picture;
  }
}

export class ImageBitmap {
  constructor(private picture: Picture) {}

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
    return { ...this.picture, isBitmap: true };
  }
}

interface BitmapOptions {
  imageOrientation?: string;
  premultiplyAlpha?: string;
  colorSpaceConversion?: string;
  resizeWidth?: number;
  resizeHeight?: number;
}

export async function createImageBitmap(
  source: unknown,
  options: BitmapOptions = {},
): Promise<ImageBitmap> {
  if (typeof options === 'number' || options.resizeWidth || options.resizeHeight)
    throw errorFor('ERR_OSMESA_UNSUPPORTED', 'createImageBitmap: it neither crops nor resizes');
  const picture =
    source instanceof Blob
      ? await decode(
          new Uint8Array(await source.arrayBuffer()),
          options.colorSpaceConversion === 'none',
        )
      : pictureOf('createImageBitmap', source);
  const { width, height, channels } = picture;
  const [data, rowBytes] = [new Uint8Array(picture.data.length), width * channels];
  for (let y = 0; y < height; y++) {
    const start = (options.imageOrientation === 'flipY' ? height - 1 - y : y) * rowBytes;
    data.set(picture.data.subarray(start, start + rowBytes), y * rowBytes);
  }
  if (options.premultiplyAlpha === 'premultiply' && channels % 2 === 0) {
    for (let alpha = channels - 1; alpha < data.length; alpha += channels)
      for (let at = alpha - channels + 1; at < alpha; at++)
        data[at] = Math.round((data[at] * data[alpha]) / 255);
  }
  return new ImageBitmap({ width, height, channels, data });
}

export class ImageData {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;

  constructor(first: Uint8ClampedArray | number, second: number, third?: number) {
    const isBlank = typeof first === 'number';
    this.data = isBlank ? new Uint8ClampedArray(4 * first * second) : first;
    this.width = isBlank ? first : second;
    this.height = isBlank ? second : (third ?? first.length / 4 / second);
  }
}
