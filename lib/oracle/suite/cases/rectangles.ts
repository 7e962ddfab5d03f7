import type { Draft } from '../case';
import { type Body, clause, forEach, forRows, INDEX_MODE } from '../clause';
import type { BufferName } from '../model/surface';
import {
  COLOR_MASK,
  COLOR_OPERATIONS,
  DEPTH_WRITES,
  FOGS,
  GEOMETRY_STATE,
  prepare,
  TESTS,
  TEXTURINGS,
} from '../operations';
import { BUFFERS, type Put, start, through, under } from '../put';
import { colorMaps, indexMap, overdrive, scaleAndBias, SHIFTS, stencilMap } from '../settings';

const NOUNS = { color: 'colour', depth: 'depth', stencil: 'stencil value' };

/** Raster x and y, then the two factors. No pixel centre comes near an edge of a zoomed pixel. */
const ZOOMS: Readonly<Record<string, readonly number[]>> = {
  whole: [1, 1, 2, 3],
  negative: [7, 6, -1, -2],
  fractional: [1.2, 2.1, 1.4, 0.6],
  'negative-fractional': [6.8, 1.3, -0.7, 1.8],
};

function placement(area: string, put: Put): Draft[] {
  const zoomed = (buffer: BufferName): Draft[] =>
    clause(
      `${area}/${buffer}-zoom`,
      `Each ${NOUNS[buffer]} goes to the pixels whose centres its zoomed rectangle holds.`,
      forRows(
        { ...ZOOMS, ...(buffer === 'color' && { zero: [3, 3, 0, 2] }) },
        (s, [x, y, ...factors]) => {
          start(s, buffer, x, y);
          s.call('pixelZoom', ...factors);
          put(s, buffer);
          s.check(buffer);
        },
      ),
    );
  return [
    ...clause(
      `${area}/rectangle`,
      'Value i of row j lands i to the right of the raster position and j above it.',
      forEach(BUFFERS, (s, buffer) => through(put, buffer, () => undefined)(s)),
    ),
    ...clause(
      `${area}/fractional-position`,
      'A raster position between pixels starts at the next pixel centre.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer, 2.7, 4.3);
        put(s, buffer);
        s.check(buffer);
      }),
    ),
    ...clause(
      `${area}/window-edge`,
      'What falls outside the window is dropped, and the rest keeps its place.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer, 6, 6);
        put(s, buffer);
        s.moveBy(-8, -7);
        put(s, buffer);
        s.check(buffer);
      }),
    ),
    ...clause(
      `${area}/invalid-position`,
      'Nothing is written while the raster position is invalid.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer);
        s.call('rasterPos2f', -1.25, 0);
        s.model.surface.zoom = { x: 0, y: 0 };
        put(s, buffer);
        s.check(buffer);
      }),
    ),
    ...clause(
      `${area}/not-geometry`,
      'Matrices, the viewport, clip planes, lighting and polygon state have no effect on the rectangle.',
      forEach(BUFFERS, (s, buffer) => through(put, buffer, () => s.inVain(...GEOMETRY_STATE))(s)),
    ),
    ...BUFFERS.flatMap(zoomed),
  ];
}

function fragments(area: string, put: Put, buffer: BufferName): Draft[] {
  const id = `${area}/${buffer}`;
  const kind = `Fragments made of ${NOUNS[buffer]}s`;
  return [
    ...clause(
      `${id}-texturing`,
      `${kind} are textured at the raster position's coordinates.`,
      forRows(TEXTURINGS, (s, effect) => under(put, buffer, effect)(s)),
    ),
    ...clause(
      `${id}-fog`,
      `${kind} are fogged at the raster position's distance.`,
      forRows(FOGS, (s, effect) => under(put, buffer, effect)(s)),
    ),
    ...clause(
      `${id}-operations`,
      `${kind} pass through every test, blending and the logic op.`,
      forRows({ ...TESTS, ...COLOR_OPERATIONS }, (s, effect) => under(put, buffer, effect)(s)),
    ),
    ...clause(`${id}-write-mask`, `${kind} obey the colour mask.`, under(put, buffer, COLOR_MASK)),
  ];
}

function colors(area: string, put: Put): Draft[] {
  const color = (setUp: Body): Body => through(put, 'color', setUp);
  return [
    ...clause(
      `${area}/color-range`,
      'Components count from 0 for none to 1 for the largest value.',
      color((s) => s.transfer({ RED_SCALE: -1, RED_BIAS: 1, BLUE_SCALE: 8, BLUE_BIAS: -7 })),
    ),
    ...clause(
      `${area}/color-scale-bias`,
      'Each channel has a scale and then a bias of its own.',
      color(scaleAndBias),
    ),
    ...clause(
      `${area}/color-clamp`,
      'Scaled and biased components are clamped to [0, 1].',
      color(overdrive),
    ),
    ...clause(
      `${area}/color-map`,
      'With MAP_COLOR, each component is replaced from the map of its channel.',
      {
        plain: color(colorMaps),
        'after-scale': color((s) => {
          overdrive(s);
          colorMaps(s);
        }),
        off: color((s) => {
          colorMaps(s);
          s.transfer({ MAP_COLOR: 0 });
        }),
      },
    ),
    ...clause(
      `${area}/color-depth`,
      "Colour fragments take the raster position's depth.",
      under(put, 'color', DEPTH_WRITES),
    ),
    ...fragments(area, put, 'color'),
  ];
}

function indices(area: string, put: Put): Draft[] {
  return [
    ...clause(
      `${area}/index-shift-offset`,
      'Colour indices are shifted, either way, and then offset.',
      forRows(SHIFTS, (s, shift) => through(put, 'color', () => s.transfer(shift))(s)),
      INDEX_MODE,
    ),
    ...clause(
      `${area}/index-map`,
      'With MAP_COLOR, a shifted colour index is replaced from the I_TO_I map.',
      through(put, 'color', (s) => {
        s.transfer(SHIFTS.left);
        indexMap(s);
      }),
      INDEX_MODE,
    ),
    ...clause(
      `${area}/index-wrap`,
      'A colour index keeps only as many low bits as the buffer has.',
      through(put, 'color', (s) => s.transfer({ INDEX_OFFSET: 700 })),
      INDEX_MODE,
    ),
    ...clause(
      `${area}/depth-index`,
      "In index mode, depth fragments take the raster position's index.",
      under(put, 'depth', { calls: [], decoys: [['indexi', 9]] }),
      INDEX_MODE,
    ),
  ];
}

function depths(area: string, put: Put): Draft[] {
  return [
    ...clause(
      `${area}/depth-scale-bias`,
      'Depths are multiplied by DEPTH_SCALE, and DEPTH_BIAS is added.',
      {
        scale: through(put, 'depth', (s) => s.transfer({ DEPTH_SCALE: 0.5 })),
        both: through(put, 'depth', (s) => s.transfer({ DEPTH_SCALE: -0.6, DEPTH_BIAS: 0.7 })),
      },
    ),
    ...clause(
      `${area}/depth-clamp`,
      'Scaled and biased depths are clamped to [0, 1].',
      through(put, 'depth', (s) => s.transfer({ DEPTH_SCALE: 4, DEPTH_BIAS: -1.5 })),
    ),
    ...clause(`${area}/depth-color`, "Depth fragments take the raster position's colour.", {
      plain: under(put, 'depth', { calls: [], decoys: [['color4f', 0, 0, 1, 1]] }),
      'test-off': under(put, 'depth', { calls: [['disable', 'DEPTH_TEST']] }),
      'no-color-transfer': (s) => {
        const buffers = prepare(s, { calls: [] }, 'depth');
        scaleAndBias(s);
        put(s, 'depth');
        s.check(...buffers);
      },
    }),
    ...fragments(area, put, 'depth'),
  ];
}

function stencils(area: string, put: Put): Draft[] {
  const stencil = (setUp: Body): Body => through(put, 'stencil', setUp);
  return [
    ...clause(
      `${area}/stencil-shift-offset`,
      'Stencil indices are shifted, either way, and then offset.',
      forRows(SHIFTS, (s, shift) => stencil(() => s.transfer(shift))(s)),
    ),
    ...clause(
      `${area}/stencil-map`,
      'With MAP_STENCIL, a shifted index is replaced from the S_TO_S map.',
      {
        plain: stencil(stencilMap),
        'after-shift': stencil((s) => {
          s.transfer({ INDEX_SHIFT: 1, INDEX_OFFSET: 5 });
          stencilMap(s);
        }),
        'not-the-color-map': stencil(indexMap),
      },
    ),
    ...clause(
      `${area}/stencil-wrap`,
      'A stencil index keeps only as many low bits as the buffer has.',
      stencil((s) => s.transfer({ INDEX_OFFSET: 700 })),
    ),
    ...clause(
      `${area}/stencil-scissor`,
      'Stencil writes obey the scissor.',
      stencil((s) => s.callAll(TESTS.scissor.calls)),
    ),
    ...clause(
      `${area}/stencil-write-mask`,
      'Stencil writes obey the stencil write mask, bit by bit.',
      stencil((s) => s.call('stencilMask', 0x6a)),
    ),
    ...clause(
      `${area}/stencil-direct`,
      'No other test stops a stencil write, and no other buffer changes.',
      (s) => {
        s.paint(...BUFFERS);
        s.callAll([
          ['depthFunc', 'NEVER'],
          ['enable', 'DEPTH_TEST'],
          ['stencilFunc', 'NEVER', 0, 255],
          ['enable', 'STENCIL_TEST'],
          ['alphaFunc', 'NEVER', 0],
          ['enable', 'ALPHA_TEST'],
        ]);
        s.moveTo(3, 4);
        put(s, 'stencil');
        s.check(...BUFFERS);
      },
    ),
  ];
}

/** The clauses that `copyPixels` and `drawPixels` have in common. */
export function rectangleCases(area: string, put: Put): Draft[] {
  return [placement, colors, depths, stencils, indices].flatMap((part) => part(area, put));
}
