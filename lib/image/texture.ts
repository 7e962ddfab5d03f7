import type { Context, Image } from '..';
import { expectBoolean, expectChoice, expectContext, expectOptions } from '../arguments/expect';
import { OsmesaRangeError } from '../errors';
import { expectOutsidePrimitive } from '../glu/outside-primitive';
import { withTightUnpacking } from '../glu/pixel-store';
import { requireMemory } from '../glu/require-memory';
import { flipRows } from '../pixels/flip-rows';
import { allocating } from '../pixels/memory';
import { bleed, halve, isCutOut, isOpaque, premultiply } from './cut-outs';
import { decode, DECODE_OPTIONS, type DecodeOptions, resolveDecodeOptions } from './decode';
import { BYTE_ARRAYS, expectPixels, hasData, type Pixels } from './expect-image';
import { storeChannel } from './formats/format';

export interface TextureOptions extends DecodeOptions {
  /** Whether to make the smaller levels and filter between them. Default true. */
  mipmaps?: boolean;
  /** Whether the picture's bottom row is at t = 0, as GL has it. Default true. */
  flipY?: boolean;
  /** What lies beyond the edges. Default `'repeat'`. */
  wrap?: 'repeat' | 'clamp' | 'mirror';
  /** Multiplies colours by alpha, for `blendFunc(ONE, ONE_MINUS_SRC_ALPHA)`. Default false. */
  premultiplyAlpha?: boolean;
  /**
   * Whether visible colours spread into transparent texels, so that a cut-out has no halo.
   * Default: only for a mipmapped cut-out on transparent black.
   */
  bleed?: boolean;
}

export interface Texture {
  /** The name to give `bindTexture` and `deleteTextures`. */
  id: number;
  width: number;
  height: number;
}

type Settings = Required<Omit<TextureOptions, keyof DecodeOptions | 'bleed'>> &
  Pick<TextureOptions, 'bleed'>;

const WHERE = 'loadTexture';
/** How far from a visible texel a transparent one can be, and still be mixed with it. */
const TRILINEAR_REACH = 4;
const WRAP_MODES = { repeat: 'REPEAT', clamp: 'CLAMP_TO_EDGE', mirror: 'MIRRORED_REPEAT' } as const;

function resolveOptions(options: TextureOptions): Settings {
  const own = ['mipmaps', 'flipY', 'wrap', 'premultiplyAlpha', 'bleed'];
  expectOptions(WHERE, options, [...own, ...DECODE_OPTIONS]);
  return {
    mipmaps: expectBoolean(WHERE, 'mipmaps', options.mipmaps ?? true),
    flipY: expectBoolean(WHERE, 'flipY', options.flipY ?? true),
    wrap: expectChoice(WHERE, 'wrap', options.wrap ?? 'repeat', ['repeat', 'clamp', 'mirror']),
    premultiplyAlpha: expectBoolean(WHERE, 'premultiplyAlpha', options.premultiplyAlpha ?? false),
    bleed: options.bleed === undefined ? undefined : expectBoolean(WHERE, 'bleed', options.bleed),
  };
}

function copyAsRgba(source: unknown): Image {
  const pixels = expectPixels(WHERE, source, BYTE_ARRAYS, 'an image', 2 ** 30);
  const { width, height, channels } = pixels;
  const data = allocating(WHERE, 'a copy of the image', () => new Uint8Array(4 * width * height));
  if (channels === 4) data.set(pixels.data);
  else {
    data.fill(255);
    pixels.data.forEach((value, at) => {
      storeChannel(data, Math.floor(at / channels), at % channels, channels, value);
    });
  }
  return { width, height, channels: 4, data };
}

function expectToFit(gl: Context, { width, height }: Image): void {
  const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
  if (Math.max(width, height) <= largest) return;
  const message = `${WHERE}: the image is ${width}×${height}, but a texture's side is at most ${largest}`;
  throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
}

/** Fills the bound texture, and uses up the image. */
function upload(gl: Context, image: Image, settings: Settings): void {
  const { mipmaps, wrap, premultiplyAlpha } = settings;
  const target = gl.TEXTURE_2D;
  const load = (level: number, { width, height, data }: Image): void =>
    gl.texImage2D(target, level, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, data);

  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, mipmaps ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
  gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl[WRAP_MODES[wrap]]);
  gl.texParameteri(target, gl.TEXTURE_WRAP_T, gl[WRAP_MODES[wrap]]);
  if (settings.flipY) flipRows(image.data, image.height);
  if (premultiplyAlpha) premultiply(image);
  const bleeds = !premultiplyAlpha && (settings.bleed ?? (mipmaps && isCutOut(image)));
  if (!bleeds || isOpaque(image)) {
    gl.texParameteri(target, gl.GENERATE_MIPMAP, Number(mipmaps));
    return load(0, image);
  }
  // GL's own mipmaps would average colours without regard to their alpha.
  for (let level = 0, texels = image; ; level++, texels = halve(texels)) {
    bleed(texels, mipmaps ? TRILINEAR_REACH : 1, wrap === 'repeat');
    load(level, texels);
    if (!mipmaps || texels.width * texels.height === 1) break;
  }
  // For the program's later changes to the texture.
  gl.texParameteri(target, gl.GENERATE_MIPMAP, Number(mipmaps));
}

/**
 * Makes a 2D texture from an image file, a file's bytes, or pixels whose top row is first. The
 * binding is left as it was. It rejects with `ERR_OSMESA_LIMIT` when memory is short, and then
 * leaves no texture behind.
 *
 * @example
 * const { id } = await loadTexture(gl, 'earth.jpg');
 * gl.bindTexture(gl.TEXTURE_2D, id);
 * gl.enable(gl.TEXTURE_2D);
 */
export async function loadTexture(
  gl: Context,
  source: string | URL | Uint8Array | ArrayBuffer | Pixels,
  options: TextureOptions = {},
): Promise<Texture> {
  expectContext(WHERE, gl);
  const settings = resolveOptions(options);
  const decoding = resolveDecodeOptions(WHERE, options);
  const image = hasData(source) ? copyAsRgba(source) : await decode(WHERE, source, decoding);
  const { width, height } = image;
  expectOutsidePrimitive(WHERE, gl);
  expectToFit(gl, image);

  const [previous] = gl.getIntegerv(gl.TEXTURE_BINDING_2D);
  let id = 0;
  try {
    requireMemory(WHERE, `a ${width}×${height} texture`, gl, () => {
      [id] = gl.genTextures(1);
      gl.bindTexture(gl.TEXTURE_2D, id);
      withTightUnpacking(gl, () => upload(gl, image, settings));
    });
  } catch (error) {
    gl.deleteTextures(1, [id]);
    throw error;
  } finally {
    gl.bindTexture(gl.TEXTURE_2D, previous);
  }
  return { id, width, height };
}
