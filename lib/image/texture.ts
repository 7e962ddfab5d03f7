import type { Context, Image } from '..';
import { expectBoolean, expectContext, expectOptions } from '../arguments/expect';
import { OsmesaRangeError } from '../errors';
import { withTightUnpacking } from '../glu/tight-unpacking';
import { decode, type DecodeOptions } from './decode';

export interface TextureOptions extends DecodeOptions {
  /** Whether to make the smaller levels and filter between them. Default true. */
  mipmaps?: boolean;
  /** Whether the picture's bottom row is at t = 0, as GL has it. Default true. */
  flipY?: boolean;
}

export interface Texture {
  /** The name to give `bindTexture` and `deleteTextures`. */
  id: number;
  width: number;
  height: number;
}

function bottomUp({ width, height, data }: Image<Uint8Array>): Uint8Array {
  const rowBytes = 4 * width;
  const flipped = new Uint8Array(data.length);
  for (let y = 0; y < height; y++) {
    flipped.set(data.subarray(y * rowBytes, (y + 1) * rowBytes), (height - 1 - y) * rowBytes);
  }
  return flipped;
}

/**
 * Makes a 2D texture from an image file or its bytes. The binding is left as it was.
 *
 * @example
 * const { id } = await loadTexture(gl, 'earth.jpg');
 * gl.bindTexture(gl.TEXTURE_2D, id);
 * gl.enable(gl.TEXTURE_2D);
 */
export async function loadTexture(
  gl: Context,
  source: string | URL | Uint8Array,
  options: TextureOptions = {},
): Promise<Texture> {
  const where = 'loadTexture';
  expectContext(where, gl);
  expectOptions(where, options, ['mipmaps', 'flipY', 'maxPixels']);
  const mipmaps = expectBoolean(where, 'mipmaps', options.mipmaps ?? true);
  const flipY = expectBoolean(where, 'flipY', options.flipY ?? true);
  const image = await decode(where, source, options.maxPixels);
  const { width, height } = image;
  const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
  if (Math.max(width, height) > largest) {
    const message = `${where}: the image is ${width}×${height}, but a texture's side is at most ${largest}`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  }

  const target = gl.TEXTURE_2D;
  const texels = flipY ? bottomUp(image) : image.data;
  const [previous] = gl.getIntegerv(gl.TEXTURE_BINDING_2D);
  const [id] = gl.genTextures(1);
  gl.bindTexture(target, id);
  try {
    gl.texParameteri(target, gl.GENERATE_MIPMAP, Number(mipmaps));
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, mipmaps ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
    withTightUnpacking(gl, () => {
      gl.texImage2D(target, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    });
  } catch (error) {
    gl.deleteTextures(1, [id]);
    throw error;
  } finally {
    gl.bindTexture(target, previous);
  }
  return { id, width, height };
}
