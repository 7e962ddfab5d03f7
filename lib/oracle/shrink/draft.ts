import type { Call, Surface } from '../program/call';

export interface Line {
  readonly call: Call;
  /** Whether it is the first wrong call, or a part of what that call ran. */
  readonly isSuspect?: boolean;
}

/** A program on its way to being short. */
export interface Draft {
  readonly context: Surface;
  readonly lines: readonly Line[];
}

/** The lines from `start` up to `end`: one call, or a block with its opening and closing calls. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** How many blocks it lies in. */
  readonly depth: number;
}

const CLOSERS = new Map([
  ['begin', 'end'],
  ['newList', 'endList'],
  ['pushMatrix', 'popMatrix'],
  ['pushAttrib', 'popAttrib'],
  ['pushClientAttrib', 'popClientAttrib'],
]);

/** Where each block that is closed ends, by its start. Blocks never overlap. */
function blockEnds(lines: readonly Line[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  const closers = new Set(CLOSERS.values());
  lines.forEach(({ call: [name] }, at) => {
    if (CLOSERS.has(name)) open.push(at);
    if (!closers.has(name)) return;
    const depth = open.findLastIndex((start) => CLOSERS.get(lines[start].call[0]) === name);
    if (depth >= 0) ends.set(open.splice(depth)[0], at + 1);
  });
  return ends;
}

/** Every part that can be taken out whole, in order, with each block before its contents. */
export function spansOf(lines: readonly Line[]): Span[] {
  const ends = blockEnds(lines);
  const enclosing: number[] = [];
  const spans: Span[] = [];
  for (let start = 0; start < lines.length; start++) {
    if (enclosing.at(-1) === start + 1) {
      enclosing.pop();
      continue;
    }
    const end = ends.get(start);
    spans.push({ start, end: end ?? start + 1, depth: enclosing.length });
    if (end !== undefined) enclosing.push(end);
  }
  return spans;
}

export function linesIn(lines: readonly Line[], spans: readonly Span[]): Set<Line> {
  return new Set(spans.flatMap(({ start, end }) => lines.slice(start, end)));
}

export function without(draft: Draft, dropped: ReadonlySet<Line>): Draft {
  return { ...draft, lines: draft.lines.filter((line) => !dropped.has(line)) };
}

/** The calls up to one, and those that finish a primitive or a list that is open there. */
export function cutAfter(lines: readonly Line[], last: number): Line[] {
  const kept = lines.slice(0, last + 1);
  for (const opener of ['begin', 'newList']) {
    const closer = CLOSERS.get(opener) as string;
    const latest = kept.findLast(({ call: [name] }) => name === opener || name === closer);
    if (latest?.call[0] === opener) kept.push({ call: [closer], isSuspect: true });
  }
  return kept;
}
