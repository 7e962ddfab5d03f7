import type { Difference } from '../outcome';
import type { NumberArray } from '../program/arrays';
import { type ClipVolume, mayBeCut } from './clip-volume';
import { type Block, type Field, parseFeedback, type Vertex } from './feedback';
import { areaOf, centreOf, perimeterOf, separation, touches } from './plane-geometry';
import type { Tolerance } from './tolerance';

/** What one side had to show on leaving select or feedback mode. A count of -1 is an overflow. */
export interface Harvest {
  readonly count: number;
  readonly values: NumberArray;
}

export interface FeedbackRules {
  readonly layout: readonly Field[];
  readonly tolerance: Required<Tolerance>;
  /** Polygons were drawn as points or lines, which may then come in any order and in pieces. */
  readonly isOutlined: boolean;
  readonly volumes: readonly ClipVolume[];
}

/** Splitting and clipping are taken to make polygons at most this many times as long to write. */
const MOST_GROWTH = 4;
const LEAST_REACH = 2 ** -10;
const RELATIVE_TOLERANCE = 1e-3;
/** A nudge slides the end of a clipped line further than it moves the line. */
const NUDGE_REACH = 1;
/** Lighting is one rounding, and clipping another. */
const COLOR_ROUNDINGS = 2;

const describe = (block?: Block): string => {
  if (!block) return 'nothing more';
  const shown = block.vertices.map((vertex) => vertex.map((one) => +one.toPrecision(5)).join(' '));
  return `${block.kind}${block.resetsStipple ? ' (reset)' : ''} [${shown.join('; ')}]`;
};

function mismatch(expected: Block | undefined, actual: Block | undefined): Difference {
  return {
    what: 'feedback',
    element: (actual ?? expected)?.at,
    expected: [describe(expected)],
    actual: [describe(actual)],
  };
}

class FeedbackJudge {
  private readonly reach: number;

  constructor(
    private readonly rules: FeedbackRules,
    private readonly truth: readonly Block[],
    private readonly nudged: readonly (readonly Block[])[],
  ) {
    this.reach = Math.max(LEAST_REACH, rules.tolerance.edge);
  }

  /** Whether a block may be written in pieces, so that only what the pieces cover counts. */
  isPiece({ kind }: Block): boolean {
    return kind === 'polygon' || (this.rules.isOutlined && (kind === 'line' || kind === 'point'));
  }

  /** Walks both sides in step. Unless they are whole, it stops where either ends. */
  compare(actual: readonly Block[], areWhole: boolean): Difference | undefined {
    const rests = [this.truth.toReversed(), actual.toReversed()];
    const pieces: Block[][] = [[], []];
    for (;;) {
      const [expected, given] = rests.map((rest, side) => {
        while (rest.length > 0 && this.isPiece(rest[rest.length - 1]))
          pieces[side].push(...rest.splice(-1));
        return rest.at(-1);
      });
      if (!areWhole && (!expected || !given)) return undefined;
      if (!expected && !given) return this.comparePieces(pieces[0], pieces[1]);
      if (expected && given && this.isSameBlock(expected, given)) {
        const difference = this.comparePieces(pieces[0].splice(0), pieces[1].splice(0));
        if (difference) return difference;
        for (const rest of rests) rest.pop();
      } else if (expected && this.grazes(expected)) rests[0].pop();
      else if (given && this.grazes(given)) rests[1].pop();
      else return mismatch(expected, given);
    }
  }

  /** Whether some references have the block and others have not. */
  private grazes(block: Block): boolean {
    if (block.kind === 'line' && perimeterOf(block.vertices) <= this.reach) return true;
    if (!['point', 'line', 'polygon'].includes(block.kind)) return false;
    const places = block.kind === 'polygon' ? [centreOf(block.vertices)] : block.vertices;
    const isNear = ({ kind, vertices }: Block): boolean =>
      kind === block.kind && places.every((place) => touches(place, vertices, NUDGE_REACH));
    const sightings = [this.truth, ...this.nudged].map((blocks) => blocks.some(isNear));
    return sightings.includes(true) && sightings.includes(false);
  }

  private slackOf(field: Field, value: number): number {
    const { color, depth } = this.rules.tolerance;
    if (field === 'position') return this.reach;
    if (field === 'depth') return depth;
    if (field === 'index') return 1;
    if (field === 'color') return (COLOR_ROUNDINGS * color) / 255 + RELATIVE_TOLERANCE;
    return RELATIVE_TOLERANCE * Math.max(1, Math.abs(value));
  }

  private isSameVertex(one: Vertex, other: Vertex): boolean {
    return this.rules.layout.every(
      (field, at) =>
        Object.is(one[at], other[at]) ||
        Math.abs(one[at] - other[at]) <= this.slackOf(field, one[at]),
    );
  }

  /** A line that lies a little to one side is cut a little sooner or later. */
  private isSameCut({ kind, vertices }: Block, at: number, given: Vertex): boolean {
    if (kind !== 'line') return false;
    const [end, other] = [vertices[at], vertices[1 - at]];
    const slide = separation(end, given);
    if (slide > NUDGE_REACH || !this.mayBeCut(end) || !this.mayBeCut(given)) return false;
    const length = separation(end, other);
    const part = (length - separation(given, other)) / length;
    const along = end.map((value, field) => value + part * (other[field] - value));
    return this.rules.layout.every((field, index) => {
      const drift = (this.reach * Math.abs(other[index] - end[index])) / length;
      return Math.abs(along[index] - given[index]) <= this.slackOf(field, end[index]) + drift;
    });
  }

  private mayBeCut(vertex: Vertex): boolean {
    return this.rules.volumes.some((volume) => mayBeCut(vertex, volume));
  }

  private isSameBlock(expected: Block, given: Block): boolean {
    const [start] = expected.vertices;
    if (expected.kind !== given.kind) return false;
    if (expected.kind === 'marker') return Object.is(start[0], given.vertices[0][0]);
    return (
      expected.vertices.every(
        (vertex, at) =>
          this.isSameVertex(vertex, given.vertices[at]) ||
          this.isSameCut(expected, at, given.vertices[at]),
      ) &&
      (expected.resetsStipple === given.resetsStipple || this.mayBeCut(start))
    );
  }

  private isSliver({ kind, vertices }: Block): boolean {
    return kind === 'polygon' && areaOf(vertices) <= (this.reach * perimeterOf(vertices)) / 2;
  }

  /** A vertex must be on the other side too, but one that clipping made need only lie on it. */
  private isCovered(block: Block, others: readonly Block[]): boolean {
    const kin = others.filter(({ kind }) => kind === block.kind);
    const isCoveredAt = (vertex: Vertex): boolean => {
      if (kin.some(({ vertices }) => vertices.some((other) => this.isSameVertex(vertex, other))))
        return true;
      if (!this.mayBeCut(vertex)) return false;
      if (block.kind === 'point') return true;
      return kin.some(({ vertices }) => touches(vertex, vertices, this.reach));
    };
    return block.vertices.every(isCoveredAt) || this.isSliver(block) || this.grazes(block);
  }

  private comparePieces(expected: Block[], given: Block[]): Difference | undefined {
    const areAlike = (block: Block, at: number): boolean =>
      block.vertices.length === given[at].vertices.length && this.isSameBlock(block, given[at]);
    if (expected.length === given.length && expected.every(areAlike)) return undefined;
    const extra = given.find((block) => !this.isCovered(block, expected));
    if (extra) return mismatch(expected[given.indexOf(extra)], extra);
    const missing = expected.find((block) => !this.isCovered(block, given));
    if (missing) return mismatch(missing, given[expected.indexOf(missing)]);

    const sumOf = (blocks: Block[], measure: typeof areaOf): number =>
      blocks.reduce(
        (sum, { kind, vertices }) => sum + (kind === 'polygon' ? measure(vertices) : 0),
        0,
      );
    const [area, givenArea] = [sumOf(expected, areaOf), sumOf(given, areaOf)];
    const doubt = sumOf(
      [...expected, ...given].filter((block) => this.grazes(block)),
      areaOf,
    );
    const perimeter = Math.max(sumOf(expected, perimeterOf), sumOf(given, perimeterOf));
    if (Math.abs(area - givenArea) <= doubt + (this.reach * perimeter) / 2) return undefined;
    const [should, is] = [area, givenArea].map((sum) => [`polygons of area ${sum.toFixed(1)}`]);
    return { what: 'feedback', element: given[0]?.at, expected: should, actual: is };
  }
}

/** `expected` has the true reference first. Without `values`, only the count can be judged. */
export function judgeFeedback(
  expected: readonly Harvest[],
  { count, values }: Pick<Harvest, 'count'> & Partial<Harvest>,
  rules: FeedbackRules,
): Difference | undefined {
  const parse = (used: number, all: NumberArray): ReturnType<typeof parseFeedback> =>
    parseFeedback(used < 0 ? all : all.subarray(0, used), rules.layout.length);
  const [truth, ...nudged] = expected.map((side) => parse(side.count, side.values).blocks);
  const judge = new FeedbackJudge(rules, truth, nudged);
  const size = expected[0].values.length;
  const counts = expected.map((side) => side.count);
  const wrongCount: Difference = { what: 'result', expected: [counts[0]], actual: [count] };
  if (!Number.isInteger(count) || count < -1 || count > size) return wrongCount;

  // What was cut off by an overflow may have been polygons.
  const mayVary = counts[0] < 0 || truth.some((block) => judge.isPiece(block));
  const needs = counts.map((used) => (used < 0 ? size + 1 : used));
  const most = Math.max(...needs) * (mayVary ? MOST_GROWTH : 1);
  const least = Math.min(...needs) / (mayVary ? Infinity : 1);
  const given = count < 0 ? size + 1 : count;
  if (!values) return given >= least && given <= most ? undefined : wrongCount;

  const { blocks, end } = parse(count, values);
  if (count < 0 && most <= size) return wrongCount;
  if (end < count)
    return { what: 'feedback', element: end, expected: ['a whole block'], actual: [values[end]] };
  const isShorter = count >= 0 && counts.every((used) => used < 0);
  if (isShorter && !blocks.some((block) => judge.isPiece(block))) return wrongCount;
  return judge.compare(blocks, count >= 0 && counts[0] >= 0);
}
