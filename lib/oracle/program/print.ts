import { decodeArray, shortestFloat } from './arrays';
import {
  type Argument,
  type ArrayArgument,
  type Call,
  isArray,
  isHeld,
  isList,
  isOutput,
} from './call';

const MOST_SHOWN_ELEMENTS = 8;

export function elementsOf(argument: ArrayArgument, most = Infinity): number[] {
  const elements = Array.from(decodeArray(argument).subarray(0, most));
  return argument.array === 'Float32Array' ? elements.map(shortestFloat) : elements;
}

function printArgument(argument: Argument): string {
  if (isList(argument))
    return `[${argument.slice(0, MOST_SHOWN_ELEMENTS).map(printArgument).join(', ')}]`;
  if (isOutput(argument)) return `${argument.out}(${argument.length})`;
  if (isHeld(argument)) return `array ${argument.held}`;
  if (!isArray(argument)) return String(argument).replaceAll('|', ' | ');
  const shown = elementsOf(argument, MOST_SHOWN_ELEMENTS + 1).map((value, at) =>
    at < MOST_SHOWN_ELEMENTS ? value : '…',
  );
  return `${argument.array}[${shown.join(', ')}]`;
}

/** One short line for a person to read, with long arrays cut off. */
export function printCall([name, ...parameters]: Call): string {
  return `${name}(${parameters.map(printArgument).join(', ')})`;
}
