import type { Call, Draft, InputArray, OutputArray } from '../case';
import { type Body, clause, forEach, IMAGING } from '../clause';
import { bytes, floats } from '../inputs';
import { SIZED_FORMATS } from '../model/formats';
import { expectedContents } from '../model/stored';
import { drawn } from '../put';
import type { Script } from '../script';
import { colorMaps, convolution, scaleAndBias, SCATTERED } from '../settings';
import { FULL, LINE, SEPARABLE } from './convolution';
import { UNTOUCHED } from './read-errors';

const TARGETS = [LINE, FULL, SEPARABLE];

function expectFilter(s: Script, target: string, type = 'UNSIGNED_BYTE'): void {
  const contents = (name: string): OutputArray =>
    expectedContents(s.model.state, name, 'RGBA', type);
  if (target !== SEPARABLE) s.call('getConvolutionFilter', target, 'RGBA', type, contents(target));
  else
    s.call(
      'getSeparableFilter',
      target,
      'RGBA',
      type,
      contents(target),
      contents(`${target} column`),
      UNTOUCHED,
    );
}

function expectParameter(s: Script, target: string, name: string, ...values: number[]): void {
  s.expectQuery(['getConvolutionParameterfv', target, `CONVOLUTION_${name}`], values);
}

function ownScaleAndBias(s: Script, target: string): void {
  s.call(
    'convolutionParameterfv',
    target,
    'CONVOLUTION_FILTER_SCALE',
    floats(0.5, 0.25, -0.5, 0.8),
  );
  s.call('convolutionParameterfv', target, 'CONVOLUTION_FILTER_BIAS', floats(0.25, 0.5, 0.75, 0.1));
}

function source(s: Script, width: number, height = 1): InputArray {
  return s.image({ width, height, format: 'RGB', type: 'UNSIGNED_SHORT' });
}

/** The five commands that define a filter, with their targets. Every weight is in [0, 1]. */
const WRITERS: Readonly<Record<string, readonly [string, Body]>> = {
  '1d': [
    LINE,
    (s) => s.call('convolutionFilter1D', LINE, 'RGBA', 3, 'RGB', 'UNSIGNED_SHORT', source(s, 3)),
  ],
  '2d': [
    FULL,
    (s) =>
      s.call('convolutionFilter2D', FULL, 'RGBA', 3, 2, 'RGB', 'UNSIGNED_SHORT', source(s, 3, 2)),
  ],
  separable: [
    SEPARABLE,
    (s) =>
      s.call(
        'separableFilter2D',
        SEPARABLE,
        'RGBA',
        3,
        2,
        'RGB',
        'UNSIGNED_SHORT',
        source(s, 3),
        source(s, 2),
      ),
  ],
  'copy-1d': [LINE, (s) => s.call('copyConvolutionFilter1D', LINE, 'RGBA', 4, 2, 3)],
  'copy-2d': [FULL, (s) => s.call('copyConvolutionFilter2D', FULL, 'RGBA', 1, 5, 2, 3)],
};

function written(
  setUp: (s: Script, target: string, copies: boolean) => void,
): Record<string, Body> {
  return forEach(Object.keys(WRITERS), (s, name) => {
    const [target, write] = WRITERS[name];
    s.paint('color');
    setUp(s, target, name.startsWith('copy'));
    write(s);
    expectFilter(s, target);
  });
}

function contents(): Draft[] {
  return [
    ...clause(
      'convolution/sources',
      'Weights come from memory by the store modes with no pixel transfer, or from the read buffer.',
      written((s, target, copies) => {
        // The pages and the specification disagree on whether a copied filter is transferred.
        if (!copies) for (const setUp of [scaleAndBias, colorMaps]) setUp(s);
        s.store('UNPACK', target === FULL ? SCATTERED : { SKIP_PIXELS: 2, SWAP_BYTES: 1 });
        s.store('PACK', target === FULL ? SCATTERED : { SKIP_PIXELS: 1 });
      }),
      IMAGING,
    ),
    ...clause(
      'convolution/filter-scale-bias',
      "New weights are scaled and biased by the filter's own parameters, and not clamped.",
      {
        ...written(ownScaleAndBias),
        unclamped: drawn((s) => {
          s.call('convolutionParameterfv', FULL, 'CONVOLUTION_FILTER_SCALE', floats(3, 3, 3, 3));
          s.call('convolutionParameterfv', FULL, 'CONVOLUTION_FILTER_BIAS', floats(-1, -1, -1, -1));
          s.call(
            'convolutionFilter2D',
            FULL,
            'INTENSITY',
            2,
            1,
            'RED',
            'UNSIGNED_BYTE',
            bytes(204, 51),
          );
          s.call('enable', FULL);
        }),
      },
      IMAGING,
    ),
    ...clause(
      'convolution/queries',
      "A filter's size, format, border mode, border colour, scale and bias can be queried.",
      forEach(TARGETS, (s, target) => {
        s.expectEnabled(target, false);
        s.expectConstant(
          ['getConvolutionParameteriv', target, 'CONVOLUTION_BORDER_MODE'],
          'REDUCE',
        );
        s.expectConstant(['getConvolutionParameteriv', target, 'CONVOLUTION_FORMAT'], 'RGBA');
        expectParameter(s, target, 'WIDTH', 0);
        expectParameter(s, target, 'BORDER_COLOR', 0, 0, 0, 0);
        expectParameter(s, target, 'FILTER_SCALE', 1, 1, 1, 1);
        convolution(s, { target, mode: 'CONSTANT_BORDER' });
        ownScaleAndBias(s, target);
        s.expectEnabled(target, true);
        s.expectConstant(
          ['getConvolutionParameteriv', target, 'CONVOLUTION_BORDER_MODE'],
          'CONSTANT_BORDER',
        );
        expectParameter(s, target, 'WIDTH', 3);
        if (target !== LINE) expectParameter(s, target, 'HEIGHT', 2);
        expectParameter(s, target, 'BORDER_COLOR', 0.9, 0.1, 0.6, 0.3);
        expectParameter(s, target, 'FILTER_BIAS', 0.25, 0.5, 0.75, 0.1);
        s.inVain([
          'convolutionParameteriv',
          target,
          'CONVOLUTION_BORDER_COLOR',
          { array: 'Int32Array', data: [2 ** 31 - 1, 2 ** 30, 0, 2 ** 29] },
        ]);
        expectParameter(s, target, 'BORDER_COLOR', 1, 0.5, 0, 0.25);
      }),
      IMAGING,
    ),
  ];
}

const DATA = bytes(...new Array<number>(64).fill(7));

const REFUSALS: Readonly<Record<string, readonly Call[]>> = {
  INVALID_ENUM: [
    ['convolutionFilter1D', FULL, 'RGBA', 2, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['convolutionFilter2D', SEPARABLE, 'RGBA', 2, 2, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['convolutionFilter2D', FULL, 'BGRA', 2, 2, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['convolutionFilter2D', FULL, 'RGBA', 2, 2, 'STENCIL_INDEX', 'UNSIGNED_BYTE', DATA],
    ['separableFilter2D', FULL, 'RGBA', 2, 2, 'RGBA', 'UNSIGNED_BYTE', DATA, DATA],
    ['copyConvolutionFilter2D', LINE, 'RGBA', 0, 0, 2, 2],
    ['convolutionParameteri', FULL, 'CONVOLUTION_BORDER_MODE', 'REPEAT'],
    ['convolutionParameteri', FULL, 'CONVOLUTION_FILTER_SCALE', 2],
    ['convolutionParameteri', 'COLOR_TABLE', 'CONVOLUTION_BORDER_MODE', 'REDUCE'],
    ['getConvolutionFilter', SEPARABLE, 'RGBA', 'UNSIGNED_BYTE', UNTOUCHED],
    ['getConvolutionFilter', FULL, 'COLOR_INDEX', 'UNSIGNED_BYTE', UNTOUCHED],
    ['getSeparableFilter', FULL, 'RGBA', 'UNSIGNED_BYTE', UNTOUCHED, UNTOUCHED, UNTOUCHED],
  ],
  INVALID_VALUE: [
    ['convolutionFilter1D', LINE, 'RGBA', -1, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['convolutionFilter2D', FULL, 'RGBA', 2, -1, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['separableFilter2D', SEPARABLE, 'RGBA', -1, 2, 'RGBA', 'UNSIGNED_BYTE', DATA, DATA],
    ['copyConvolutionFilter1D', LINE, 'RGBA', 0, 0, 2 ** 30],
    ['copyConvolutionFilter2D', FULL, 'RGBA', 0, 0, 2, 2 ** 30],
  ],
  INVALID_OPERATION: [
    ['convolutionFilter2D', FULL, 'RGBA', 2, 2, 'RGB', 'UNSIGNED_INT_8_8_8_8', DATA],
    ['getConvolutionFilter', FULL, 'RGBA', 'UNSIGNED_BYTE_3_3_2', UNTOUCHED],
  ],
};

export function filterCases(): Draft[] {
  return [
    ...clause(
      'convolution/sized-formats',
      'A filter takes each sized internal format, and reports it.',
      (s) => {
        for (const format of SIZED_FORMATS) {
          s.call(
            'convolutionFilter1D',
            LINE,
            format,
            2,
            'RGBA',
            'UNSIGNED_BYTE',
            bytes(255, 0, 255, 0, 0, 255, 255, 255),
          );
          s.expectConstant(['getConvolutionParameteriv', LINE, 'CONVOLUTION_FORMAT'], format);
          expectFilter(s, LINE);
        }
      },
      IMAGING,
    ),
    ...contents(),
    ...clause(
      'convolution/errors',
      'A bad target, format, mode or size raises its error, and the filter stays as it was.',
      forEach(Object.keys(REFUSALS), (s, error) => {
        WRITERS['2d'][1](s);
        for (const call of REFUSALS[error]) s.refuses(call, error);
        expectFilter(s, FULL);
      }),
      IMAGING,
    ),
  ];
}
