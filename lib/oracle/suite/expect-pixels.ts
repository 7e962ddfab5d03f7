import { type Group, sequence } from './model/picture';
import type { Script } from './script';

/** The least and the most that each component of a pixel may be. */
export type Span = readonly [least: Group, most: Group];

/** A pixel that one point has drawn. */
export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly color: Group;
}

/** Expects the first columns of the window to have these colours, one each. */
export function expectColumns(s: Script, colors: readonly Group[], slack = 1): void {
  s.expectWindow((x) => colors[x], slack);
}

/** Expects the pixels under points at these window positions, and `background` elsewhere. */
export function expectDots(s: Script, dots: readonly Dot[], background: Group, slack = 1): void {
  const isClear = (place: number): boolean => Math.abs(place - Math.round(place)) > 0.1;
  if (!dots.every(({ x, y }) => isClear(x) && isClear(y)))
    throw new Error('a point of a case is too near the edge of its pixel');
  s.expectWindow(
    (x, y) =>
      dots.findLast((dot) => Math.floor(dot.x) === x && Math.floor(dot.y) === y)?.color ??
      background,
    slack,
  );
}

/** Expects colours within spans, in the bottom `height` rows. `undefined` or NaN allows any. */
export function expectSpans(
  s: Script,
  at: (x: number, y: number) => Span | undefined,
  slack = 1,
  height = s.side,
): void {
  const width = s.side;
  const spans = sequence(width * height, (pixel) => at(pixel % width, Math.floor(pixel / width)));
  const bytes = (end: 0 | 1): (number | null)[] =>
    spans.flatMap((span) =>
      sequence(4, (channel) => {
        const value = span?.[end][channel] ?? NaN;
        return Number.isNaN(value) ? null : Math.round(255 * value);
      }),
    );
  const [expect, most] = [bytes(0), bytes(1)];
  const upTo = most.map((value, element) => (value === expect[element] ? null : value));
  s.call('readPixels', 0, 0, width, height, 'RGBA', 'UNSIGNED_BYTE', {
    out: 'Uint8Array',
    fill: 90,
    expect,
    ...(upTo.some((value) => value !== null) && { upTo }),
    tolerance: slack,
    image: { width, height, channels: 4 },
  });
}

/** The span that holds all these colours. */
export function spanOf(...colors: Group[]): Span {
  const each = (pick: (...values: number[]) => number): Group =>
    sequence(4, (channel) => pick(...colors.map((color) => color[channel])));
  return [each(Math.min), each(Math.max)];
}

/** Expects the texels of one image. */
export function expectTexels(
  s: Script,
  target: string,
  level: number,
  texels: readonly Group[],
  slack = 1,
): void {
  const expect = texels.flat().map((value) => Math.round(255 * value));
  s.call('getTexImage', target, level, 'RGBA', 'UNSIGNED_BYTE', {
    out: 'Uint8Array',
    fill: 90,
    expect,
    tolerance: slack,
  });
}
