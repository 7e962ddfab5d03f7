import type { Difference } from '../outcome';
import type { Call, Surface } from '../program/call';
import { signatureOf } from '../program/commands';
import { errorName, isInGroup, nameOf, numberOf } from '../program/enums';
import { fieldsOf } from '../../pixels/types';

const ERRORS = ['INVALID_ENUM', 'INVALID_VALUE', 'INVALID_OPERATION'];

/** Every error that a read, draw or copy of pixels has earned. */
function pixelErrors(call: Call, surface: Surface): string[] {
  const given = signatureOf(call).parameters.map((parameter, at) => ({
    parameter,
    value: numberOf(call[at + 1]),
  }));
  const enums = given.filter(({ parameter }) => parameter.kind === 'enum');
  const names = enums.map(({ parameter, value }) => nameOf(value, parameter) ?? '').join(' ');
  const earned = [
    enums.some(({ parameter, value }) => !isInGroup(value, parameter)) ||
      /(?<!INDEX) BITMAP/.test(names),
    given.some(({ parameter, value }) => /width|height/.test(parameter.name) && value < 0),
    fieldsOf(names).length > 0 ||
      (names.includes('DEPTH') && surface.depthBits === 0) ||
      (names.includes('STENCIL') && surface.stencilBits === 0) ||
      names.includes('COLOR_INDEX') !== (surface.colorMode === 'index'),
  ];
  return ERRORS.filter((_, at) => earned[at]);
}

/** The errors that may stand in for the reference's. Where they cannot be told, all may. */
function otherErrors(call: Call, surface: Surface): string[] {
  const [name] = call;
  if (/^(read|draw|copy)Pixels$/.test(name)) return pixelErrors(call, surface);
  if (name === 'end' || name.startsWith('callList')) return ERRORS;
  const { parameters } = signatureOf(call);
  if (parameters.length < 2) return [];
  const hasEnums = parameters.some(({ kind }) => kind === 'enum');
  const hasNumbers = parameters.some(({ kind }) => kind !== 'enum');
  return ERRORS.filter((_, at) => [hasEnums, hasNumbers, hasEnums && hasNumbers][at]);
}

/** A call with several faults may report any one of them. */
export function judgeError(
  call: Call,
  surface: Surface,
  expected: number,
  returned: unknown,
): Difference | undefined {
  if (returned === expected) return undefined;
  const allowed = new Set([errorName(expected), ...(expected ? otherErrors(call, surface) : [])]);
  const actual = typeof returned === 'number' ? errorName(returned) : String(returned);
  return allowed.has(actual)
    ? undefined
    : { what: 'error', expected: [...allowed], actual: [actual] };
}
