// Texturing that OpenGL 1.5 has only through extensions.
import type { Call } from '../../program/call';
import { RESETS, textured } from '../attributes';
import { ask, parameterForm, queryForm, setParameter } from '../forms';
import { between, enabling, flag, type Move, move, noise, oneOf, seed } from '../move';
import { buffered } from './pixel-buffers';
import { bound, TEXTURE_IMAGE_MOVES, upload } from './texture-images';

const OBJECT = 9;

function sheet(target: string, filter: string, [right, top]: readonly number[]): Call[] {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].flatMap(([s, t]): Call[] => [
    ['texCoord2f', s * right, t * top],
    ['vertex2f', 1.5 * s - 0.75, 1.5 * t - 0.75],
  ]);
  return [
    ['texParameteri', target, 'TEXTURE_MIN_FILTER', filter],
    ['texParameteri', target, 'TEXTURE_MAG_FILTER', filter],
    ...enabling([target], [['begin', 'QUADS'], ...corners, ['end']]),
    RESETS.texCoord,
  ];
}

const filter = oneOf('NEAREST LINEAR');

export const LATER_TEXTURE_MOVES: readonly Move[] = [
  move(
    3,
    [
      between(1, 7),
      between(1, 7),
      filter,
      oneOf('CLAMP_TO_EDGE CLAMP_TO_BORDER'),
      between(0, 2),
      seed,
    ],
    (width, height, way, wrap, beyond, from) =>
      bound('TEXTURE_RECTANGLE', OBJECT, [
        upload('TEXTURE_RECTANGLE', 0, 'RGBA', [width, height], 0, from),
        ['texParameteri', 'TEXTURE_RECTANGLE', 'TEXTURE_WRAP_S', wrap],
        ...sheet('TEXTURE_RECTANGLE', way, [width + beyond, height]),
      ]),
  ),
  move(3, [between(2, 9), flag, seed], (size, replaces, from) => [
    ['pointSize', size],
    ['texEnvi', 'POINT_SPRITE', 'COORD_REPLACE', Number(replaces)],
    ...textured(
      enabling(['POINT_SPRITE'], [['begin', 'POINTS'], ['vertex2f', 0.02, -0.03], ['end']]),
      from,
    ),
    ['texEnvi', 'POINT_SPRITE', 'COORD_REPLACE', 0],
    ['pointSize', 1],
  ]),
  // Only the two colours that a block stores are exact, so its codes are 0 and 1.
  move(2, [oneOf('RGB_S3TC_DXT1 RGBA_S3TC_DXT1 RGBA_S3TC_DXT3'), seed], (kind, from) => {
    const bytes = noise(from, kind.endsWith('1') ? 8 : 16, 256);
    const data = bytes.map((byte, at) => (at >= bytes.length - 4 ? byte & 0x55 : byte));
    return bound('TEXTURE_2D', OBJECT, [
      [
        'compressedTexImage2D',
        'TEXTURE_2D',
        0,
        `COMPRESSED_${kind}_EXT`,
        4,
        4,
        0,
        data.length,
        { array: 'Uint8Array', data },
      ],
      ...sheet('TEXTURE_2D', 'NEAREST', [1, 1]),
    ]);
  }),
  move(1, [between(0, 2), parameterForm, queryForm], (most, suffix, query) =>
    bound('TEXTURE_2D', OBJECT, [
      setParameter('texParameter', suffix, ['TEXTURE_2D', 'TEXTURE_MAX_ANISOTROPY_EXT'], most),
      ask(`getTexParameter${query}`, ['TEXTURE_2D', 'TEXTURE_MAX_ANISOTROPY_EXT'], 1),
    ]),
  ),
  // Every filter gives the same levels from one colour.
  move(1, [between(1, 2), seed], (level, from) =>
    bound('TEXTURE_2D', OBJECT, [
      upload('TEXTURE_2D', 0, 'RGBA', [4, 4], 0, from, true),
      ['generateMipmap', 'TEXTURE_2D'],
      ask('getTexImage', ['TEXTURE_2D', level, 'RGBA', 'UNSIGNED_BYTE'], 16),
    ]),
  ),
  buffered(TEXTURE_IMAGE_MOVES),
];
