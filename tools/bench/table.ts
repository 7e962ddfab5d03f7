import type { Timing } from './contest';
import type { Target } from './rows';

export const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
export const tableHead = (...titles: string[]): string =>
  `\n${tableRow(titles)}\n${tableRow(titles.map(() => '---'))}`;

export const figure = (value: number): string => String(Number(value.toPrecision(3)));

export function timingCell(timing: Timing | undefined): string {
  return timing ? `${figure(timing.median)} ±${Math.round(timing.spread * 100)}%` : '';
}

/** The result, the target, and whether it is met. */
export function judge(target: Target, ours: number, theirs: number): [string, string, boolean] {
  const { against } = target;
  if ('atMost' in target) {
    const ratio = ours / theirs;
    return [`${figure(ratio)}× ${against}`, `≤ ${target.atMost}×`, ratio <= target.atMost];
  }
  if ('faster' in target) {
    const gain = theirs / ours;
    return [
      `${figure(gain)}× faster than ${against}`,
      `≥ ${target.faster}×`,
      gain >= target.faster,
    ];
  }
  const extra = ours - theirs;
  return [`${figure(extra)} ms over ${against}`, `≤ ${target.extraMs} ms`, extra <= target.extraMs];
}
