import type { Context } from '../../index';
import { hasAlpha } from '../claims/without-alpha';
import { findDifference } from '../find-difference';
import type { Difference } from '../outcome';
import { arrayNameOf, type NumberArray } from '../program/arrays';
import { type Call, isOutput } from '../program/call';
import { findCommand, signatureOf } from '../program/commands';
import { nameOf, numberOf } from '../program/enums';
import { arrayOfType } from '../../pixels/types';
import type { PixelOutput } from './judge-pixels';
import { isOn } from './state';

/** Names that an implementation hands out, counts that have a judge of their own, and its own affairs. */
const OWN_CHOICE =
  /^(gen|checkFramebufferStatus|getString|getError|get\w*Pointerv|getQueryObject|getCompressed|areTexturesResident|mapBuffer)/;
const IMPLEMENTATION_STATE =
  /^MAX_|_BITS$|(SIZE|WIDTH)_(RANGE|GRANULARITY)$|^SAMPLE(S|_BUFFERS)$|^AUX_BUFFERS$|COMPRESSED|RESIDENT|(RED|GREEN|BLUE|ALPHA|LUMINANCE|INTENSITY|DEPTH|STENCIL)_SIZE$|^RENDERBUFFER_SAMPLES$|^POINT_SIZE_MAX$/;
const MASKS = /(WRITE|VALUE_)MASK$/;
const NORMALIZED =
  /(?<!MAP)_COLOR$|(COLOR|DEPTH|ACCUM)_CLEAR_VALUE|AMBIENT|DIFFUSE|SPECULAR|EMISSION|TEST_REF|_TO_[RGBA]$|^DEPTH_RANGE|^CURRENT_NORMAL/;
const RELATIVE_TOLERANCE = 1e-4;
const NEAR_HALF = 1e-3;
/** The nudged references were given other values for these. */
const NUDGED_STATE = /^POLYGON_OFFSET_/;

function namedArgument(call: Call, parameterName: RegExp): string | undefined {
  const { parameters } = signatureOf(call);
  const at = parameters.findIndex(({ name, kind }) => kind === 'enum' && parameterName.test(name));
  return at < 0 ? undefined : nameOf(numberOf(call[at + 1]), parameters[at]);
}

function stateNameOf(call: Call): string {
  return namedArgument(call, /^(pname|map)$/) ?? '';
}

/** Whether all implementations must answer this call alike. It must not have been made yet. */
export function hasOneAnswer(gl: Context, call: Call): boolean {
  const [name] = call;
  if (name === 'renderMode') return gl.getIntegerv(gl.RENDER_MODE)[0] === gl.RENDER;
  const state = stateNameOf(call);
  if (state === 'COLOR_WRITEMASK' && !hasAlpha(gl)) return false;
  if (OWN_CHOICE.test(name) || IMPLEMENTATION_STATE.test(state)) return false;
  return (
    !/^CURRENT_RASTER_(?!POSITION_VALID)/.test(state) || isOn(gl, 'CURRENT_RASTER_POSITION_VALID')
  );
}

/** The call that gives as reals what `call` rounds to integers, if there is one. */
export function unroundedQuery(call: Call): Call | undefined {
  const name = call[0] === 'getIntegerv' ? 'getFloatv' : call[0].replace(/iv$/, 'fv');
  const output = call[call.length - 1];
  if (name === call[0] || !findCommand(name) || !isOutput(output)) return undefined;
  return [name, ...call.slice(1, -1), { out: 'Float32Array', length: output.length }];
}

/** The other integers that reals may round to, where they lie halfway. */
export function otherRoundings(integers: NumberArray, reals: NumberArray): NumberArray {
  return integers.map((integer, at) => {
    const gap = reals[at] - integer;
    return Math.abs(Math.abs(gap) - 0.5) < NEAR_HALF ? integer + Math.sign(gap) : integer;
  });
}

export function pixelOutputOf(call: Call): PixelOutput | undefined {
  const [format, type] = [namedArgument(call, /^format$/), namedArgument(call, /^type$/)];
  if (!format || !type || !arrayOfType(type)) return undefined;
  const [x, y, width, height] = call.slice(1, 5).map((value) => Math.trunc(numberOf(value)));
  return { format, type, rectangle: call[0] === 'readPixels' ? [x, y, width, height] : undefined };
}

export function judgeResult(expected: unknown, returned: unknown): Difference | undefined {
  if (typeof expected !== 'number' && typeof expected !== 'boolean') return undefined;
  if (returned !== null && Number(returned) === Number(expected)) return undefined;
  return { what: 'result', expected: [expected], actual: [(returned ?? null) as number | null] };
}

function slackOf(state: string, array: NumberArray, value: number): number {
  const isReal = arrayNameOf(array).startsWith('Float');
  if (NORMALIZED.test(state) && array.BYTES_PER_ELEMENT > 1) {
    return (isReal ? 1 : 2 ** (8 * array.BYTES_PER_ELEMENT)) / 255;
  }
  return isReal ? RELATIVE_TOLERANCE * Math.max(1, Math.abs(value)) : 0;
}

/** Colours may be kept in eight bits, and a mask may be cut down to the bits of its buffer. */
export function judgeState(
  call: Call,
  expected: readonly NumberArray[],
  actual: NumberArray,
): Difference | undefined {
  const state = stateNameOf(call);
  const cut = (values: NumberArray): ArrayLike<number> =>
    MASKS.test(state)
      ? Array.from(values, (mask) => (mask < 0 || mask >= 2 ** 31 ? 255 : mask & 255))
      : values;
  return findDifference({
    what: 'output',
    expected: (NUDGED_STATE.test(state) && arrayNameOf(actual).startsWith('Float')
      ? [expected[0]]
      : expected
    ).map(cut),
    actual: cut(actual),
    tolerance: (_, value) => slackOf(state, actual, value),
  });
}
