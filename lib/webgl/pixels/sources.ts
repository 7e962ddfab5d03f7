// What stands in for a browser's images, canvases and bitmaps.
import { errorFor, viewName, wrongType } from '../../errors';

/** Bytes with straight alpha, top row first. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Grey, grey with alpha, RGB or RGBA. */
  readonly channels: number;
  readonly data: Uint8Array | Uint8ClampedArray;
  /** A bitmap has been flipped and premultiplied as it was made, and is taken as it is. */
  readonly isBitmap?: boolean;
}

/** The method by which a canvas or an image of this package gives its picture. */
export const PICTURE: unique symbol = Symbol('osmesa picture');

interface Source {
  readonly [PICTURE]?: () => Picture;
  readonly width?: number;
  readonly height?: number;
  readonly data?: unknown;
  getContext?(kind: '2d'): { getImageData(...box: number[]): Source } | null;
}

const SOURCES = '{ width, height, data } with bytes, or a canvas';

export function pictureOf(where: string, given: unknown): Picture {
  if (typeof given !== 'object' || given === null) throw wrongType(where, 'source', SOURCES, given);
  const source = given as Source;
  if (source[PICTURE]) return source[PICTURE]();
  const [width, height] = [Number(source.width), Number(source.height)];
  const { data } = source.getContext?.('2d')?.getImageData(0, 0, width, height) ?? source;
  const hasSize = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  if (!hasSize || !viewName(data)?.startsWith('Uint8'))
    throw wrongType(where, 'source', SOURCES, given);
  const bytes = data as Uint8Array;
  const channels = width * height === 0 ? 4 : bytes.length / (width * height);
  if ([1, 2, 3, 4].includes(channels)) return { width, height, channels, data: bytes };
  const message = `${where}: source.data must hold 1 to 4 bytes for each of ${width}×${height} pixels, but has ${bytes.length}`;
  throw errorFor('ERR_OSMESA_ARRAY_TOO_SHORT', message);
}
