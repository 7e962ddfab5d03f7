import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { expectSpans, spanOf } from '../../expect-pixels';
import {
  ALL_BUFFERS,
  anyAlpha,
  bindFramebuffer,
  COLOR0,
  COLOR_ONLY,
  type Contents,
  contentsOf,
  expectContents,
  framebuffer,
  painted,
} from '../../framebuffers';
import { type Group, sequence } from '../../model/picture';
import { INITIAL_SAMPLING, sampled } from '../../model/sampler';
import type { BufferName } from '../../model/surface';
import { COLOR_MASK, COLOR_OPERATIONS, FOG, GEOMETRY_STATE, TEXTURING } from '../../operations';
import { BUFFERS } from '../../put';
import type { Script } from '../../script';
import { scaleAndBias } from '../../settings';
import { primitive, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { numbersOf } from '../state/topic';

/** x0, y0, x1 and y1. */
type Corners = readonly number[];
type Blit = readonly [from: Corners, to: Corners];

const WHOLE: Corners = [0, 0, 8, 8];
const MOVED: Blit = [
  [2, 3, 6, 5],
  [3, 4, 7, 6],
];

const bitOf = (buffer: BufferName): string => `${buffer.toUpperCase()}_BUFFER_BIT`;
const EVERY_BIT = numbersOf(BUFFERS.map(bitOf)).reduce((all, bit) => all | bit);

function blit(
  [from, to]: Blit,
  mask: string | number = 'COLOR_BUFFER_BIT',
  filter = 'NEAREST',
): Call {
  return ['blitFramebuffer', ...from, ...to, mask, filter];
}

/** Where in the source a pixel's centre comes from, if it is in the destination. */
function placeOf([from, to]: Blit, x: number, y: number): number[] | undefined {
  const shares = [x, y].map((at, axis) => (at + 0.5 - to[axis]) / (to[axis + 2] - to[axis]));
  if (shares.some((share) => share < 0 || share > 1)) return undefined;
  return shares.map((share, axis) => from[axis] + share * (from[axis + 2] - from[axis]));
}

/** A pixel whose source lies outside the read framebuffer, or between two pixels, is left open. */
function nearestOf(
  rectangles: Blit,
  source: Contents,
  target: Contents,
): (x: number, y: number) => Group | undefined {
  return (x, y) => {
    const place = placeOf(rectangles, x, y);
    if (!place) return target(x, y);
    if (place.some((at) => at < 0 || at > 8 || Math.abs(at - Math.round(at)) < 0.02))
      return undefined;
    return source(Math.floor(place[0]), Math.floor(place[1]));
  };
}

/** Paints two framebuffers, and binds the first for reading and the second for drawing. */
function twoPainted(s: Script, buffer: BufferName = 'color'): Contents[] {
  const both = [1, 2].map((name) => {
    s.callAll(framebuffer(name, buffer === 'color' ? COLOR_ONLY : ALL_BUFFERS));
    return painted(s, buffer);
  });
  s.call(...bindFramebuffer(1, 'READ_FRAMEBUFFER'));
  return both;
}

const READ_TARGET = bindFramebuffer(2, 'READ_FRAMEBUFFER');

function moves(s: Script, rectangles: Blit, buffer: BufferName = 'color', filter?: string): void {
  const [source, target] = twoPainted(s, buffer);
  s.callAll([blit(rectangles, bitOf(buffer), filter), READ_TARGET]);
  expectContents(s, nearestOf(rectangles, source, target), buffer);
}

const FLIPS: Readonly<Record<string, Blit>> = {
  'source-x': [[6, 3, 2, 5], MOVED[1]],
  'source-y': [[2, 5, 6, 3], MOVED[1]],
  target: [MOVED[0], [7, 6, 3, 4]],
  twice: [
    [6, 5, 2, 3],
    [7, 6, 3, 4],
  ],
};

const SCALES: Readonly<Record<string, Blit>> = {
  larger: [
    [2, 3, 5, 5],
    [1, 1, 7, 7],
  ],
  smaller: [
    [1, 0, 7, 8],
    [4, 2, 6, 5],
  ],
  flipped: [
    [2, 6, 5, 1],
    [7, 2, 0, 5],
  ],
};

const CLIPS: Readonly<Record<string, Blit>> = {
  target: [
    [1, 1, 7, 6],
    [-2, 5, 4, 10],
  ],
  'target-scaled': [
    [1, 2, 6, 5],
    [-4, 11, 11, 2],
  ],
  source: [
    [-2, 5, 4, 10],
    [1, 1, 7, 6],
  ],
  'source-scaled': [
    [6, -1, 10, 2],
    [8, 1, 0, 7],
  ],
  empty: [MOVED[0], [3, 4, 3, 6]],
};

/** At the rim of the source rectangle, a filter may or may not take the pixels beyond it. */
function filters(s: Script, rectangles: Blit): void {
  const [source, target] = twoPainted(s);
  const level = { size: [8, 8], border: 0, texels: sequence(64, (at) => source(at % 8, at >> 3)) };
  const sampling = { ...INITIAL_SAMPLING, WRAP_S: 'CLAMP_TO_EDGE', WRAP_T: 'CLAMP_TO_EDGE' };
  const [from] = rectangles;
  const within = (at: number, axis: number): number => {
    const ends = [from[axis], from[axis + 2]];
    return Math.min(Math.max(...ends) - 0.5, Math.max(Math.min(...ends) + 0.5, at));
  };
  const colorAt = (place: Group): Group =>
    sampled(
      [level],
      place.map((at) => at / 8),
      1,
      sampling,
    );
  s.callAll([blit(rectangles, 'COLOR_BUFFER_BIT', 'LINEAR'), READ_TARGET]);
  expectSpans(
    s,
    (x, y) => {
      const place = placeOf(rectangles, x, y);
      return place ? spanOf(colorAt(place), colorAt(place.map(within))) : spanOf(target(x, y));
    },
    3,
  );
}

/** All that would change or stop a fragment or a pixel rectangle, but for the scissor test. */
const HINDRANCES: readonly Call[] = [
  ...[TEXTURING, FOG, COLOR_MASK, ...Object.values(COLOR_OPERATIONS)].flatMap(({ calls }) => calls),
  ...GEOMETRY_STATE,
  ['pixelZoom', 2, -1],
  ['depthFunc', 'NEVER'],
  ['depthMask', false],
  ['enable', 'DEPTH_TEST'],
  ['stencilFunc', 'NEVER', 0, 0],
  ['stencilMask', 0],
  ['enable', 'STENCIL_TEST'],
];

function plainBlits(): Draft[] {
  return [
    ...clause(
      'blit/rectangle',
      'A blit copies from the lower corner up to, but without, the upper one.',
      {
        ...forEach(BUFFERS, (s, buffer) => moves(s, MOVED, buffer)),
        linear: (s) => moves(s, MOVED, 'color', 'LINEAR'),
        'one-image': (s) => {
          const apart: Blit = [
            [0, 1, 3, 4],
            [4, 3, 7, 6],
          ];
          s.callAll(framebuffer(1));
          const colors = painted(s);
          s.call(...blit(apart));
          expectContents(s, nearestOf(apart, colors, colors));
        },
      },
    ),
    ...clause(
      'blit/flip',
      'Corners in reverse order mirror the image, and do not if both rectangles have them so.',
      forRows(FLIPS, moves),
    ),
    ...clause('blit/nearest', 'A stretched pixel takes the source pixel under its centre.', {
      ...forRows(SCALES, moves),
      ...forEach(['depth', 'stencil'], (s, buffer) => moves(s, SCALES.flipped, buffer)),
    }),
    ...clause(
      'blit/linear',
      'LINEAR weighs the four nearest colours, and repeats the edge of the framebuffer.',
      forRows({ ...SCALES, edge: [[0, 5, 3, 8], WHOLE] }, filters),
    ),
    ...clause(
      'blit/clipping',
      'What lies outside a framebuffer is left out, and the rest keeps its place and scale.',
      forRows(CLIPS, moves),
    ),
    ...clause(
      'blit/scissor',
      'The scissor test limits a blit.',
      forEach(BUFFERS, (s, buffer) => {
        const [source, target] = twoPainted(s, buffer);
        s.callAll([
          ['scissor', 2, 3, 4, 2],
          ['enable', 'SCISSOR_TEST'],
          blit(SCALES.larger, bitOf(buffer)),
          READ_TARGET,
        ]);
        const whole = nearestOf(SCALES.larger, source, target);
        expectContents(
          s,
          (x, y) => (x >= 2 && x < 6 && y >= 3 && y < 5 ? whole : target)(x, y),
          buffer,
        );
      }),
    ),
    ...clause(
      'blit/no-fragments',
      'Pixel transfer, texturing, fog, blending, masks and the other tests have no effect on a blit.',
      forEach(BUFFERS, (s, buffer) => {
        const [source, target] = twoPainted(s, buffer);
        s.inVain(...HINDRANCES);
        scaleAndBias(s);
        s.transfer({ DEPTH_SCALE: 0.5, INDEX_OFFSET: 3 });
        s.callAll([blit(SCALES.larger, bitOf(buffer)), READ_TARGET]);
        s.resetTransfer();
        expectContents(s, nearestOf(SCALES.larger, source, target), buffer);
      }),
    ),
    ...clause(
      'blit/mask',
      'Only the named buffers are copied, and of those only the ones that both framebuffers have.',
      forRows(
        {
          all: [EVERY_BIT, ALL_BUFFERS, BUFFERS],
          ...Object.fromEntries(
            BUFFERS.map((buffer) => [buffer, [bitOf(buffer), ALL_BUFFERS, [buffer]] as const]),
          ),
          none: [0, ALL_BUFFERS, []],
          missing: [EVERY_BIT, COLOR_ONLY, ['color']],
        } as const,
        (s, [mask, images, changed]) => {
          const [source, target] = [images, ALL_BUFFERS].map((own, at) => {
            s.callAll(framebuffer(at + 1, own));
            s.paint(...(own === COLOR_ONLY ? BUFFERS.slice(0, 1) : BUFFERS));
            return BUFFERS.map((buffer) => contentsOf(s, buffer));
          });
          s.callAll([bindFramebuffer(1, 'READ_FRAMEBUFFER'), blit(MOVED, mask), READ_TARGET]);
          for (const [at, buffer] of BUFFERS.entries()) {
            const isChanged = changed.some((one) => one === buffer);
            expectContents(
              s,
              isChanged ? nearestOf(MOVED, source[at], target[at]) : target[at],
              buffer,
            );
          }
        },
      ),
    ),
    ...clause(
      'blit/window',
      'Colours go from the read buffer to each draw buffer, of the window too.',
      {
        to: (s) => {
          s.needs({ doubleBuffer: true });
          s.call('drawBuffer', 'FRONT_AND_BACK');
          const target = painted(s);
          s.callAll(framebuffer(1));
          const expected = nearestOf(FLIPS.target, painted(s), target);
          s.callAll([
            bindFramebuffer(0, 'DRAW_FRAMEBUFFER'),
            blit(FLIPS.target),
            bindFramebuffer(0),
          ]);
          for (const name of ['FRONT', 'BACK']) {
            s.call('readBuffer', name);
            expectContents(s, (x, y) => anyAlpha(expected(x, y) ?? []));
          }
        },
        from: (s) => {
          const source = painted(s);
          s.callAll(framebuffer(2));
          const expected = nearestOf(MOVED, source, painted(s));
          s.callAll([bindFramebuffer(0, 'READ_FRAMEBUFFER'), blit(MOVED), READ_TARGET]);
          expectContents(s, (x, y) => anyAlpha(expected(x, y) ?? []));
        },
      },
    ),
    ...clause(
      'blit/formats',
      'Colours are converted between formats, and a missing alpha becomes 1.',
      (s) => {
        s.callAll(framebuffer(1, { [COLOR0]: 'RGB8' }));
        const source = painted(s);
        s.callAll([
          ...framebuffer(2, { [COLOR0]: 'RGBA16' }),
          bindFramebuffer(1, 'READ_FRAMEBUFFER'),
          blit([WHOLE, WHOLE]),
          READ_TARGET,
        ]);
        s.expectWindow((x, y) => [...source(x, y).slice(0, 3), 1]);
      },
    ),
  ];
}

function multisampled(s: Script, name: number, images = COLOR_ONLY): void {
  s.requiresAtLeast(['getIntegerv', 'MAX_SAMPLES'], [4]);
  s.callAll(framebuffer(name, images, { samples: 4 }));
}

/** Blits all of the bound framebuffer to another, and binds that. */
function passTo(s: Script, name: number, mask?: string): void {
  s.callAll([
    bindFramebuffer(name, 'DRAW_FRAMEBUFFER'),
    blit([WHOLE, WHOLE], mask),
    bindFramebuffer(name),
  ]);
}

function resolves(): Draft[] {
  return [
    ...clause(
      'blit/resolve',
      'The samples of a pixel become one colour, which at an edge lies between theirs.',
      (s) => {
        const corners = [
          [0, 0],
          [8, 0],
          [0, 8],
        ];
        s.callAll(framebuffer(2));
        multisampled(s, 1);
        s.expectQuery(['getIntegerv', 'SAMPLE_BUFFERS'], [1]);
        s.expectAtLeast(['getIntegerv', 'SAMPLES'], [4]);
        clearTo(s, BACK);
        s.call('color4f', ...FRONT);
        primitive(s, 'TRIANGLES', ...corners.map(([x, y]) => vertexAt(x, y)));
        passTo(s, 2);
        // A pixel's samples may lie in its neighbours.
        expectSpans(s, (x, y) =>
          Math.abs(x + y - 7) <= 2 ? spanOf(FRONT, BACK) : spanOf(x + y < 7 ? FRONT : BACK),
        );
      },
    ),
    ...clause(
      'blit/samples',
      'A value fills every sample of its pixel, and passes unchanged between multisampled framebuffers.',
      forEach(BUFFERS, (s, buffer) => {
        s.callAll(framebuffer(4, ALL_BUFFERS));
        for (const name of [2, 3]) multisampled(s, name, ALL_BUFFERS);
        s.callAll(framebuffer(1, ALL_BUFFERS));
        const source = painted(s, buffer);
        for (const name of [2, 3, 4]) passTo(s, name, bitOf(buffer));
        if (buffer === 'color') s.expectWindow(source);
        else expectContents(s, source, buffer);
      }),
    ),
  ];
}

export function blitCases(): Draft[] {
  return [...plainBlits(), ...resolves()];
}
