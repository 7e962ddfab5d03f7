import { arrayClasses, arrayFromBytes, type NumberArray } from '../program/arrays';
import { type Call, isOutput, isRecord, type OutputArgument } from '../program/call';

export const PROTOCOL_VERSION = 1;

/** A call that was made, or the reason why the candidate would not or could not make it. */
export interface Reply {
  readonly returns?: unknown;
  readonly outputs: readonly NumberArray[];
  readonly unsupported?: string;
  readonly error?: string;
  /** Driver mode kept the call from Mesa, which is known to hang or crash on it. */
  readonly withheld?: string;
}

const MOST_REASON_CHARACTERS = 1000;

export function outputsOf([, ...parameters]: Call): OutputArgument[] {
  return parameters.filter(isOutput);
}

/** Room for each element as a long decimal, and for any message. */
export function mostReplyCharacters(call: Call): number {
  return outputsOf(call).reduce((sum, { length }) => sum + 32 * length, 1 << 20);
}

function parseOutput(given: unknown, { out, length }: OutputArgument): NumberArray {
  let output: NumberArray | undefined;
  if (typeof given === 'string') output = arrayFromBytes(out, Buffer.from(given, 'base64'));
  else if (Array.isArray(given)) {
    output = new arrayClasses[out](
      given.map((value) => (typeof value === 'object' ? NaN : Number(value))),
    );
  }
  if (output?.length === length) return output;
  throw new Error(`"outputs" must hold the whole ${out} of ${length} elements`);
}

export function parseReply(line: string, call: Call): Reply {
  let reply: unknown;
  try {
    reply = JSON.parse(line);
  } catch {
    reply = undefined;
  }
  if (!isRecord(reply))
    throw new Error(`${JSON.stringify(line.slice(0, 80))} is not a JSON object`);
  for (const key of ['unsupported', 'error', 'withheld']) {
    const reason = reply[key];
    if (reason === undefined || reason === null || reason === false) continue;
    const text = typeof reason === 'string' ? reason.slice(0, MOST_REASON_CHARACTERS) : '';
    return { outputs: [], [key]: text || 'no reason given' };
  }
  const given: unknown[] = Array.isArray(reply.outputs) ? reply.outputs : [];
  const outputs = outputsOf(call).map((output, at) => parseOutput(given[at], output));
  return { returns: typeof reply.returns === 'object' ? null : reply.returns, outputs };
}
