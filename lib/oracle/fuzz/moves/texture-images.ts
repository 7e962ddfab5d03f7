import fc from 'fast-check';
import type { Argument, Call } from '../../program/call';
import { ask, names, parameterForm, queryForm, setParameter } from '../forms';
import {
  anyOf,
  between,
  flag,
  maybe,
  type Move,
  move,
  namesOf,
  noise,
  oneOf,
  randomFractions,
  seed,
} from '../move';
import { ClientImage, storeModes } from './image';

export const target = oneOf('TEXTURE_2D TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP');
export const BASE_FORMATS = oneOf('RGBA RGB LUMINANCE ALPHA LUMINANCE_ALPHA INTENSITY');
export const internalFormat = fc.oneof(
  { weight: 3, arbitrary: BASE_FORMATS },
  { weight: 1, arbitrary: anyOf('TextureFormat', /DEPTH|COMPRESSED/) },
);
const FACES = namesOf('Texture2DTarget', /2D/);

export const dimensionsOf = (name: string): number => Number(/(\d)D$/.exec(name)?.[1] ?? 2);
export const imagesOf = (name: string): string[] => (name === 'TEXTURE_CUBE_MAP' ? FACES : [name]);
/** Such a format may be kept with very few bits, so that only 0 and 1 are sure to survive. */
export const isCoarse = (format: string): boolean => /\d/.test(format);
const product = (sides: readonly number[]): number => sides.reduce((all, side) => all * side, 1);

export function sidesOf(name: string, logs: readonly number[]): number[] {
  if (name === 'TEXTURE_CUBE_MAP') return [2 ** Math.min(2, logs[0]), 2 ** Math.min(2, logs[0])];
  return logs
    .slice(0, dimensionsOf(name))
    .map((log) => 2 ** (name === 'TEXTURE_3D' ? Math.min(2, log) : log));
}

export function texels(count: number, format: string, from: number, isUniform = false): Argument {
  const values = noise(from, isUniform ? 4 : 4 * count, 256).map((byte) =>
    isCoarse(format) ? 255 * (byte >> 7) : byte,
  );
  return {
    array: 'Uint8Array',
    data: Array.from({ length: 4 * count }, (_, at) => values[at % values.length]),
  };
}

export function upload(
  image: string,
  level: number,
  format: string,
  sides: readonly number[],
  border: number,
  from: number,
  isUniform = false,
): Call {
  const full = sides.map((side) => side + 2 * border);
  return [
    `texImage${sides.length}D`,
    image,
    level,
    format,
    ...full,
    border,
    'RGBA',
    'UNSIGNED_BYTE',
    texels(product(full), format, from, isUniform),
  ];
}

/** The calls, on a texture object that is deleted afterwards. */
export function bound(name: string, object: number, calls: readonly Call[]): Call[] {
  return [['bindTexture', name, object], ...calls, ['deleteTextures', ...names(object)]];
}

const readBack = (image: string, sides: readonly number[], format = 'RGBA', level = 0): Call =>
  ask('getTexImage', [image, level, format, 'UNSIGNED_BYTE'], 4 * product(sides));
const image = anyOf('TextureImageTarget');
const ownerOf = (name: string): string => (FACES.includes(name) ? 'TEXTURE_CUBE_MAP' : name);
const anyImage = fc.oneof(
  { weight: 3, arbitrary: oneOf('TEXTURE_2D TEXTURE_1D TEXTURE_3D') },
  { weight: 1, arbitrary: image },
);
const corner = between(0, 11);
const offsets = fc.tuple(between(0, 2), between(0, 2), between(0, 2));
const fours = (name: string): number[] => Array(dimensionsOf(name)).fill(4);

export const TEXTURE_IMAGE_MOVES: readonly Move[] = [
  move(
    3,
    [anyImage, BASE_FORMATS, offsets, maybe(fc.tuple(corner, corner)), between(0, 1), seed],
    (name, format, start, source, level, from) => {
      const sides = fours(name);
      const { length } = sides;
      const part = sides.map(() => 2);
      const head = [name, level, ...start.slice(0, length)];
      const change: Call = source
        ? [`copyTexSubImage${length}D`, ...head, ...source, ...part.slice(0, 2)]
        : [
            `texSubImage${length}D`,
            ...head,
            ...part,
            'RGBA',
            'UNSIGNED_BYTE',
            texels(product(part), format, from + 1),
          ];
      return bound(ownerOf(name), 1, [
        upload(name, level, format, sides, 0, from),
        change,
        readBack(name, sides, 'RGBA', level),
      ]);
    },
  ),
  move(1, [oneOf('TEXTURE_2D TEXTURE_1D'), BASE_FORMATS, corner, corner], (name, format, x, y) => {
    const sides = fours(name);
    return bound(name, 1, [
      [`copyTexImage${sides.length}D`, name, 0, format, x, y, ...sides, 0],
      readBack(name, sides),
    ]);
  }),
  move(
    2,
    [
      BASE_FORMATS,
      anyOf('ColorFormat'),
      oneOf('UNSIGNED_BYTE FLOAT BYTE UNSIGNED_SHORT SHORT UNSIGNED_INT INT'),
      storeModes,
      anyOf('ColorFormat'),
      seed,
    ],
    (kept, format, type, modes, wanted, from) => {
      const source = new ClientImage(4, 2, [format, type], modes);
      const call: Call = [
        'texImage2D',
        'TEXTURE_2D',
        0,
        kept,
        4,
        2,
        0,
        format,
        type,
        source.input(from),
      ];
      return bound('TEXTURE_2D', 1, [
        ...source.around('UNPACK', call),
        readBack('TEXTURE_2D', [4, 2], wanted),
      ]);
    },
  ),
  move(
    1,
    [oneOf('UNPACK PACK'), between(2, 3), between(0, 1), seed],
    (side, height, skipped, from) => {
      const stored = (call: Call, isHere: boolean): Call[] => {
        const set = (rows: number, images: number): Call[] => [
          ['pixelStorei', `${side}_IMAGE_HEIGHT`, rows],
          ['pixelStorei', `${side}_SKIP_IMAGES`, images],
        ];
        return isHere ? [...set(height, skipped), call, ...set(0, 0)] : [call];
      };
      const room = 2 * height * (2 + skipped);
      return bound('TEXTURE_3D', 1, [
        ...stored(
          [
            'texImage3D',
            'TEXTURE_3D',
            0,
            'RGBA',
            2,
            2,
            2,
            0,
            'RGBA',
            'FLOAT',
            randomFractions(from, 4 * room),
          ],
          side === 'UNPACK',
        ),
        ...stored(readBack('TEXTURE_3D', [room]), side === 'PACK'),
      ]);
    },
  ),
  move(
    2,
    [
      target,
      flag,
      anyOf('TextureFormat', /DEPTH/),
      between(0, 1),
      anyOf('TextureLevelQuery', /COMPRESSED_/),
      queryForm,
    ],
    (name, isProxy, format, border, state, suffix) => {
      const [first] = isProxy ? [`PROXY_${name}`] : imagesOf(name);
      // Which format stands in for a generic compressed one is open, and it need not take a border.
      const isGeneric = format.startsWith('COMPRESSED');
      const asked = isGeneric && /FORMAT|COMPONENTS/.test(state) ? 'TEXTURE_WIDTH' : state;
      return bound(name, 1, [
        upload(first, 1, format, sidesOf(name, [2, 1, 0]), isGeneric ? 0 : border, 0),
        ask(`getTexLevelParameter${suffix}`, [first, 1, asked], 1),
      ]);
    },
  ),
  move(1, [target, between(0, 4), parameterForm], (name, quarters, suffix) => [
    ...bound(name, 2, [
      setParameter('texParameter', suffix, [name, 'TEXTURE_PRIORITY'], 0.5),
      ['prioritizeTextures', ...names(2), { array: 'Float32Array', data: [quarters / 4] }],
      ask('getTexParameterfv', [name, 'TEXTURE_PRIORITY'], 1),
      ask('areTexturesResident', names(2), 1),
      ask('getIntegerv', [name.replace('_', '_BINDING_')], 1),
      ['isTexture', 2],
      ask('genTextures', [2], 2),
    ]),
    ['isTexture', 2],
  ]),
];
