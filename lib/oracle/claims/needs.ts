import { addedIn } from '../../generated/versions';
import { placed } from '../candidate/requests';
import type { Outcome } from '../outcome';
import { type Argument, type Call, isArray, type Surface } from '../program/call';
import { findCommand } from '../program/commands';
import { nameOf, numberOf } from '../program/enums';
import { lackingFor } from '../program/extensions';
import type { Claims } from './claims';

const SINCE = new Map(
  Object.entries(addedIn).flatMap(([version, names]) =>
    names.split(' ').map((name) => [name, Number(version)]),
  ),
);

/** The values of constants that were added after 1.1 start here, far above any count or size. */
const LEAST_LATER_VALUE = 0x8000;

/** The names of the constants in a call, however they are spelt. */
function constantsOf([name, ...values]: Call): string[] {
  const parameters = findCommand(name)?.parameters ?? [];
  return values.flatMap((value: Argument, at) => {
    if (typeof value === 'string') return value.split('|');
    if (!/^params?$/.test(parameters[at]?.name)) return [];
    const first = isArray(value) ? (value.data?.[0] ?? NaN) : numberOf(value);
    return (first >= LEAST_LATER_VALUE && nameOf(first)) || [];
  });
}

/** The version that let a command take a constant which is older than that. */
function laterUse([name, ...values]: Call): number {
  const is = (at: number, pattern: RegExp): boolean => {
    const value = values[at];
    const first = isArray(value) ? (value.data?.[0] ?? NaN) : value;
    return pattern.test(typeof first === 'string' ? first : (nameOf(numberOf(first)) ?? ''));
  };
  if (name === 'blendFunc') return is(0, /SRC_COLOR/) || is(1, /DST_COLOR/) ? 1.4 : 1;
  if (/^(copyT|t)exImage/.test(name)) return is(2, /^DEPTH_COMPONENT/) ? 1.4 : 1;
  if (!name.startsWith('texEnv')) return 1;
  if (is(1, /^TEXTURE_ENV_MODE$/)) return is(2, /^ADD$/) ? 1.3 : 1;
  return is(1, /^S(OU)?RCE?\d/) && is(2, /^TEXTURE\d/) ? 1.4 : 1;
}

function versionOf(call: Call): number {
  const names = [call[0], ...constantsOf(call)];
  return Math.max(laterUse(call), ...names.map((one) => SINCE.get(one) ?? 1));
}

/** What a call needs that the candidate does not claim to have. */
function unclaimed(
  call: Call,
  surface: Surface,
  { version, extensions, bits }: Claims,
): string | undefined {
  const lacking =
    extensions &&
    [call[0], ...constantsOf(call)].map((name) => lackingFor(name, extensions)).find(Boolean);
  if (lacking) return `it needs ${lacking}, which the candidate does not list`;
  const needed = versionOf(call);
  if (version && needed > version)
    return `it needs OpenGL ${needed}, and the candidate says ${version.toFixed(1)}`;
  const words = [call[0].toUpperCase(), ...constantsOf(call)].join(' ');
  const buffers = [
    ['stencil', /STENCIL(?!_BUFFER_BIT)/, bits.STENCIL, surface.stencilBits],
    ['depth', /DEPTH_(TEST|COMPONENT|BITS)|\bDEPTH\b/, bits.DEPTH, Math.min(1, surface.depthBits)],
    ['accumulation', /^ACCUM\b|ACCUM_\w+_BITS/, bits.ACCUM_RED, surface.accumBits],
  ] as const;
  const short = buffers.find(
    ([, pattern, count = Infinity, asked]) => count < asked && pattern.test(words),
  );
  return short && `it needs ${short[0]} bits, and the candidate has ${short[2]}`;
}

/** The verdict on a program that has failed, if it had asked for more than the candidate claims. */
export function firstUnclaimed(
  calls: Iterable<Call>,
  surface: Surface,
  claims: Claims,
): Outcome | undefined {
  let index = 0;
  for (const call of calls) {
    const message = unclaimed(call, surface, claims);
    if (message) return placed({ verdict: 'unsupported', message }, { call, index });
    index++;
  }
  return undefined;
}
