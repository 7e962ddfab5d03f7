import { expectChoice, expectFinite, expectInteger, expectOptions } from '../arguments/expect';
import { constants as c } from '../generated/constants';
import { errorFor, OsmesaError, outOfRange, viewName, wrongType } from '../errors';
import type { ImageSource } from './addon';
import { allocate } from './allocate';
import * as finish from './image-finishing';
import type { ResolvedOptions } from './options';
import { type Allocator, allocators } from './pointers';

/** Rows run from the top down, with no padding. */
export interface Image<Data = Uint8Array> {
  width: number;
  height: number;
  channels: 1 | 3 | 4;
  data: Data;
}

interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface ReadImageOptions {
  /** Default `'rgba'`. Depth comes as floats, everything else as bytes. */
  format?: 'rgba' | 'rgb' | 'grey' | 'depth' | 'stencil' | 'index';
  /** In window coordinates, so `y` counts from the bottom. Default: the whole buffer. */
  region?: Region;
  /** `'unpremultiply'` divides colours by alpha, as PNG expects after blending. Default `'stored'`. */
  alpha?: 'stored' | 'unpremultiply' | 'opaque';
  /** The planes of the projection, to get depth as distance along the view axis. */
  eyeDistance?: finish.Planes;
  /** For an index context: red, green, blue and alpha bytes for each index. */
  palette?: ArrayLike<number>;
  /** An array to fill, in place of a new one. */
  into?: Uint8Array | Uint8ClampedArray | Float32Array;
}

interface Readable extends ImageSource {
  readonly options: Pick<ResolvedOptions, 'colorMode'>;
}

/** Fills `into`, or calls it for an array and returns that. */
type Read = (region: Region, format: number, type: number, into: unknown) => unknown;

const WHERE = 'readImage';
// prettier-ignore
const FORMATS = {
  rgba: [c.RGBA, 4], rgb: [c.RGB, 3], grey: [c.RGBA, 1],
  depth: [c.DEPTH_COMPONENT, 1], stencil: [c.STENCIL_INDEX, 1], index: [c.COLOR_INDEX, 1],
} as const;
type Format = keyof typeof FORMATS;

/** A read fills every byte, so there is no need to clear them first. */
const uninitialisedBytes: Allocator = (bytes) =>
  new Uint8Array(Buffer.allocUnsafeSlow(bytes).buffer);

function regionOf(gl: Readable, region: Region | undefined): Region {
  if (region === undefined) return { x: 0, y: 0, width: gl.width, height: gl.height };
  if (typeof region !== 'object' || !region) throw wrongType(WHERE, 'region', 'an object', region);
  const x = expectInteger(WHERE, 'region.x', region.x, 0, gl.width - 1);
  const y = expectInteger(WHERE, 'region.y', region.y, 0, gl.height - 1);
  const width = expectInteger(WHERE, 'region.width', region.width, 1, gl.width - x);
  const height = expectInteger(WHERE, 'region.height', region.height, 1, gl.height - y);
  return { x, y, width, height };
}

function planesOf(planes: finish.Planes): finish.Planes {
  expectOptions(`${WHERE}: eyeDistance`, planes, ['near', 'far', 'projection']);
  const near = expectFinite(WHERE, 'eyeDistance.near', planes.near);
  const far = expectFinite(WHERE, 'eyeDistance.far', planes.far);
  const { projection = 'perspective' } = planes;
  expectChoice(WHERE, 'eyeDistance.projection', projection, ['perspective', 'orthographic']);
  if (projection === 'perspective' && Math.min(near, far) <= 0) {
    throw outOfRange(WHERE, 'eyeDistance.near and far', 'above 0', Math.min(near, far));
  }
  return { near, far, projection };
}

function paletteOf(palette: ArrayLike<number> | undefined): Uint8Array {
  if (!Array.isArray(palette) && !viewName(palette)?.endsWith('Array')) {
    throw wrongType(WHERE, 'palette', 'an array of RGBA bytes in an index context', palette);
  }
  const { length } = palette as ArrayLike<number>;
  if (!(length > 0 && length <= 1024 && length % 4 === 0)) {
    throw outOfRange(WHERE, 'the length of palette', 'a multiple of 4 from 4 to 1024', length);
  }
  return new Uint8Array(1024).map((_, i) =>
    i < length ? expectInteger(WHERE, `palette[${i}]`, palette?.[i], 0, 255) : 0,
  );
}

function targetOf(into: unknown, format: Format, length: number): Uint8Array | Float32Array {
  const Class = format === 'depth' ? Float32Array : Uint8Array;
  if (viewName(into)?.replace('Clamped', '') !== Class.name) {
    throw wrongType(WHERE, 'into', `a ${Class.name}`, into);
  }
  const given = into as Uint8Array<ArrayBuffer>;
  if (given[length - 1] === undefined) {
    const message = `${WHERE}: into must hold ${length} values, but has ${given.length}`;
    throw errorFor('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }
  const isExact = given.length === length && viewName(into) === Class.name;
  return isExact ? given : new Class(given.buffer, given.byteOffset, length);
}

function expectBuffer({ options, ...source }: Readable, format: Format): void {
  const isThere = {
    depth: source.hasDepth,
    stencil: source.hasStencil,
    index: options.colorMode === 'index',
  }[format as string];
  if (isThere === false) {
    const message = `${WHERE}: the context has no ${format} buffer to read from`;
    throw new OsmesaError('ERR_OSMESA_STATE', message);
  }
  if (!source.hasColor && format !== 'depth' && format !== 'stencil')
    throw new OsmesaError('ERR_OSMESA_STATE', `${WHERE}: the read buffer is NONE`);
}

export function readImage(
  describe: () => Readable,
  options: ReadImageOptions,
  read: Read,
): Image<Uint8Array | Float32Array> {
  expectOptions(WHERE, options, ['format', 'region', 'alpha', 'eyeDistance', 'palette', 'into']);
  const { format = 'rgba', alpha = 'stored', eyeDistance, palette, into, region: wanted } = options;
  // A getter among the options may have changed what there is to read.
  const gl = describe();
  expectChoice(WHERE, 'format', format, Object.keys(FORMATS));
  expectChoice(WHERE, 'alpha', alpha, ['stored', 'unpremultiply', 'opaque']);
  expectBuffer(gl, format);
  if (eyeDistance !== undefined && format !== 'depth') {
    throw outOfRange(WHERE, 'format', "'depth' when eyeDistance is given", format);
  }
  const planes = eyeDistance === undefined ? undefined : planesOf(eyeDistance);
  const isColor = format === 'rgba' || format === 'rgb' || format === 'grey';
  const colors = isColor && gl.options.colorMode === 'index' ? paletteOf(palette) : undefined;
  const region = regionOf(gl, wanted);
  const { width, height } = region;
  const [glFormat, channels] = FORMATS[format];
  const target = into === undefined ? undefined : targetOf(into, format, width * height * channels);

  if (format === 'depth') {
    const fresh = read(region, glFormat, c.FLOAT, target ?? allocators('Float32'));
    const data = (target ?? fresh) as Float32Array;
    if (planes) finish.toEyeDistance(data, planes);
    return { width, height, channels, data };
  }
  const readBytes = (as: number, array?: unknown): Uint8Array => {
    const fresh = read(region, as, c.UNSIGNED_BYTE, array ?? uninitialisedBytes);
    return (array ?? fresh) as Uint8Array;
  };
  if (!isColor || (format === 'rgb' && !colors && alpha !== 'unpremultiply')) {
    return { width, height, channels, data: readBytes(glFormat, target) };
  }
  const inPlace = format === 'rgba' ? (target as Uint8Array | undefined) : undefined;
  const rgba = colors
    ? finish.applyPalette(readBytes(c.COLOR_INDEX), colors, inPlace)
    : readBytes(c.RGBA, inPlace);
  if (alpha === 'unpremultiply') finish.unpremultiply(rgba);
  if (alpha === 'opaque' && format === 'rgba') finish.makeOpaque(rgba);
  if (format === 'rgba') return { width, height, channels, data: rgba };
  const data = (target ??
    allocate('readImage', Uint8Array, width * height * channels)) as Uint8Array;
  (format === 'rgb' ? finish.dropAlpha : finish.toGrey)(rgba, data);
  return { width, height, channels, data };
}
