import { outOfRange, wrongType } from '../../errors';
import { constants } from '../../generated/constants';
import { signatures } from '../../generated/signatures';
import { fits } from '../patterns';
import { type Call, isArray } from '../program/call';
import { nameOf, numberOf } from '../program/enums';
import { AREAS, movesIn } from './areas';
import { type Action, callsOf, type Move, movesOf } from './move';

/** Below this, a value may be that of unrelated constants. */
const LEAST_UNIQUE_VALUE = 0x8000;
const TAKES_CONSTANT = /^(tex(Parameter|Env|Gen)|fog|lightModel|convolutionParameter)[ifd]v$/;

/** One name for all the spellings of a constant, such as FOG_COORD and FOG_COORDINATE. */
function canonical(name: string): string {
  const value = numberOf(name);
  return value >= LEAST_UNIQUE_VALUE && !/_BITS?$/.test(name) ? (nameOf(value) ?? name) : name;
}

/** The constants of a call, with one that is handed over in an array. */
export function constantsOf([command, ...values]: Call): string[] {
  const given = values.flatMap((value) => {
    if (typeof value === 'string') return value.split('|');
    const isSingle = isArray(value) && value.data?.length === 1 && TAKES_CONSTANT.test(command);
    return (isSingle && nameOf(value.data[0])) || [];
  });
  return given.map(canonical);
}

/** The commands, constants and areas that programs must do without. */
export class Exclusion {
  private readonly names = new Set<string>();
  private readonly moves = new Set<Move>();

  /** A pattern that is a whole name stands for that alone, so that RGB leaves RGBA in. */
  constructor(patterns: readonly string[]) {
    if (!Array.isArray(patterns) || patterns.some((pattern) => typeof pattern !== 'string'))
      throw wrongType('fuzz', 'exclude', 'a list of strings', patterns);
    const areas = Object.keys(AREAS);
    const known = [...areas, ...signatures.map(({ name }) => name), ...Object.keys(constants)];
    for (const pattern of patterns) {
      const found = known.includes(pattern)
        ? [pattern]
        : known.filter((name) => pattern && fits(name, pattern));
      if (found.length === 0) {
        const choices = `a command (like bindTexture), a constant (like LINE_LOOP) or an area (${areas.join(', ')})`;
        throw outOfRange('fuzz', 'exclude', `the start of ${choices}`, pattern);
      }
      for (const name of found) this.add(name);
    }
  }

  add(name: string): void {
    if (Object.hasOwn(AREAS, name)) for (const move of movesIn(AREAS[name])) this.moves.add(move);
    else this.names.add(Object.hasOwn(constants, name) ? canonical(name) : name);
  }

  allows(action: Action): boolean {
    const isNamed = (call: Call): boolean =>
      [call[0], ...constantsOf(call)].some((name) => this.names.has(name));
    if (movesOf(action).some((move) => this.moves.has(move))) return false;
    return this.names.size === 0 || !callsOf([action]).some(isNamed);
  }
}
