import type {
  CommandErrors,
  DocumentedError,
  Step,
  Trigger,
  Value,
} from '../../../context/documented-errors';
import type { Parameter, Signature } from '../../../context/signature';
import { errorsByCommand } from '../../../generated/error-cases';
import { signatures } from '../../../generated/signatures';
import type { Argument, ArrayName, Call, Case, Draft } from '../case';
import { SIDE } from '../model/surface';
import { extensionsFor } from '../needed-extensions';

const FILL = 90;

const SIGNATURES = new Map(signatures.map((signature) => [signature.name, signature]));

/** What a refused command returns. A case has no word for a null pointer. */
const ZERO_RESULTS: Readonly<Record<string, number | boolean | undefined>> = {
  GLboolean: false,
  GLenum: 0,
  GLint: 0,
  GLuint: 0,
};

function signatureOf(method: string): Signature {
  const signature = SIGNATURES.get(method);
  if (!signature) throw new Error(`there is no command ${method}`);
  return signature;
}

const errorAmong = (codes: readonly string[]): Call => ['getError', { returns: codes }];

function argumentOf(value: Value, { pointer, cType }: Parameter, mayWrite: boolean): Argument {
  if (typeof value !== 'object' || value === null) return value;
  if ('offsets' in value) return value.offsets;
  const element = pointer?.element ?? 'void';
  const array = `${element === 'void' ? 'Uint8' : element}Array` as ArrayName;
  if (pointer?.role === 'output') {
    // One element more than the call needs, which even a valid call must leave alone.
    const room = Array<number | null>(value.length).fill(mayWrite ? null : FILL);
    return { out: array, fill: FILL, expect: [...room, FILL], tolerance: 0 };
  }
  const data = Array.isArray(value) ? value : Array<number>(value.length).fill(0);
  return cType.includes('*const*') ? [{ array, data }] : { array, data };
}

function callOf([method, ...values]: Step, mayWrite = true): Call {
  const { parameters } = signatureOf(method);
  return [method, ...values.map((value, at) => argumentOf(value, parameters[at], mayWrite))];
}

const callsOf = (steps: readonly Step[] = []): Call[] => steps.map((step) => callOf(step));

/** The steps, and a check that a later error is not theirs. */
function faultless(steps: readonly Step[] = []): Call[] {
  return steps.length > 0 ? [...callsOf(steps), errorAmong(['NO_ERROR'])] : [];
}

function refusal([method, ...valid]: Step, error: DocumentedError, trigger: Trigger): Call[] {
  const { changes = {}, before, after, inPrimitive, times = 1, also = [] } = trigger;
  const { parameters, returns } = signatureOf(method);
  const values = parameters.map(({ name }, at) => (name in changes ? changes[name] : valid[at]));
  const mayRun = error.codes.includes('NO_ERROR');
  const call = callOf([method, ...values], mayRun || error.spoilsOutput === true);
  const zero = ZERO_RESULTS[returns];
  const refused = Array<Call>(times).fill(
    zero === undefined ? call : [...call, { returns: [zero] }],
  );
  const made: Call[] = inPrimitive ? [['begin', 'POINTS'], ...refused, ['end']] : refused;
  const codes = [...new Set([...error.codes, ...also])];
  return [...faultless(before), ...made, errorAmong(codes), ...callsOf(after)];
}

/** Each trigger with its own `getError`, and then the valid call, which must raise nothing. */
function draftOf(command: CommandErrors, error: DocumentedError): Draft {
  const { page, method, cleanup = [] } = command;
  const { setup = [], context, valid: values } = { ...command, ...error };
  const valid: Step = [method, ...values];
  const [early, late] = error.lacksSetup ? [[], setup] : [setup, []];
  const cName = `gl${page[0].toUpperCase()}${page.slice(1)}`;
  const title = {
    id: `error/${page}/${method}-${error.id}`,
    clause: { id: `error/${page}`, summary: `The errors on the page of ${cName} are raised.` },
  };
  const write = (): Case => {
    const calls = [
      ...faultless(early),
      ...error.triggers.flatMap((trigger) => refusal(valid, error, trigger)),
      ...(error.neverValid ? [] : faultless([...late, valid, ...cleanup])),
    ];
    return {
      ...title,
      context: { width: SIDE, height: SIDE, ...context },
      ...extensionsFor(calls, command.extension, error.extension),
      calls,
    };
  };
  return { ...title, write };
}

/** A case for each documented error of each command. */
export function errorCases(): Draft[] {
  return errorsByCommand.flatMap((command) =>
    command.errors.map((error) => draftOf(command, error)),
  );
}
