import { decodeArray } from '../program/arrays';
import { type Argument, type Call, isArray } from '../program/call';
import { formatHeader } from './header';
import type { Trace } from './read';
import { callsThatWrite } from './writer';

/** Half of what a reader accepts on a line. */
const MOST_BASE64_CHARACTERS = 1 << 23;
/** The oracle has the ids above this one, and the recorder uses the lowest. */
const LAST_SPARE_ID = 4091;

/** The calls that do the same, with any array that is too long for a line sent ahead in pieces. */
function* split([name, ...parameters]: Call): Generator<Call> {
  const short: Argument[] = [];
  for (const argument of parameters) {
    if (!isArray(argument) || (argument.base64?.length ?? 0) <= MOST_BASE64_CHARACTERS) {
      short.push(argument);
      continue;
    }
    const { array, id = LAST_SPARE_ID - short.length } = argument;
    const contents = decodeArray(argument);
    yield ['holdArray', { array, length: contents.length, id }];
    yield* callsThatWrite('writeArray', id, 0, contents);
    short.push({ held: id });
  }
  yield [name, ...short];
}

/** The lines of a file that holds the trace, each with its newline. */
export function* formatTrace(
  trace: Pick<Trace, 'context' | 'steps' | 'isWindow'>,
): Generator<string> {
  yield `${formatHeader(trace.context, { window: trace.isWindow || undefined })}\n`;
  for (const { call } of trace.steps())
    for (const line of split(call)) yield `${JSON.stringify(line)}\n`;
}
