import type { Context } from '..';
import { expectBoolean, expectContext, expectOptions } from '../arguments/expect';
import { OsmesaError, OsmesaRangeError } from '../errors';
import { requireMemory } from '../glu/require-memory';
import { withTightUnpacking } from '../glu/unpacking';
import { flipRows } from '../pixels/flip-rows';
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

/**
 * Makes a 2D texture from an image file or its bytes. The binding is left as it was.
 * It rejects with `ERR_OSMESA_LIMIT` when memory is short, and then leaves no texture behind.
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
  if (!(largest > 0)) {
    throw new OsmesaError(
      'ERR_OSMESA_STATE',
      `${where}: it cannot be called between begin and end`,
    );
  }
  if (Math.max(width, height) > largest) {
    const message = `${where}: the image is ${width}×${height}, but a texture's side is at most ${largest}`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  }

  const target = gl.TEXTURE_2D;
  const texels = flipY ? flipRows(image.data, height) : image.data;
  const [previous] = gl.getIntegerv(gl.TEXTURE_BINDING_2D);
  let id = 0;
  try {
    requireMemory(where, `a ${width}×${height} texture`, gl, () => {
      [id] = gl.genTextures(1);
      gl.bindTexture(target, id);
      gl.texParameteri(target, gl.GENERATE_MIPMAP, Number(mipmaps));
      gl.texParameteri(
        target,
        gl.TEXTURE_MIN_FILTER,
        mipmaps ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR,
      );
      withTightUnpacking(gl, () => {
        gl.texImage2D(target, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
      });
    });
  } catch (error) {
    gl.deleteTextures(1, [id]);
    throw error;
  } finally {
    gl.bindTexture(target, previous);
  }
  return { id, width, height };
}
