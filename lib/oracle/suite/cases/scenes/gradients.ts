/** What varies across a primitive, other than its primary colour. */
import type { Call, Draft } from '../../case';
import { type Body, clause, forEach, forRows } from '../../clause';
import { bytes, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import { FOG_COORD_PROBE, type Probe, SECONDARY_COLOR_PROBE, texCoordProbe } from '../../probes';
import type { Script } from '../../script';
import { COVER, primitive, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { WHITE } from '../transforms';
import { grey } from './changes';

/** The corners of each primitive. Only the last is on the right edge of the window. */
// prettier-ignore
const CORNERS = {
  LINES: [[0, 1.5], [8, 1.5]],
  TRIANGLES: [[0, 8], [0, 0], [8, 0]],
};
type Mode = keyof typeof CORNERS;
const MODES = Object.keys(CORNERS) as Mode[];

/** How far to the right a pixel is, if both primitives surely cover it. */
const shareAt = (x: number, y: number): number | undefined =>
  y === 1 && x >= 1 && x <= 5 ? (x + 0.5) / 8 : undefined;

function slope(s: Script, mode: Mode): void {
  primitive(s, mode, ...CORNERS[mode].map(([x, y]) => vertexAt(x, y, x ? 0.75 : 0.25)));
}

type Datum = readonly [command: string, probe: Probe, left: Group, right: Group];

const DATA: Readonly<Record<string, Datum>> = {
  'secondary-color': ['secondaryColor3f', SECONDARY_COLOR_PROBE, [0.1, 0.9, 0.4], [0.9, 0.3, 0.6]],
  'fog-coord': ['fogCoordf', FOG_COORD_PROBE, [0.1], [0.9]],
  'tex-coord': ['texCoord2f', texCoordProbe(1), [-0.8, 0.6], [0.8, -0.2]],
};

function gradient(s: Script, mode: Mode, datum: Datum, shading: string): void {
  const [command, probe, left, right] = datum;
  const isFlat = shading === 'FLAT' && probe === SECONDARY_COLOR_PROBE;
  probe.setUp(s);
  if (shading === 'FLAT') s.call('shadeModel', shading);
  const corners = CORNERS[mode].flatMap(([x, y]): Call[] => [
    [command, ...(x ? right : left)],
    vertexAt(x, y),
  ]);
  primitive(s, mode, ...corners);
  s.expectWindow((x, y) => {
    const share = shareAt(x, y);
    if (share === undefined) return undefined;
    return probe.shows(isFlat ? right : left.map((one, at) => one + share * (right[at] - one)));
  }, probe.slack + 1);
}

function startDepthTest(s: Script): void {
  s.call('clear', 'DEPTH_BUFFER_BIT');
  s.call('enable', 'DEPTH_TEST');
}

const FACES = ['X', 'Y', 'Z'].flatMap((axis) =>
  ['POSITIVE', 'NEGATIVE'].map((sign) => `TEXTURE_CUBE_MAP_${sign}_${axis}`),
);

function greyImage(target: string, level: number, side: number, at: (x: number) => number): Call {
  const texels = sequence(side * side, (texel) => grey(at(texel % side))).flat();
  const data = bytes(...texels.map((value) => Math.round(255 * value)));
  return ['texImage2D', target, level, 'RGBA', side, side, 0, 'RGBA', 'UNSIGNED_BYTE', data];
}

/** Expects level 1 of a 4×4 texture, as s runs from `-reach` to `reach` over two pixels. */
function expectSecondLevel(s: Script, target: string, reach: number): void {
  for (const image of target === 'TEXTURE_2D' ? [target] : FACES)
    s.callAll(sequence(3, (level) => greyImage(image, level, 4 >> level, () => 0.2 + 0.4 * level)));
  s.call('texParameteri', target, 'TEXTURE_MIN_FILTER', 'NEAREST_MIPMAP_NEAREST');
  s.call('enable', target);
  const corner = (x: number, y: number): Call[] => [
    ['texCoord3f', reach * (x - 1), 0, 1],
    vertexAt(x, y),
  ];
  primitive(s, 'QUADS', ...corner(0, 0), ...corner(2, 0), ...corner(2, 8), ...corner(0, 8));
  s.expectWindow((x) => (x < 2 ? grey(0.6) : undefined));
}

// prettier-ignore
const FILTERS: Readonly<Record<string, Body>> = {
  'texture-matrix': (s) => {
    s.callAll([['matrixMode', 'TEXTURE'], ['scalef', 4, 1, 1]]);
    expectSecondLevel(s, 'TEXTURE_2D', 1 / 8);
  },
  'cube-mipmaps': (s) => expectSecondLevel(s, 'TEXTURE_CUBE_MAP', 0.95),
  'cube-linear': (s) => {
    s.callAll(FACES.map((face) => greyImage(face, 0, 2, (x) => x)));
    s.callAll([['texParameteri', 'TEXTURE_CUBE_MAP', 'TEXTURE_MIN_FILTER', 'LINEAR'], ['enable', 'TEXTURE_CUBE_MAP']]);
    s.callAll([['texCoord3f', 0.25, 0, 1], COVER]);
    s.expectWindow(() => grey(0.75), 3);
  },
};

const [LOW, HIGH] = [toDevice(1.5), toDevice(5.5)];

/** The domains run from 3 down to 1, so 2.5 is a quarter of the way along. */
// prettier-ignore
const REVERSED_MAPS: Readonly<Record<string, readonly [Call, Call, Call]>> = {
  curve: [
    ['map1f', 'MAP1_VERTEX_3', 3, 1, 3, 2, floats(LOW, LOW, 0, HIGH, HIGH, 0)],
    ['enable', 'MAP1_VERTEX_3'],
    ['evalCoord1f', 2.5],
  ],
  surface: [
    ['map2f', 'MAP2_VERTEX_3', 3, 1, 3, 2, 3, 1, 6, 2, floats(LOW, LOW, 0, HIGH, LOW, 0, LOW, HIGH, 0, HIGH, HIGH, 0)],
    ['enable', 'MAP2_VERTEX_3'],
    ['evalCoord2f', 2.5, 2.5],
  ],
};

export function gradientCases(): Draft[] {
  return [
    ...MODES.flatMap((mode) =>
      clause(
        `gradients/${mode.toLowerCase()}`,
        `All data vary along ${mode.toLowerCase()}, and flat shading holds only the colours still.`,
        {
          ...forRows(DATA, (s, datum) => gradient(s, mode, datum, 'SMOOTH')),
          ...Object.fromEntries(
            Object.entries(DATA).map(([name, datum]): [string, Body] => [
              `flat-${name}`,
              (s): void => gradient(s, mode, datum, 'FLAT'),
            ]),
          ),
          depth: (s) => {
            startDepthTest(s);
            slope(s, mode);
            s.call('color4f', ...FRONT);
            s.call(...COVER);
            s.expectWindow((x, y) => (shareAt(x, y) ? (x < 4 ? WHITE : FRONT) : undefined));
          },
        },
      ),
    ),
    ...clause(
      'gradients/offset',
      'The sign of the offset factor says which way a sloping polygon moves.',
      forEach(['LESS', 'GREATER'], (s, test) => {
        startDepthTest(s);
        slope(s, 'TRIANGLES');
        s.callAll([
          ['polygonOffset', test === 'LESS' ? -1 : 1, 0],
          ['enable', 'POLYGON_OFFSET_FILL'],
          ['depthFunc', test],
          ['color4f', ...FRONT],
        ]);
        slope(s, 'TRIANGLES');
        s.expectWindow((x, y) => (shareAt(x, y) ? FRONT : undefined));
      }),
    ),
    ...clause(
      'gradients/filters',
      'Filters apply to cube maps too, and to coordinates that the texture matrix has scaled.',
      FILTERS,
    ),
    ...clause(
      'gradients/reversed-domain',
      'The domain of a map may run downwards.',
      forRows(REVERSED_MAPS, (s, [map, enable, evaluate]) => {
        clearTo(s, BACK);
        s.callAll([map, enable]);
        primitive(s, 'POINTS', evaluate);
        s.expectWindow((x, y) => (x === 2 && y === 2 ? WHITE : BACK));
      }),
    ),
    ...clause(
      'gradients/stipple',
      'The stipple runs on into the segment that closes a loop.',
      (s) => {
        clearTo(s, BACK);
        // The first two segments use up the eight clear bits, give or take a fragment.
        s.call('lineStipple', 1, 0xff00);
        s.call('enable', 'LINE_STIPPLE');
        primitive(s, 'LINE_LOOP', vertexAt(0.5, 0.5), vertexAt(3.5, 4.5), vertexAt(7.5, 0.5));
        s.expectWindow((x, y) => (y === 0 && x >= 2 && x <= 4 ? WHITE : undefined));
      },
    ),
  ];
}
