import type { Context } from '..';
import { expectContext, expectInteger } from '../arguments/expect';
import { wrongType } from '../errors';
import { ClientImage } from './client-image';
import { withTightUnpacking } from './pixel-store';
import { requireMemory } from './require-memory';
import { resample } from './resample';
import { joinFields, texelLayout } from './texel-layout';

const WHERE = 'build2DMipmaps';
const LARGEST_INT = 2 ** 31 - 1;

/** A size halfway between two powers goes up. */
function nearestPowerOfTwo(size: number): number {
  const below = 2 ** (31 - Math.clz32(size));
  return size >= 1.5 * below ? 2 * below : below;
}

const halve = (size: number): number => Math.max(size / 2, 1);

/**
 * Scales an image to the nearest powers of two that fit, and loads it into the bound texture with
 * every smaller level down to 1×1. The parameters are those of `texImage2D`, less level and border.
 * It throws if memory is short.
 */
export function build2DMipmaps(
  gl: Context,
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  format: number,
  type: number,
  data: ArrayBufferView,
): void {
  expectContext(WHERE, gl);
  expectInteger(WHERE, 'target', target, 0, LARGEST_INT);
  expectInteger(WHERE, 'internalFormat', internalFormat, 0, LARGEST_INT);
  expectInteger(WHERE, 'width', width, 1, LARGEST_INT);
  expectInteger(WHERE, 'height', height, 1, LARGEST_INT);
  const layout = texelLayout(WHERE, format, type);
  if (!ArrayBuffer.isView(data)) throw wrongType(WHERE, 'data', 'a typed array or DataView', data);

  let [across, down] = [width, height].map(nearestPowerOfTwo);
  const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
  // Between begin and end there is no answer, and getError would not tell of the error.
  if (!(largest > 0)) return;
  while (Math.max(across, down) > largest) [across, down] = [across, down].map(halve);

  const source = new ClientImage(gl, 'UNPACK', layout, width, height);
  source.expectRoom(WHERE, 'data', data);
  requireMemory(WHERE, `a ${across}×${down} texture`, gl, () => {
    let raster = source.read(data);
    withTightUnpacking(gl, () => {
      for (let level = 0; ; level++) {
        const scaled = resample(raster, across, down);
        const texels = joinFields(layout, scaled.values);
        gl.texImage2D(target, level, internalFormat, across, down, 0, format, type, texels);
        if (across === 1 && down === 1) return;
        raster = scaled;
        [across, down] = [across, down].map(halve);
      }
    });
  });
}
