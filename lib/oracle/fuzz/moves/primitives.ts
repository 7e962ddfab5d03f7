import fc from 'fast-check';
import type { Call } from '../../program/call';
import { type Attribute, modeFor, outlined, showing, valuesOf } from '../attributes';
import {
  ask,
  convert,
  form,
  holdsReals,
  parameterForm,
  partsOf,
  setParameter,
  spell,
} from '../forms';
import {
  anyOf,
  between,
  color,
  enabling,
  flag,
  fraction,
  maybe,
  type Move,
  move,
  noise,
  oneOf,
  seed,
} from '../move';
import {
  anyMode,
  cornersOf,
  type Shape,
  filledMode,
  inParts,
  PARTS,
  primitive,
  ramp,
  shaded,
  shape,
} from '../shapes';

const lineMode = oneOf('LINES LINE_STRIP LINE_LOOP');

function attributeMove(weight: number, attribute: Attribute, plain: string): Move {
  return move(weight, [form(plain), anyMode, shape, seed], (name, mode, figure, from) => {
    // Rounded coordinates vary no more evenly than lit colours do.
    const isRounded = /Coord/.test(attribute) && !holdsReals(partsOf(name).array);
    const calls = primitive(
      modeFor([isRounded ? 'normal' : attribute], mode),
      figure,
      ({ offset }) => [spell(name, valuesOf(attribute, offset, from))],
    );
    return showing([attribute], calls);
  });
}

export const SHADED = move(4, [anyMode, shape, seed], shaded);

/** Moves that draw something, and leave nothing but current values changed. */
export const FIGURES: readonly Move[] = [
  SHADED,
  move(
    8,
    [form('vertex3f'), form('color4f'), anyMode, shape, seed],
    (vertex, paint, mode, figure, from) =>
      primitive(mode, figure, ({ offset }) => [spell(paint, ramp(offset, from))], vertex),
  ),
  move(
    2,
    [form('rectf'), color, fc.tuple(...[0, 1, 2, 3].map(() => between(-28, 27)))],
    (name, rgba, halves) => {
      const { array, isVector } = partsOf(name);
      const isWhole = !holdsReals(array);
      const data = convert(
        halves.map((half) => (2 * half + 1) / (isWhole ? 1 : PARTS)),
        array,
        false,
      );
      const corners = isVector
        ? [0, 2].map((at) => ({ array, data: data.slice(at, at + 2) }))
        : data;
      return [['color4f', ...rgba.map(fraction)], ...inParts(isWhole, [[name, ...corners]])];
    },
  ),
  attributeMove(1, 'secondaryColor', 'secondaryColor3f'),
  attributeMove(1, 'fogCoord', 'fogCoordf'),
  attributeMove(2, 'texCoord', 'texCoord2f'),
  move(1, [flag, filledMode, shape, seed], (isVector, mode, figure, from) => {
    const calls = primitive(mode, figure, ({ offset }) => {
      const data = valuesOf('edgeFlag', offset, from);
      return [
        isVector ? ['edgeFlagv', { array: 'Uint8Array', data }] : ['edgeFlag', data[0] === 1],
      ];
    });
    return showing(['edgeFlag'], calls);
  }),
];

const sized = (command: string, size: number, calls: readonly Call[]): Call[] =>
  size === 1 ? [...calls] : [[command, size], ...calls, [command, 1]];

/** A wide line at 45° may be widened along either axis, as its last bit decides. */
function hasDiagonal(figure: Shape): boolean {
  return cornersOf('LINE_LOOP', figure).some(({ place: [x, y] }, at, all) => {
    const [nextX, nextY] = all[(at + 1) % all.length].place;
    return Math.abs(nextX - x) === Math.abs(nextY - y);
  });
}

const attenuation = fc.tuple(
  parameterForm,
  fc.constantFrom(1, 4, 0.25),
  between(1, 2),
  between(2, 6),
);

/** Moves that draw under one of the ways to rasterize. */
export const STYLED_FIGURES: readonly Move[] = [
  move(2, [between(1, 5), maybe(attenuation), shape, seed], (size, distant, figure, from) => {
    const points = sized('pointSize', size, shaded('POINTS', figure, from));
    if (!distant) return points;
    // The distance from the eye may be approximated, so only the constant term is used.
    const [suffix, constant, least, most] = distant;
    const set = (terms: number[], ...limits: number[]): Call[] => [
      setParameter('pointParameter', suffix, ['POINT_DISTANCE_ATTENUATION'], terms),
      ...limits.map((limit, at) =>
        setParameter('pointParameter', suffix, [`POINT_SIZE_${at ? 'MAX' : 'MIN'}`], limit),
      ),
    ];
    // Half a pixel may be rounded either way.
    const even = sized('pointSize', 2 * Math.ceil(size / 2), shaded('POINTS', figure, from));
    return [...set([constant, 0, 0], least, most), ...even, ...set([1, 0, 0], 0, 64)];
  }),
  move(3, [lineMode, fc.constantFrom(1, 2, 5, 7), shape, seed], (mode, width, figure, from) =>
    sized('lineWidth', hasDiagonal(figure) ? 1 : width, shaded(mode, figure, from)),
  ),
  move(
    2,
    [lineMode, between(1, 4), fc.constantFrom(0x00ff, 0xff00, 0x0f0f, 0xf003, 0), shape, seed],
    (mode, factor, pattern, figure, from) => [
      ['lineStipple', factor, pattern],
      ...enabling(['LINE_STIPPLE'], shaded(mode, figure, from)),
    ],
  ),
  move(1, [filledMode, shape, seed], (mode, figure, from) => [
    ['polygonStipple', { array: 'Uint8Array', data: noise(from, 128, 256) }],
    ask('getPolygonStipple', [], 128),
    ...enabling(['POLYGON_STIPPLE'], shaded(mode, figure, from)),
  ]),
  move(
    2,
    [anyOf('Face'), oneOf('LINE POINT'), filledMode, shape, seed],
    (face, style, mode, figure, from) => outlined(face, style, shaded(mode, figure, from)),
  ),
  move(
    2,
    [anyOf('Face'), anyOf('Winding'), filledMode, shape, seed],
    (face, winding, mode, figure, from) => [
      ['cullFace', face],
      ['frontFace', winding],
      ...enabling(['CULL_FACE'], shaded(mode, figure, from)),
      ['frontFace', 'CCW'],
    ],
  ),
  move(2, [anyMode, shape, seed], (mode, figure, from) => [
    ['shadeModel', 'FLAT'],
    ...shaded(mode, figure, from),
    ['shadeModel', 'SMOOTH'],
  ]),
];

/** Moves whose fragments are worth looking at, but tell nothing in feedback or as a count. */
export const FINISHES: readonly Move[] = [
  move(
    2,
    [oneOf('FILL LINE POINT'), between(-2, 2), between(-2, 2), filledMode, shape, seed],
    (style, factor, units, mode, [count, , x, y, , ...rest], from) => {
      // Depths may be clamped at the vertices or at the fragments, so they stay clear of 0 and 1.
      const polygons = shaded(mode, [count, 30, x, y, 0, ...rest], from);
      return [
        ['polygonOffset', factor, 4096 * units],
        ...enabling(
          [`POLYGON_OFFSET_${style}`, 'DEPTH_TEST'],
          style === 'FILL' ? polygons : outlined('FRONT_AND_BACK', style, polygons),
        ),
      ];
    },
  ),
  // Smooth polygons may show seams wherever they are split.
  move(1, [oneOf('POINT LINE POLYGON'), shape, seed], (kind, [, ...figure], from) =>
    enabling(
      [`${kind}_SMOOTH`],
      shaded(kind === 'POLYGON' ? 'TRIANGLES' : `${kind}S`, [3, ...figure], from),
    ),
  ),
];
