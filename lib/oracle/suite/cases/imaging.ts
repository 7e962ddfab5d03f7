import type { Call, Draft } from '../case';
import { type Body, clause, forEach, forRows, IMAGING, INDEX_MODE } from '../clause';
import { bytes, floats } from '../inputs';
import { IDENTITY } from '../model/matrix';
import type { Script } from '../script';
import {
  COLOR_TABLES,
  colorMatrix,
  colorTable,
  convolution,
  everyStage,
  palette,
  scaleAndBias,
} from '../settings';
import { compile, pushed } from './lists';
import { expectSettable } from './pixel-state';
import { UNTOUCHED } from './read-errors';
import { copy, draw, drawn, start, through } from '../put';
import { expectGathered, gather } from './statistics';
import { filled, FILLS } from './textures';

const SWITCHES = [
  ...COLOR_TABLES,
  'CONVOLUTION_1D',
  'CONVOLUTION_2D',
  'SEPARABLE_2D',
  'HISTOGRAM',
  'MINMAX',
];

const FACTORS = ['POST_CONVOLUTION', 'POST_COLOR_MATRIX'].flatMap((stage) =>
  ['RED', 'GREEN', 'BLUE', 'ALPHA'].flatMap((channel) => [
    `${stage}_${channel}_SCALE`,
    `${stage}_${channel}_BIAS`,
  ]),
);

function order(): Draft[] {
  return [
    ...clause(
      'imaging/order',
      'Scale, map, table, filter, table, matrix and table act in that order on draws, copies and reads.',
      {
        draw: drawn(everyStage),
        copy: through(copy, 'color', everyStage),
        read: (s) => {
          s.paint('color');
          everyStage(s);
          s.read(1, 2, 5, 4, 'RGBA', 'UNSIGNED_BYTE');
          s.read(1, 2, 5, 4, 'LUMINANCE_ALPHA', 'UNSIGNED_BYTE');
        },
      },
      IMAGING,
    ),
    ...clause(
      'imaging/textures',
      'Every command that fills a texture passes the stages, with the filter of its dimension.',
      forRows(FILLS, (s, fill) =>
        filled(s, fill, () => {
          everyStage(s);
          convolution(s, { target: 'CONVOLUTION_1D' });
        }),
      ),
      IMAGING,
    ),
    ...clause(
      'imaging/from-indices',
      'Indices that the I_TO maps have made colours pass the stages too.',
      (s) => {
        start(s, 'color');
        palette(s);
        everyStage(s);
        s.draw(4, 3, 'COLOR_INDEX');
        s.check('color');
      },
      IMAGING,
    ),
    ...clause(
      'imaging/from-indices',
      'Indices that the I_TO maps have made colours pass the stages too.',
      {
        'index-buffer': (s) => {
          s.paint('color');
          palette(s);
          everyStage(s);
          s.read(1, 2, 5, 4, 'RGBA', 'UNSIGNED_BYTE');
        },
      },
      { ...IMAGING, ...INDEX_MODE },
    ),
    ...clause(
      'imaging/only-colors',
      'Depths, stencil values and indices that stay indices pass none of the stages.',
      forEach(['depth', 'stencil'], (s, buffer) =>
        through(copy, buffer, () => everyStage(s, { mode: 'REDUCE' }))(s),
      ),
      IMAGING,
    ),
    ...clause(
      'imaging/only-colors',
      'Depths, stencil values and indices that stay indices pass none of the stages.',
      {
        index: drawn((s) => {
          colorTable(s);
          convolution(s, { mode: 'REDUCE' });
          colorMatrix(s);
        }),
      },
      { ...IMAGING, ...INDEX_MODE },
    ),
  ];
}

function expectSwitches(s: Script, enabled: boolean): void {
  for (const name of SWITCHES) s.expectEnabled(name, enabled);
}

function attributes(): Draft[] {
  const enableAll = SWITCHES.map((name): Call => ['enable', name]);
  return clause(
    'imaging/attributes',
    'PIXEL_MODE_BIT saves the switches and parameters, ENABLE_BIT the switches, and no group the contents.',
    {
      ...forEach(['PIXEL_MODE_BIT', 'ENABLE_BIT', 'COLOR_BUFFER_BIT'], (s, group) => {
        pushed(s, group, [
          ...enableAll,
          ...FACTORS.map((name): Call => ['pixelTransferf', name, 3]),
          ['colorTableParameterfv', 'COLOR_TABLE', 'COLOR_TABLE_BIAS', floats(3, 3, 3, 3)],
          ['convolutionParameterfv', 'SEPARABLE_2D', 'CONVOLUTION_FILTER_BIAS', floats(3, 3, 3, 3)],
          ['convolutionParameteri', 'CONVOLUTION_2D', 'CONVOLUTION_BORDER_MODE', 'CONSTANT_BORDER'],
        ]);
        const bias = group === 'PIXEL_MODE_BIT' ? 0 : 3;
        expectSwitches(s, group === 'COLOR_BUFFER_BIT');
        for (const name of FACTORS.filter((factor) => factor.endsWith('BIAS')))
          s.expectQuery(['getFloatv', name], [bias]);
        s.expectQuery(
          ['getColorTableParameterfv', 'COLOR_TABLE', 'COLOR_TABLE_BIAS'],
          [bias, bias, bias, bias],
        );
        s.expectQuery(
          ['getConvolutionParameterfv', 'SEPARABLE_2D', 'CONVOLUTION_FILTER_BIAS'],
          [bias, bias, bias, bias],
        );
        s.expectConstant(
          ['getConvolutionParameteriv', 'CONVOLUTION_2D', 'CONVOLUTION_BORDER_MODE'],
          bias ? 'CONSTANT_BORDER' : 'REDUCE',
        );
      }),
      contents: drawn((s) => {
        s.call('pushAttrib', 'ALL_ATTRIB_BITS');
        colorTable(s);
        convolution(s, { mode: 'REDUCE' });
        colorMatrix(s);
        s.callAll([['popAttrib'], ['enable', 'COLOR_TABLE'], ['enable', 'CONVOLUTION_2D']]);
      }),
      'matrix-mode': (s) => {
        pushed(s, 'TRANSFORM_BIT', [['matrixMode', 'COLOR']]);
        s.expectConstant(['getIntegerv', 'MATRIX_MODE'], 'MODELVIEW');
        s.call('matrixMode', 'COLOR');
        pushed(s, 'TRANSFORM_BIT', [['matrixMode', 'PROJECTION']]);
        s.call('scalef', 2, 1, 1);
        s.expectQuery(['getFloatv', 'COLOR_MATRIX'], [2, ...IDENTITY.slice(1)]);
      },
    },
    IMAGING,
  );
}

const listed: Body = (s) => {
  colorTable(s, 'COLOR_TABLE', 'RGBA', 16);
  convolution(s);
  colorMatrix(s);
  scaleAndBias(s, 'POST_COLOR_MATRIX_');
  gather(s, 'MINMAX');
  copy(s, 'color');
};

function lists(): Draft[] {
  return clause(
    'imaging/lists',
    'A list holds the imaging commands with their images; proxies and queries act at once.',
    {
      ...forEach(['COMPILE', 'COMPILE_AND_EXECUTE'], (s, mode) => {
        start(s, 'color');
        compile(s, 1, listed, mode);
        if (mode === 'COMPILE') {
          expectSwitches(s, false);
          s.expectQuery(['getFloatv', 'COLOR_MATRIX'], IDENTITY);
          s.expectQuery(['getColorTableParameteriv', 'COLOR_TABLE', 'COLOR_TABLE_WIDTH'], [0]);
          s.call('callList', 1);
        }
        expectGathered(s, 'MINMAX');
        s.check('color');
      }),
      'unpack-early': (s) => {
        start(s, 'color');
        compile(s, 1, () => {
          colorTable(s);
          convolution(s, { target: 'SEPARABLE_2D' });
        });
        s.store('UNPACK', { SKIP_PIXELS: 1, SWAP_BYTES: 1 });
        s.call('callList', 1);
        draw(s, 'color');
        s.check('color');
      },
      proxies: (s) => {
        compile(s, 1, () =>
          s.inVain(
            ['colorTable', 'PROXY_COLOR_TABLE', 'RGB', 4, 'RGB', 'FLOAT', null],
            ['histogram', 'PROXY_HISTOGRAM', 8, 'RGB', false],
          ),
        );
        s.expectQuery(['getColorTableParameteriv', 'PROXY_COLOR_TABLE', 'COLOR_TABLE_WIDTH'], [4]);
        s.expectQuery(['getHistogramParameteriv', 'PROXY_HISTOGRAM', 'HISTOGRAM_WIDTH'], [8]);
      },
    },
    IMAGING,
  );
}

const BARRED_IN_BEGIN: readonly Call[] = [
  ['enable', 'HISTOGRAM'],
  ['matrixMode', 'COLOR'],
  ['pixelTransferf', 'POST_CONVOLUTION_RED_BIAS', 1],
  ['colorTable', 'COLOR_TABLE', 'RGB', 1, 'RGBA', 'UNSIGNED_BYTE', bytes(1, 2, 3, 4)],
  ['copyColorTable', 'COLOR_TABLE', 'RGB', 0, 0, 2],
  ['colorTableParameterfv', 'COLOR_TABLE', 'COLOR_TABLE_BIAS', floats(1, 1, 1, 1)],
  ['convolutionFilter1D', 'CONVOLUTION_1D', 'RGB', 1, 'RGBA', 'UNSIGNED_BYTE', bytes(1, 2, 3, 4)],
  ['convolutionParameteri', 'CONVOLUTION_1D', 'CONVOLUTION_BORDER_MODE', 'REDUCE'],
  ['histogram', 'HISTOGRAM', 4, 'RGB', false],
  ['minmax', 'MINMAX', 'RGB', false],
  ['resetHistogram', 'HISTOGRAM'],
  ['resetMinmax', 'MINMAX'],
  ['getMinmax', 'MINMAX', false, 'RGBA', 'UNSIGNED_BYTE', UNTOUCHED],
];

export function imagingCases(): Draft[] {
  return [
    ...order(),
    ...attributes(),
    ...lists(),
    ...clause(
      'imaging/queries',
      'The scales and biases of the later stages start at 1 and 0, and read back as set.',
      (s) => expectSettable(s, 'pixelTransferf', FACTORS, -2.5),
      IMAGING,
    ),
    ...clause(
      'imaging/error-in-begin',
      'An imaging command between begin and end is INVALID_OPERATION.',
      (s) => {
        for (const call of BARRED_IN_BEGIN) {
          s.inVain(['begin', 'POINTS'], call, ['end']);
          s.expectError('INVALID_OPERATION');
        }
        expectSwitches(s, false);
        s.expectConstant(['getIntegerv', 'MATRIX_MODE'], 'MODELVIEW');
      },
      IMAGING,
    ),
  ];
}
