import fc from 'fast-check';
import { arrayOfType } from '../../../pixels/types';
import { arrayClasses, bytesOf } from '../../program/arrays';
import type { Argument, ArrayArgument, Call } from '../../program/call';
import type { ArrayName } from '../../suite/case';
import { type Attribute, modeFor, showing, valuesOf } from '../attributes';
import { ask, convert, holdsReals, names } from '../forms';
import { anyOf, between, flag, maybe, type Move, move, noise, oneOf, seed, upTo } from '../move';
import { anyMode, coordinatesOf, type Corner, cornersOf, inParts, shape } from '../shapes';

type Kind = Attribute | 'vertex';
/** The kind of an array, its size and type, and the elements between its vertices. */
type Layout = [kind: Kind, size: number, type: string, gap: number];

const layoutOf = (
  kind: Kind,
  least: number,
  most: number,
  type: fc.Arbitrary<string>,
): fc.Arbitrary<Layout> => fc.tuple(fc.constant(kind), between(least, most), type, between(0, 2));
const REALS = oneOf('FLOAT DOUBLE');
const vertexLayout = layoutOf('vertex', 2, 4, oneOf('FLOAT DOUBLE SHORT INT'));
const attributeLayout = fc.oneof(
  { weight: 3, arbitrary: layoutOf('color', 3, 4, anyOf('ColorArrayType')) },
  { weight: 1, arbitrary: layoutOf('texCoord', 1, 4, anyOf('CoordinateType')) },
  { weight: 1, arbitrary: layoutOf('normal', 3, 3, anyOf('NormalArrayType')) },
  { weight: 1, arbitrary: layoutOf('secondaryColor', 3, 3, anyOf('ColorArrayType')) },
  { weight: 1, arbitrary: layoutOf('fogCoord', 1, 1, REALS) },
  { weight: 1, arbitrary: layoutOf('index', 1, 1, anyOf('IndexArrayType')) },
  { weight: 1, arbitrary: layoutOf('edgeFlag', 1, 1, oneOf('UNSIGNED_BYTE')) },
);

const KINDS: readonly Kind[] = [
  'vertex',
  'color',
  'texCoord',
  'normal',
  'secondaryColor',
  'fogCoord',
  'index',
  'edgeFlag',
];
const ELEMENT_BUFFER = KINDS.length + 1;
const DECOY: Corner = { place: [-45, 45, 1], offset: [0, 0] };

const switchOf = (kind: Kind): string =>
  `${kind.replace(/^tex/, 'texture').replace(/[A-Z]/, '_$&').toUpperCase()}_ARRAY`;
const classOf = (type: string): ArrayName => arrayOfType(type) as ArrayName;
const sizeOf = (array: ArrayName): number => arrayClasses[array].BYTES_PER_ELEMENT;

function elementsOf([kind, size, type]: Layout, { place, offset }: Corner, from: number): number[] {
  const array = classOf(type);
  const values =
    kind === 'vertex'
      ? coordinatesOf(place, size, !holdsReals(array))
      : valuesOf(kind, offset, from);
  return convert(values.slice(0, size), array, /olor|normal/.test(kind));
}

/** Puts data in a buffer object after one element of padding, and gives the offset. */
function store(
  target: string,
  name: number,
  usage: string,
  { array, data = [] }: ArrayArgument,
): { calls: Call[]; offset: number } {
  const bytes = sizeOf(array) * (data.length + 1);
  const calls: Call[] = [
    ['bindBuffer', target, name],
    ['bufferData', target, bytes, { array, data: [0, ...data] }, usage],
  ];
  return { calls, offset: sizeOf(array) };
}

function point(
  layout: Layout,
  corners: readonly Corner[],
  from: number,
  usage: string | null,
): Call[] {
  const [kind, size, type, gap] = layout;
  const array = classOf(type);
  const data = corners.flatMap((corner) => [
    ...elementsOf(layout, corner, from),
    ...Array(gap).fill(1),
  ]);
  const stride = gap && (size + gap) * sizeOf(array);
  const leading = /^vertex|olor|^tex/.test(kind) ? [size, type] : kind === 'edgeFlag' ? [] : [type];
  const id = KINDS.indexOf(kind);
  const give = (pointer: Argument): Call => [`${kind}Pointer`, ...leading, stride, pointer];
  if (!usage) return [give({ array, data, id })];
  const { calls, offset } = store('ARRAY_BUFFER', id + 1, usage, { array, data });
  return [...calls, give(offset), ['bindBuffer', 'ARRAY_BUFFER', 0]];
}

/** The command, how many vertices to skip, and the type of any indices. */
type Draw = [command: string, first: number, type: string];
const draw = fc.tuple(
  oneOf(
    'drawArrays drawArrays drawElements drawRangeElements arrayElement multiDrawArrays multiDrawElements',
  ),
  between(0, 3),
  anyOf('ElementType'),
);

/** The corners as the arrays hold them: after those to skip, and backwards if they have indices. */
function arrange([command, first]: Draw, corners: readonly Corner[]): Corner[] {
  return [
    ...Array(first).fill(DECOY),
    ...(command.endsWith('Arrays') ? corners : corners.toReversed()),
  ];
}

function drawCalls(
  [command, first, type]: Draw,
  mode: string,
  count: number,
  usage: string | null,
): Call[] {
  const ints = (...data: number[]): Argument => ({ array: 'Int32Array', data });
  const data = Array.from({ length: count }, (_, at) => first + count - 1 - at);
  const half = count >> 1;
  if (command === 'drawArrays') return [[command, mode, first, count]];
  if (command === 'multiDrawArrays')
    return [
      [
        command,
        mode,
        ints(first, first + 2 * (half >> 1)),
        ints(half + 1, count - 2 * (half >> 1)),
        2,
      ],
    ];
  if (command === 'arrayElement')
    return [['begin', mode], ...data.map((index): Call => [command, index]), ['end']];

  const array = classOf(type);
  const stored = usage
    ? store('ELEMENT_ARRAY_BUFFER', ELEMENT_BUFFER, usage, { array, data })
    : undefined;
  const indices = (start: number): Argument =>
    stored ? stored.offset + start * sizeOf(array) : { array, data: data.slice(start) };
  const range = command === 'drawRangeElements' ? [first, first + count - 1] : [];
  const skipped = 2 * (half >> 1);
  const call: Call =
    command === 'multiDrawElements'
      ? [command, mode, ints(half + 1, count - skipped), type, [indices(0), indices(skipped)], 2]
      : [command, mode, ...range, count, type, indices(0)];
  return stored ? [...stored.calls, call, ['deleteBuffers', ...names(ELEMENT_BUFFER)]] : [call];
}

const turn = (command: string, kinds: readonly Kind[]): Call[] =>
  kinds.map((kind) => [command, switchOf(kind)]);
const attributesOf = (kinds: readonly Kind[]): Attribute[] =>
  kinds.filter((kind) => kind !== 'vertex');

const SEPARATE = move(
  6,
  [vertexLayout, upTo(2, attributeLayout), maybe(anyOf('BufferUsage')), draw, anyMode, shape, seed],
  (vertices, others, usage, how, anyMode, figure, from) => {
    const layouts = [
      ...new Map([vertices, ...others].map((layout) => [layout[0], layout])).values(),
    ];
    const kinds = layouts.map(([kind]) => kind);
    const isRounded = layouts.some(
      ([kind, , type]) => kind === 'texCoord' && !holdsReals(classOf(type)),
    );
    const mode = modeFor(isRounded ? ['normal'] : attributesOf(kinds), anyMode);
    const corners = cornersOf(mode, figure);
    const drawing = inParts(
      !holdsReals(classOf(vertices[2])),
      drawCalls(how, mode, corners.length, usage),
    );
    const calls: Call[] = [
      ...layouts.flatMap((layout) => point(layout, arrange(how, corners), from, usage)),
      ...turn('enableClientState', kinds),
      // Whole coordinates are scaled down, which would scale normals up.
      ...(kinds.includes('normal')
        ? [['enable', 'NORMALIZE'] as const, ...drawing, ['disable', 'NORMALIZE'] as const]
        : drawing),
      ...turn('disableClientState', kinds),
    ];
    if (usage)
      calls.push(['deleteBuffers', ...names(...kinds.map((kind) => KINDS.indexOf(kind) + 1))]);
    return showing(attributesOf(kinds), calls);
  },
);

const LETTERS: Readonly<Record<string, Kind>> = {
  T: 'texCoord',
  C: 'color',
  N: 'normal',
  V: 'vertex',
};

const INTERLEAVED = move(
  2,
  [anyOf('InterleavedFormat'), flag, draw, anyMode, shape, seed],
  (format, hasGap, how, anyMode, figure, from) => {
    const layouts = format
      .split('_')
      .map((one): Layout => [
        LETTERS[one[0]],
        Number(one[1]),
        one.endsWith('UB') ? 'UNSIGNED_BYTE' : 'FLOAT',
        0,
      ]);
    const kinds = layouts.map(([kind]) => kind);
    const mode = modeFor(attributesOf(kinds), anyMode);
    const corners = cornersOf(mode, figure);
    const rows = arrange(how, corners).map((corner) => [
      ...layouts.flatMap((layout) => [
        ...bytesOf(new arrayClasses[classOf(layout[2])](elementsOf(layout, corner, from))),
      ]),
      ...Array(hasGap ? 4 : 0).fill(0),
    ]);
    return showing(attributesOf(kinds), [
      [
        'interleavedArrays',
        format,
        hasGap ? rows[0].length : 0,
        { array: 'Uint8Array', data: rows.flat(), id: 0 },
      ],
      ...drawCalls(how, mode, corners.length, null),
      ...turn('disableClientState', kinds),
    ]);
  },
);

export const ARRAY_FIGURES: readonly Move[] = [SEPARATE, INTERLEAVED];

const BUFFER_BYTES = 16;
const bytes = (from: number, length: number): Argument => ({
  array: 'Uint8Array',
  data: noise(from, length, 256),
});

function mapCalls(target: string, access: string, start: number, from: number): Call[] {
  const read: Call = ['readMapped', target, 0, { out: 'Uint8Array', length: BUFFER_BYTES }];
  const write: Call = ['writeMapped', target, start, bytes(from, 4)];
  return [
    ['mapBuffer', target, access],
    ['getBufferPointerv', target, 'BUFFER_MAP_POINTER'],
    ask('getBufferParameteriv', [target, 'BUFFER_MAPPED'], 1),
    ...(access === 'WRITE_ONLY' ? [] : [read]),
    ...(access === 'READ_ONLY' ? [] : [write]),
    ['unmapBuffer', target],
  ];
}

export const BUFFER_MOVES: readonly Move[] = [
  move(
    2,
    [
      anyOf('BufferTarget'),
      anyOf('BufferUsage'),
      maybe(anyOf('BufferAccess')),
      anyOf('BufferParameter'),
      between(0, 12),
      seed,
    ],
    (target, usage, access, parameter, start, from) => [
      ...[1, 2].flatMap((name): Call[] => [
        ['bindBuffer', target, name],
        ['bufferData', target, BUFFER_BYTES, bytes(from + name, BUFFER_BYTES), usage],
      ]),
      ['bindBuffer', target, 1],
      ['bufferSubData', target, 12 - start, 4, bytes(from, 4)],
      ...(access ? mapCalls(target, access, start, from + 3) : []),
      ask('getBufferSubData', [target, 1, BUFFER_BYTES - 1], BUFFER_BYTES),
      ask('getBufferParameteriv', [target, parameter], 1),
      ['isBuffer', 2],
      ask('genBuffers', [2], 2),
      ['deleteBuffers', ...names(1, 2)],
      ['isBuffer', 2],
      ask('getIntegerv', [`${target}_BINDING`], 1),
    ],
  ),
  move(
    1,
    [
      oneOf('vertex color texCoord'),
      between(3, 4),
      anyOf('CoordinateType'),
      between(0, 2),
      oneOf('SIZE TYPE STRIDE'),
      anyOf('ClientAttribMask'),
    ],
    (kind, size, type, gap, state, mask) => {
      const array = switchOf(kind as Kind);
      return [
        ['pushClientAttrib', mask],
        ...point([kind as Kind, size, type, gap], [DECOY], 0, null),
        ['pixelStoref', 'UNPACK_SKIP_IMAGES', size],
        ask('getIntegerv', [`${array}_${state}`], 1),
        ['getPointerv', `${array}_POINTER`],
        ['popClientAttrib'],
        ask('getIntegerv', [`${array}_${state}`], 1),
        ask('getIntegerv', ['UNPACK_SKIP_IMAGES'], 1),
        ['pixelStoref', 'UNPACK_SKIP_IMAGES', 0],
      ];
    },
  ),
];
