import type { Program, Step } from '../program/program';
import { parseHeader, type TraceContext } from './header';
import { type Line, readLines, refusal } from './lines';
import { parseCall } from './parse-call';

export interface Trace extends Program {
  readonly context: TraceContext;
  /** Whether the calls drew to a window, which shows no alpha and only one of its buffers. */
  readonly isWindow: boolean;
}

function parseLine<Parsed>(path: string, line: Line, parse: (json: unknown) => Parsed): Parsed {
  try {
    return parse(JSON.parse(line.text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw refusal(path, line.number, error);
    const printable = error.message.replace(/\p{Cc}/gu, '?');
    throw refusal(path, line.number, `not one JSON value on one line (${printable})`);
  }
}

/** Reads the header now, and the calls from the file each time they are walked. */
export function readTrace(path: string): Trace {
  const [header] = readLines(path);
  if (!header) throw refusal(path, 1, 'the file is empty');
  return {
    context: parseLine(path, header, parseHeader),
    isWindow: JSON.parse(header.text).window === true,
    *steps(): Generator<Step> {
      for (const line of readLines(path)) {
        if (line.number === header.number) continue;
        yield { call: parseLine(path, line, parseCall), line: line.number };
      }
    },
    blame: (step, error) => refusal(path, step?.line ?? header.number, error),
  };
}
