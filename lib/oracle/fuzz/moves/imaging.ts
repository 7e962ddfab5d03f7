import fc from 'fast-check';
import type { Call } from '../../program/call';
import { ask, parameterForm, queryForm, setParameter, stateQuery } from '../forms';
import {
  anyOf,
  between,
  color,
  enabling,
  flag,
  floats,
  fraction,
  type Move,
  move,
  noise,
  oneOf,
  part,
  randomFractions,
  seed,
} from '../move';
import { OF_IMAGING } from './state';
import { BASE_FORMATS, texels } from './texture-images';

const corner = between(0, 11);
const picture = (from: number): Call => [
  'drawPixels',
  6,
  5,
  'RGBA',
  'UNSIGNED_BYTE',
  texels(30, 'RGBA', from),
];
const floatsOut = (length: number): Call[1] => ({ out: 'Float32Array', length, fill: 90 });

const TABLES = move(
  3,
  [
    anyOf('ColorTableTarget'),
    BASE_FORMATS,
    flag,
    flag,
    corner,
    color,
    parameterForm,
    queryForm,
    anyOf('ColorTableQuery'),
    seed,
  ],
  (target, format, isCopied, isPartCopied, x, scale, suffix, query, state, from) => [
    setParameter(
      'colorTableParameter',
      suffix,
      [target, 'COLOR_TABLE_SCALE'],
      suffix[0] === 'i' ? scale.map((one) => Math.sign(one)) : scale.map(fraction),
    ),
    isCopied
      ? ['copyColorTable', target, format, x, 1, 4]
      : ['colorTable', target, format, 4, 'RGBA', 'FLOAT', randomFractions(from, 16)],
    isPartCopied
      ? ['copyColorSubTable', target, 1, x, 2, 2]
      : ['colorSubTable', target, 1, 2, 'RGBA', 'FLOAT', randomFractions(from + 1, 8)],
    ['getColorTable', target, 'RGBA', 'FLOAT', floatsOut(16)],
    ask(`getColorTableParameter${query}`, [target, state]),
    ...enabling([target], [picture(from)]),
    ['colorTableParameterfv', target, 'COLOR_TABLE_SCALE', floats([1, 1, 1, 1])],
  ],
);

/** The weights add up to 1 at most, so that no low bit is magnified. */
const FILTERS = move(
  5,
  [
    anyOf('ConvolutionTarget'),
    BASE_FORMATS,
    flag,
    corner,
    oneOf('REDUCE CONSTANT_BORDER REPLICATE_BORDER'),
    color,
    parameterForm,
    queryForm,
    anyOf('ConvolutionQuery', /HEIGHT/),
    seed,
  ],
  (target, format, isCopied, x, border, rgba, suffix, query, state, from) => {
    const sides = target === 'CONVOLUTION_1D' ? [3] : [3, 2];
    const weights = (count: number): Call[1] => randomFractions(from + count, 4 * count);
    const isSeparable = target === 'SEPARABLE_2D';
    const set = (name: string, value: string | number[]): Call =>
      setParameter('convolutionParameter', suffix, [target, name], value);
    let define: Call = [
      `convolutionFilter${sides.length}D`,
      target,
      format,
      ...sides,
      'RGBA',
      'FLOAT',
      weights(3 * sides.length),
    ];
    if (isCopied)
      define = [`copyConvolutionFilter${sides.length}D`, target, format, x, 3, ...sides];
    if (isSeparable)
      define = [
        'separableFilter2D',
        target,
        format,
        ...sides,
        'RGBA',
        'FLOAT',
        weights(3),
        weights(2),
      ];
    const line: Call[] = [
      ['bindTexture', 'TEXTURE_1D', 1],
      ...enabling(
        [target],
        [
          [
            'texImage1D',
            'TEXTURE_1D',
            0,
            'RGBA',
            border === 'REDUCE' ? 6 : 4,
            0,
            'RGBA',
            'UNSIGNED_BYTE',
            texels(6, 'RGBA', from),
          ],
        ],
      ),
      ask('getTexImage', ['TEXTURE_1D', 0, 'RGBA', 'UNSIGNED_BYTE'], 16),
      ['deleteTextures', 1, { array: 'Uint32Array', data: [1] }],
    ];
    return [
      set('CONVOLUTION_FILTER_SCALE', Array(4).fill(isSeparable ? 0.4 : 0.16)),
      set('CONVOLUTION_BORDER_MODE', border),
      set('CONVOLUTION_BORDER_COLOR', rgba.map(fraction)),
      define,
      isSeparable
        ? ['getSeparableFilter', target, 'RGBA', 'FLOAT', floatsOut(12), floatsOut(8), floatsOut(1)]
        : ['getConvolutionFilter', target, 'RGBA', 'FLOAT', floatsOut(24)],
      ask(`getConvolutionParameter${query}`, [target, state]),
      ...(sides.length === 1 ? line : enabling([target], [picture(from)])),
    ];
  },
);

const COUNTED = oneOf('RGBA RGB LUMINANCE ALPHA LUMINANCE_ALPHA');

const STATISTICS: readonly Move[] = [
  move(
    2,
    [COUNTED, flag, flag, queryForm, anyOf('HistogramQuery'), seed],
    (format, isSink, isReset, query, state, from) => {
      const read: Call = [
        'getHistogram',
        'HISTOGRAM',
        isReset,
        format,
        'UNSIGNED_INT',
        { out: 'Uint32Array', length: 16 },
      ];
      return [
        ['histogram', 'HISTOGRAM', 4, format, isSink],
        ...enabling(['HISTOGRAM'], [picture(from)]),
        read,
        !isReset && ['resetHistogram', 'HISTOGRAM'],
        read,
        ask(`getHistogramParameter${query}`, ['HISTOGRAM', state], 1),
      ];
    },
  ),
  move(
    2,
    [COUNTED, flag, flag, queryForm, anyOf('MinmaxQuery'), seed],
    (format, isSink, isReset, query, state, from) => [
      ['minmax', 'MINMAX', format, isSink],
      ...enabling(
        ['MINMAX'],
        [
          picture(from + 1),
          ...(isReset ? [['resetMinmax', 'MINMAX'] as const] : []),
          [
            'drawPixels',
            2,
            1,
            'RGBA',
            'UNSIGNED_BYTE',
            { array: 'Uint8Array', data: noise(from, 8, 256) },
          ],
        ],
      ),
      ['getMinmax', 'MINMAX', isReset, format, 'FLOAT', floatsOut(8)],
      ask(`getMinmaxParameter${query}`, ['MINMAX', state], 1),
    ],
  ),
];

export const IMAGING_MOVES: readonly Move[] = [
  TABLES,
  FILTERS,
  ...STATISTICS,
  move(1, [anyOf('PixelTransferParameter', /^(?!POST)/), part, seed], (name, value, from) => [
    ['pixelTransferf', name, fraction(value)],
    picture(from),
    ['pixelTransferf', name, Number(name.endsWith('SCALE'))],
  ]),
  move(
    1,
    [fc.tuple(stateQuery, anyOf('StateVariable', new RegExp(`^(?!.*(${OF_IMAGING.source}))`)))],
    ([query, name]) => [ask(query, [name], 16)],
  ),
];
