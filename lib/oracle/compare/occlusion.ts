import type { Context } from '../../index';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';
import type { Executed } from '../program/executor';
import { activeQuery, asksForSamples, query } from './state';
import type { Inquiry } from './render-modes';

const COUNTER_BITS: Call = [
  'getQueryiv',
  'SAMPLES_PASSED',
  'QUERY_COUNTER_BITS',
  { out: 'Int32Array', length: 1, fill: 32 },
];

/** Counts, for each occlusion query, the fragments that an implementation may or may not make. */
export class Occlusion {
  private readonly doubts = new Map<number, number>();
  /** A query that a list begins and ends is never seen to be active. */
  private doubtInLists = 0;
  private mostSamples = 1;
  private readonly listed = new Set<number>();

  constructor(private readonly gl: Context) {}

  get isCounting(): boolean {
    return this.listed.size > 0 || (this.doubts.size > 0 && activeQuery(this.gl) !== 0);
  }

  allow(fragments: number): void {
    const id = activeQuery(this.gl);
    this.doubts.set(id, (this.doubts.get(id) ?? 0) + fragments);
    this.doubtInLists += fragments;
    this.mostSamples = Math.max(this.mostSamples, query(this.gl, 'SAMPLES')[0]);
  }

  /** Takes in a call that all references have made without an error. */
  follow(call: Call, inList: boolean, executed: readonly Executed[]): Inquiry | undefined {
    if (call[0] === 'beginQuery' && inList) this.listed.add(numberOf(call[2]));
    else if (call[0] === 'beginQuery') this.doubts.set(numberOf(call[2]), 0);
    if (!asksForSamples(call)) return undefined;
    const id = numberOf(call[1]);
    const fragments = this.listed.has(id) ? this.doubtInLists : (this.doubts.get(id) ?? 0);
    const slack = fragments * this.mostSamples;
    const counts = executed.map(({ outputs }) => outputs[0][0]);
    const [least, most] = [Math.min(...counts) - slack, Math.max(...counts) + slack];
    const judge: Inquiry['judge'] = ({ outputs: [[count]] }, answer) => {
      const bits = answer?.outputs[0][0] ?? 32;
      const isRight =
        bits === 0 ? count === 0 : most >= 2 ** bits || (count >= least && count <= most);
      if (isRight) return undefined;
      return { what: 'output', element: 0, expected: [bits && counts[0]], actual: [count] };
    };
    return { call: COUNTER_BITS, judge };
  }
}
