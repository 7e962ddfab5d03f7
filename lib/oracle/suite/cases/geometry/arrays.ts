import type { Call, Draft, InputArray } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import {
  arrayOf,
  byConstant,
  bytesIn,
  completed,
  COORDINATE_TYPES,
  type DataType,
  dataTypes,
  EVERY_TYPE,
} from '../../data-types';
import { expectColumns, expectDots } from '../../expect-pixels';
import { bytes, floats, integers } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import {
  COLOR_PROBE,
  FOG_COORD_PROBE,
  NORMAL_PROBE,
  type Probe,
  SECONDARY_COLOR_PROBE,
  texCoordProbe,
} from '../../probes';
import type { Script } from '../../script';
import { box, primitive, toDevice } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';
import { COORDINATES, FRACTIONS, type Samples } from './current-values';
import { cornersIn, expectCorners, startSheared } from './positions';

interface AttributeArray {
  readonly command: string;
  readonly array: string;
  readonly types: string;
  readonly sizes: readonly number[];
  /** The command takes no size, as there is only one. */
  readonly hasFixedSize?: true;
  readonly samples: Samples;
  readonly probe: Probe;
}

// prettier-ignore
const ARRAYS: Readonly<Record<string, AttributeArray>> = {
  color: {
    command: 'colorPointer', array: 'COLOR_ARRAY', types: EVERY_TYPE, sizes: [3, 4],
    samples: FRACTIONS, probe: COLOR_PROBE,
  },
  'secondary-color': {
    command: 'secondaryColorPointer', array: 'SECONDARY_COLOR_ARRAY', types: EVERY_TYPE, sizes: [3],
    samples: FRACTIONS, probe: SECONDARY_COLOR_PROBE,
  },
  normal: {
    command: 'normalPointer', array: 'NORMAL_ARRAY', types: 'b s i f d', sizes: [3],
    hasFixedSize: true, samples: FRACTIONS, probe: NORMAL_PROBE,
  },
  'fog-coord': {
    command: 'fogCoordPointer', array: 'FOG_COORD_ARRAY', types: 'f d', sizes: [1],
    hasFixedSize: true, samples: FRACTIONS, probe: FOG_COORD_PROBE,
  },
  'tex-coord': {
    command: 'texCoordPointer', array: 'TEXTURE_COORD_ARRAY', types: COORDINATE_TYPES,
    sizes: [1, 2, 3, 4], samples: COORDINATES, probe: texCoordProbe(8),
  },
};

/** The stride and the array for elements that each have `gap` unused values after them. */
function spaced(type: DataType, elements: readonly Group[], gap: number): [number, InputArray] {
  const data = elements.flatMap((element) => [...element, ...sequence(gap, () => 9)]);
  return [gap && (elements[0].length + gap) * bytesIn(type), arrayOf(type, data)];
}

/** Four elements for each of the first columns of the window. */
export function columnCorners(count: number): number[] {
  return sequence(count, (x) => box(toDevice(x), -1, toDevice(x + 1), 1)).flat(2);
}

function useVertices(s: Script, coordinates: readonly number[]): void {
  s.call('vertexPointer', 2, 'FLOAT', 0, floats(...coordinates));
  s.call('enableClientState', 'VERTEX_ARRAY');
}

function drawFrom(s: Script, attribute: AttributeArray, type: DataType): void {
  const { command, array, sizes, hasFixedSize, samples, probe } = attribute;
  useVertices(s, columnCorners(2));
  s.call('enableClientState', array);
  for (const size of sizes) {
    for (const gap of [0, 2]) {
      const sets = samples.given(type).map((set) => set.slice(0, size));
      if (gap) sets.reverse();
      const elements = sets.flatMap((set) => [set, set, set, set]);
      s.call(
        command,
        ...(hasFixedSize ? [] : [size]),
        type.constant,
        ...spaced(type, elements, gap),
      );
      s.call('drawArrays', 'QUADS', 0, 8);
      const meant = sets.map((set) => set.map((value) => samples.meant(type, value)));
      expectColumns(s, meant.map(probe.shows), probe.slack);
    }
  }
}

function attributeArrays(): Draft[] {
  return Object.entries(ARRAYS).flatMap(([name, attribute]) =>
    clause(
      `array/${name}`,
      `${attribute.array} gives each vertex its values, in any size, type and stride.`,
      {
        ...forRows(byConstant(attribute.types), (s, type) => {
          attribute.probe.setUp(s);
          drawFrom(s, attribute, type);
        }),
        disabled: (s) => {
          const { array, probe } = attribute;
          const initial = { color: WHITE, normal: [0, 0, 1] }[name] ?? [0, 0, 0];
          const setter = attribute.command.replace('Pointer', name === 'fog-coord' ? 'f' : '3f');
          probe.setUp(s);
          drawFrom(s, attribute, dataTypes('f')[0]);
          s.call('disableClientState', array);
          s.call(setter, ...initial.slice(0, name === 'fog-coord' ? 1 : 3));
          s.call('drawArrays', 'QUADS', 0, 8);
          expectColumns(s, [probe.shows(initial), probe.shows(initial)], probe.slack);
        },
      },
    ),
  );
}

/** Element `at` is a point in the middle of pixel `at`, counting along the rows. */
const dotOf = (at: number): Group => [(at % 8) + 0.5, (Math.floor(at / 8) % 8) + 0.5];

function drawsElements(s: Script, call: Call, elements: readonly number[]): void {
  clearTo(s, BACK);
  // Past 255 the points start again one row up, so that an index cut to a byte goes astray.
  const placeOf = (at: number): Group => dotOf(at + 8 * (at >> 8));
  useVertices(
    s,
    sequence(Math.max(...elements) + 24, placeOf)
      .flat()
      .map((one) => toDevice(one)),
  );
  s.call(...call);
  const dots = elements.map(placeOf).map(([x, y]) => ({ x, y, color: WHITE }));
  expectDots(s, dots, BACK);
}

function choosingElements(): Draft[] {
  const indexed = (
    id: string,
    summary: string,
    call: (type: DataType, picks: number[]) => Call,
  ): Draft[] =>
    clause(
      id,
      summary,
      forRows(byConstant('ub us ui'), (s, type) => {
        const picks = [21, 5, type.suffix === 'ub' ? 130 : 300, 12];
        drawsElements(s, call(type, picks), picks);
      }),
    );
  const withSpare = (type: DataType, picks: number[]): InputArray => arrayOf(type, [...picks, 7]);
  return [
    ...clause('array/ranges', 'A draw takes `count` elements, from `first` on.', {
      one: (s) => drawsElements(s, ['drawArrays', 'POINTS', 11, 3], [11, 12, 13]),
      several: (s) =>
        drawsElements(
          s,
          ['multiDrawArrays', 'POINTS', integers(20, 2, 9, 30), integers(2, 0, 3, 1), 3],
          [20, 21, 9, 10, 11],
        ),
    }),
    ...indexed(
      'array/elements',
      'drawElements takes the elements that its indices name.',
      (type, picks) => [
        'drawElements',
        'POINTS',
        picks.length,
        type.constant,
        withSpare(type, picks),
      ],
    ),
    ...indexed(
      'array/range-elements',
      'drawRangeElements does so for indices within its range.',
      (type, picks) => [
        'drawRangeElements',
        'POINTS',
        5,
        Math.max(...picks),
        picks.length,
        type.constant,
        withSpare(type, picks),
      ],
    ),
    ...indexed(
      'array/multi-elements',
      'multiDrawElements does so for each list of indices.',
      (type, picks) => [
        'multiDrawElements',
        'POINTS',
        integers(1, 3, 1),
        type.constant,
        [picks.slice(0, 1), picks.slice(1), []].map((part) => withSpare(type, part)),
        2,
      ],
    ),
  ];
}

const INTERLEAVED = `V2F V3F C4UB_V2F C4UB_V3F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F
  T2F_C4UB_V3F T2F_C3F_V3F T2F_N3F_V3F T2F_C4F_N3F_V3F T4F_C4F_N3F_V4F`.split(/\s+/);

const PARTS: Readonly<Record<string, readonly [variable: string, array: string, Group]>> = {
  T: ['CURRENT_TEXTURE_COORDS', 'TEXTURE_COORD_ARRAY', [2, 3, 4, 5]],
  C: ['CURRENT_COLOR', 'COLOR_ARRAY', [0.2, 0.8, 0.4, 0.6]],
  N: ['CURRENT_NORMAL', 'NORMAL_ARRAY', [0.25, -0.5, 0.75]],
};

function interleaved(s: Script, format: string): void {
  const fields = format.split('_').map((field) => ({ field, size: Number(field[1]) }));
  const corners = cornersIn(dataTypes('f')[0], fields[fields.length - 1].size);
  const elementOf = (corner: Group): number[] =>
    fields.flatMap(({ field, size }) => {
      const values = (PARTS[field[0]]?.[2] ?? corner).slice(0, size);
      if (field === 'C4UB') return values.map((value) => 255 * value);
      return [...new Uint8Array(Float32Array.from(values).buffer)];
    });
  const sizeOf = (part: string): number => fields.find(({ field }) => field[0] === part)?.size ?? 0;
  for (const [, array] of Object.values(PARTS)) s.call('enableClientState', array);
  for (const gap of [0, 8]) {
    const elements = corners.map(elementOf);
    startSheared(s);
    s.call('interleavedArrays', format, ...spaced(dataTypes('ub')[0], elements, gap));
    primitive(s, 'QUADS', ...corners.map((_, at): Call => ['arrayElement', at]));
    expectCorners(s, corners, sizeOf('C') ? completed(PARTS.C[2], sizeOf('C')) : WHITE);
  }
  for (const [part, [variable, array, values]] of Object.entries(PARTS)) {
    s.expectEnabled(array, sizeOf(part) > 0);
    const expected = completed(values, sizeOf(part)).slice(0, values.length);
    if (sizeOf(part)) s.expectQuery(['getFloatv', variable], expected, 1 / 255);
  }
}

export function arrayCases(): Draft[] {
  return [
    ...clause(
      'array/vertex',
      'VERTEX_ARRAY gives the positions, in any size, type and stride; without it nothing is drawn.',
      {
        ...forRows(byConstant(COORDINATE_TYPES), (s, type) => {
          s.call('enableClientState', 'VERTEX_ARRAY');
          for (const [size, gap] of [2, 3, 4].flatMap((one) => [
            [one, 0],
            [one, 3],
          ])) {
            const corners = cornersIn(type, size);
            startSheared(s);
            s.call('vertexPointer', size, type.constant, ...spaced(type, corners, gap));
            s.call('drawArrays', 'QUADS', 0, 4);
            expectCorners(s, corners);
          }
        }),
        disabled: (s) => {
          clearTo(s, BACK);
          useVertices(s, columnCorners(1));
          s.call('disableClientState', 'VERTEX_ARRAY');
          s.call('drawArrays', 'QUADS', 0, 4);
          s.expectWindow(() => BACK);
        },
      },
    ),
    ...attributeArrays(),
    ...choosingElements(),
    ...clause(
      'array/units',
      'Each unit has a coordinate array, chosen by clientActiveTexture.',
      (s) => {
        s.call('texCoordPointer', 1, 'FLOAT', 0, floats(...sequence(8, () => 7)));
        s.call('enableClientState', 'TEXTURE_COORD_ARRAY');
        s.call('activeTexture', 'TEXTURE1');
        ARRAYS['tex-coord'].probe.setUp(s);
        s.call('activeTexture', 'TEXTURE0');
        s.call('clientActiveTexture', 'TEXTURE1');
        drawFrom(s, ARRAYS['tex-coord'], dataTypes('f')[0]);
      },
    ),
    ...clause(
      'array/read-late',
      'An array is read by each draw, not when its pointer is set.',
      (s) => {
        useVertices(s, columnCorners(1));
        s.call('colorPointer', 3, 'UNSIGNED_BYTE', 0, {
          ...bytes(...sequence(12, () => 51)),
          id: 0,
        });
        s.call('enableClientState', 'COLOR_ARRAY');
        for (const level of [102, 204]) {
          s.call('writeArray', 0, 0, bytes(...sequence(12, () => level)));
          s.call('drawArrays', 'QUADS', 0, 4);
          expectColumns(s, [[level / 255, level / 255, level / 255, 1]]);
        }
      },
    ),
    ...clause(
      'array/interleaved',
      'interleavedArrays lays out and enables the arrays of its format, and disables the others.',
      forEach(INTERLEAVED, interleaved),
    ),
  ];
}
