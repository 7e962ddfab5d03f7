import type { Call, Draft } from '../../case';
import { type Body, clause, forRows } from '../../clause';
import { doubles, names } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { primitive, vertexAt } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { compile } from '../lists';
import { type Entry, expectHeld } from './held';

/** The nearest and farthest depths, and the stack of names. */
type Hit = readonly [nearest: number, farthest: number, ...stack: number[]];

const MOST_DEPTH = 2 ** 32 - 1;

function depthEntry(depth: number): Entry {
  const [least, most] = [depth - 1e-4, depth + 1e-4].map((one) => Math.round(one * MOST_DEPTH));
  return [Math.max(0, least), Math.min(MOST_DEPTH, most)];
}

const recordOf = ([nearest, farthest, ...stack]: Hit): Entry[] => [
  stack.length,
  depthEntry(nearest),
  depthEntry(farthest),
  ...stack,
];

function start(s: Script, size: number): void {
  s.call('selectBuffer', size, { ...names(...sequence(size + 2, () => 90)), id: 0 });
  s.call('renderMode', 'SELECT', { returns: [0] });
}

function hitting(draw: Body, ...hits: Hit[]): Body {
  return (s) => {
    const entries = hits.flatMap(recordOf);
    start(s, entries.length + 1);
    draw(s);
    s.call('renderMode', 'RENDER', { returns: [hits.length] });
    expectHeld(s, 'Uint32Array', [...entries, undefined, 90]);
  };
}

const point = (depth: number, x = 3): Call[] => [
  ['begin', 'POINTS'],
  vertexAt(x, 3, depth),
  ['end'],
];
const making =
  (...calls: Call[]): Body =>
  (s) =>
    s.callAll(calls);

function triangle(s: Script, depths: readonly number[], isClockwise = false): void {
  const corners = [vertexAt(1, 1, depths[0]), vertexAt(7, 2, depths[1]), vertexAt(3, 6, depths[2])];
  primitive(s, 'TRIANGLES', ...(isClockwise ? corners.toReversed() : corners));
}

// prettier-ignore
const NAME_STACKS: Readonly<Record<string, Body>> = {
  empty: hitting(making(...point(0.25)), [0.25, 0.25]),
  push: hitting(
    making(['pushName', 7], ...point(0.25), ['pushName', 70_000], ...point(0.5)),
    [0.25, 0.25, 7], [0.5, 0.5, 7, 70_000]),
  pop: hitting(
    making(['pushName', 7], ['pushName', 8], ...point(0.25), ['popName'], ...point(0.5)),
    [0.25, 0.25, 7, 8], [0.5, 0.5, 7]),
  load: hitting(
    making(['pushName', 7], ['pushName', 8], ...point(0.25), ['loadName', 30], ...point(0.5)),
    [0.25, 0.25, 7, 8], [0.5, 0.5, 7, 30]),
  init: hitting(
    making(['pushName', 7], ...point(0.25), ['initNames'], ['pushName', 9], ...point(0.5)),
    [0.25, 0.25, 7], [0.5, 0.5, 9]),
  'no-hit': hitting(
    making(['pushName', 7], ...point(0.25, 9), ['loadName', 8], ...point(0.5), ['loadName', 9]),
    [0.5, 0.5, 8]),
  deep: hitting(
    making(...sequence(64, (at): Call => ['pushName', at + 1]), ...point(0.5)),
    [0.5, 0.5, ...sequence(64, (at) => at + 1)]),
  listed: hitting((s) => {
    compile(s, 1, making(['pushName', 7], ...point(0.25), ['loadName', 8], ...point(0.5), ['popName']));
    s.call('callList', 1);
  }, [0.25, 0.25, 7], [0.5, 0.5, 8]),
};

// prettier-ignore
const HITS: Readonly<Record<string, Body>> = {
  points: hitting(making(...point(0.5), ...point(0.75), ...point(0.25)), [0.25, 0.75]),
  line: hitting((s) => primitive(s, 'LINES', vertexAt(1, 1, 0.8), vertexAt(6, 6, 0.3)), [0.3, 0.8]),
  triangle: hitting((s) => triangle(s, [0.4, 0.1, 0.7]), [0.1, 0.7]),
  'raster-position': hitting(making(['rasterPos3f', 0, 0, 0.5], ['rasterPos3f', 3, 0, -0.5]), [0.75, 0.75]),
  clipped: hitting((s) => primitive(s, 'LINES', vertexAt(4, 1, 0.2), vertexAt(12, 1, 0.8)), [0.2, 0.5]),
  'clip-plane': hitting(
    making(['clipPlane', 'CLIP_PLANE0', doubles(0, 0, 1, 0)], ['enable', 'CLIP_PLANE0'], ...point(0.25), ...point(0.75)),
    [0.75, 0.75]),
  culled: hitting((s) => {
    s.call('enable', 'CULL_FACE');
    triangle(s, [0.1, 0.1, 0.9], true);
    triangle(s, [0.4, 0.5, 0.6]);
  }, [0.4, 0.6]),
  'depth-range': hitting(making(['depthRange', 0.5, 0.9], ...point(0.25)), [0.6, 0.6]),
};

export function selectionCases(): Draft[] {
  return [
    ...clause(
      'select/names',
      'A change of the name stack after a hit writes a record of the stack as it was.',
      NAME_STACKS,
    ),
    ...clause(
      'select/hits',
      'A record spans the depths of all that was left after clipping and culling.',
      HITS,
    ),
    ...clause(
      'select/no-drawing',
      'Nothing is drawn in select mode, and drawing goes on after it.',
      (s) => {
        clearTo(s, BACK);
        hitting(making(['rectf', -1, -1, 1, 1]), [0.5, 0.5])(s);
        s.call('rectf', -1, -1, 0, 1);
        s.expectWindow((x) => (x < 4 ? [1, 1, 1, 1] : BACK));
      },
    ),
    ...clause(
      'select/overflow',
      'A full array takes what fits, and the count is -1; the next run starts afresh, with no names.',
      forRows({ 'in-a-record': 6, 'between-records': 4 }, (s, size) => {
        const hits: Hit[] = [
          [0.25, 0.25, 7],
          [0.5, 0.5, 8],
        ];
        start(s, size);
        s.callAll([['pushName', 7], ...point(0.25), ['loadName', 8], ...point(0.5)]);
        s.call('renderMode', 'RENDER', { returns: [-1] });
        expectHeld(s, 'Uint32Array', [...hits.flatMap(recordOf).slice(0, size), 90]);
        s.callAll([['renderMode', 'SELECT'], ...point(0.75)]);
        s.call('renderMode', 'RENDER', { returns: [1] });
        expectHeld(s, 'Uint32Array', recordOf([0.75, 0.75]));
      }),
    ),
  ];
}
