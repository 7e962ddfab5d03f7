// A texture may keep more or fewer bits than its internal format names (section 3.8.1).
import type { Context } from '../../index';
import type { Call } from '../program/call';
import { nameOf, numberOf } from '../program/enums';

/** The bits of red, green, blue and alpha, for the formats that name fewer than 8. */
const COARSE_FORMATS: Readonly<Record<string, readonly number[]>> = {
  R3_G3_B2: [3, 3, 2, 8],
  RGB4: [4, 4, 4, 8],
  RGB5: [5, 5, 5, 8],
  RGBA2: [2, 2, 2, 2],
  RGBA4: [4, 4, 4, 4],
  RGB5_A1: [5, 5, 5, 1],
  RGB10_A2: [8, 8, 8, 2],
  ALPHA4: [8, 8, 8, 4],
  LUMINANCE4: [4, 8, 8, 8],
  LUMINANCE4_ALPHA4: [4, 8, 8, 4],
  LUMINANCE6_ALPHA2: [6, 8, 8, 2],
  LUMINANCE12_ALPHA4: [8, 8, 8, 4],
  INTENSITY4: [4, 8, 8, 8],
};

function formatOf(gl: Context, [name, ...values]: Call): number | undefined {
  if (!/^(copyT|t)ex(Sub)?Image/.test(name)) return undefined;
  const [target, level, format] = values.slice(0, 3).map(numberOf);
  if (!name.includes('Sub')) return format;
  return gl.getTexLevelParameteriv(target, level, gl.TEXTURE_INTERNAL_FORMAT)[0];
}

/** The step between the values of each component, if a call stores texels in a coarse format. */
export function texelSteps(gl: Context, call: Call): number[] | undefined {
  const format = formatOf(gl, call);
  const bits = format ? COARSE_FORMATS[nameOf(format) ?? ''] : undefined;
  return bits?.map((count) => (count < 8 ? 1 / (2 ** count - 1) : 0));
}
