import { membersOf } from '../../program/enums';
import type { Argument, Call, Draft, InputArray } from '../case';
import { clause, forEach, forRows, IMAGING } from '../clause';
import { bytes } from '../inputs';
import { channelsOf, ENCODINGS } from '../model/formats';
import { sequence } from '../model/picture';
import { expectedContents } from '../model/stored';
import type { Script } from '../script';
import { COLOR_TABLES } from '../settings';
import { UNTOUCHED } from './read-errors';
import { expectGathered, gather } from './statistics';

/** An image of some format and type, as the last arguments of a command. */
type Source = (width: number, height?: number) => readonly [string, string, InputArray];

/** A command that fills a table or filter 4 wide. The copying ones do not use `source`. */
interface Filler {
  readonly targets: readonly string[];
  readonly calls: (target: string, internalFormat: string, source: Source) => Call[];
}

const whole = (target: string, source: Source): Call => [
  'colorTable',
  target,
  'RGBA',
  4,
  ...source(4),
];

// prettier-ignore
const FILLERS: Readonly<Record<string, Filler>> = {
  colorTable: {
    targets: COLOR_TABLES,
    calls: (target, format, source) => [['colorTable', target, format, 4, ...source(4)]],
  },
  colorSubTable: {
    targets: COLOR_TABLES,
    calls: (target, _, source) => [whole(target, source), ['colorSubTable', target, 1, 2, ...source(2)]],
  },
  copyColorTable: {
    targets: COLOR_TABLES,
    calls: (target, format) => [['copyColorTable', target, format, 3, 5, 4]],
  },
  copyColorSubTable: {
    targets: COLOR_TABLES,
    calls: (target, _, source) => [whole(target, source), ['copyColorSubTable', target, 2, 3, 5, 2]],
  },
  convolutionFilter1D: {
    targets: ['CONVOLUTION_1D'],
    calls: (target, format, source) => [['convolutionFilter1D', target, format, 3, ...source(3)]],
  },
  convolutionFilter2D: {
    targets: ['CONVOLUTION_2D'],
    calls: (target, format, source) => [['convolutionFilter2D', target, format, 3, 2, ...source(3, 2)]],
  },
  separableFilter2D: {
    targets: ['SEPARABLE_2D'],
    calls: (target, format, source) => [['separableFilter2D', target, format, 3, 2, ...source(3), source(2)[2]]],
  },
  copyConvolutionFilter1D: {
    targets: ['CONVOLUTION_1D'],
    calls: (target, format) => [['copyConvolutionFilter1D', target, format, 4, 2, 3]],
  },
  copyConvolutionFilter2D: {
    targets: ['CONVOLUTION_2D'],
    calls: (target, format) => [['copyConvolutionFilter2D', target, format, 4, 5, 3, 2]],
  },
};

const isTable = (target: string): boolean => target.endsWith('COLOR_TABLE');

function expectContents(s: Script, target: string, format = 'RGBA', type = 'UNSIGNED_BYTE'): void {
  const contents = (name: string): Argument => expectedContents(s.model.state, name, format, type);
  if (target === 'SEPARABLE_2D')
    s.call(
      'getSeparableFilter',
      target,
      format,
      type,
      contents(target),
      contents(`${target} column`),
      UNTOUCHED,
    );
  else
    s.call(
      isTable(target) ? 'getColorTable' : 'getConvolutionFilter',
      target,
      format,
      type,
      contents(target),
    );
}

/** A filter is not clamped, and would keep the negative values of a signed image. */
function arbitrary(s: Script, format: string, type: string): Source {
  return (width, height = 1) => {
    const { array, data } = s.image({ width, height, format, type });
    return [format, type, { array, data: data.map(Math.abs) }];
  };
}

/** Zeros and ones, which every resolution keeps. No two channels have the same pattern. */
const STARK: Source = (width, height = 1) => [
  'RGBA',
  'UNSIGNED_BYTE',
  bytes(
    ...sequence(width * height, (at) =>
      [1, 2, 4, 3].map((bits) => 255 * ((bits >> ((at + width) % 3)) & 1)),
    ).flat(),
  ),
];

const forFillers = (
  pattern: RegExp,
  body: (s: Script, filler: Filler, name: string) => void,
): ReturnType<typeof forEach> =>
  forEach(
    Object.keys(FILLERS).filter((name) => pattern.test(name)),
    (s, name) => {
      if (name.startsWith('copy')) s.paint('color');
      body(s, FILLERS[name], name);
    },
  );

function parameterQuery(target: string, name: string, suffix = 'i'): Call {
  if (isTable(target)) return [`getColorTableParameter${suffix}v`, target, `COLOR_TABLE_${name}`];
  if (target.endsWith('HISTOGRAM'))
    return [`getHistogramParameter${suffix}v`, target, `HISTOGRAM_${name}`];
  if (target === 'MINMAX') return [`getMinmaxParameter${suffix}v`, target, `MINMAX_${name}`];
  return [`getConvolutionParameter${suffix}v`, target, `CONVOLUTION_${name}`];
}

function contents(): Draft[] {
  return [
    ...clause(
      'imaging/targets',
      'Each command fills the table or filter that it names, and no other.',
      forFillers(/./, (s, { targets, calls }, name) => {
        for (const target of targets) {
          if (name.startsWith('copy')) s.draw(8, 8);
          s.callAll(calls(target, 'RGBA', arbitrary(s, 'RGBA', 'UNSIGNED_BYTE')));
        }
        for (const target of targets) expectContents(s, target);
      }),
      IMAGING,
    ),
    ...clause(
      'imaging/encodings',
      'Tables and filters may be given in any format and type of colours.',
      forFillers(/^(?!copy)/, (s, { targets: [target], calls }) => {
        for (const [format, type] of ENCODINGS) {
          s.callAll(calls(target, 'RGBA', arbitrary(s, format, type)));
          expectContents(s, target);
        }
      }),
      IMAGING,
    ),
    ...clause(
      'imaging/read-back',
      'Tables, filters and statistics can be read in any format and type of colours.',
      {
        ...forFillers(/^(colorTable|convolution|separable)/, (s, { targets: [target], calls }) => {
          s.callAll(calls(target, 'RGBA', STARK));
          for (const [format, type] of ENCODINGS) expectContents(s, target, format, type);
        }),
        histogram: (s) => {
          gather(s, 'HISTOGRAM');
          // Enough in one bin to pass what a signed byte holds.
          s.call(
            'drawPixels',
            200,
            1,
            'RGBA',
            'UNSIGNED_BYTE',
            bytes(...sequence(800, (at) => 17 * (at % 4))),
          );
          s.draw(8, 8);
          for (const [format, type] of ENCODINGS) expectGathered(s, 'HISTOGRAM', { format, type });
        },
        minmax: (s) => {
          for (const pixel of [
            [255, 0, 255, 0],
            [255, 255, 0, 0],
            [0, 255, 255, 255],
          ]) {
            gather(s, 'MINMAX');
            s.call('drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', bytes(...pixel));
            for (const [format, type] of ENCODINGS) expectGathered(s, 'MINMAX', { format, type });
          }
        },
      },
      IMAGING,
    ),
    ...clause(
      'imaging/internal-formats',
      'A table, filter or statistic keeps the internal format that it was given.',
      {
        ...forFillers(/^(?!.*Sub)/, (s, { targets: [target], calls }) => {
          for (const format of membersOf('TableFormat')) {
            s.inVain(...calls(target, format, STARK));
            s.expectConstant(parameterQuery(target, 'FORMAT'), format);
          }
        }),
        ...forEach(['HISTOGRAM', 'MINMAX'] as const, (s, target) => {
          for (const format of membersOf('CountedFormat')) {
            gather(s, target, format);
            s.expectConstant(parameterQuery(target, 'FORMAT'), format);
          }
        }),
      },
      IMAGING,
    ),
  ];
}

const COMPONENTS = {
  RED: 'RGB',
  GREEN: 'RGB',
  BLUE: 'RGB',
  ALPHA: 'ALPHA',
  LUMINANCE: 'LUMINANCE',
  INTENSITY: 'INTENSITY',
};

function descriptions(s: Script, suffix: string): void {
  const expectBits = (target: string, format: string): void => {
    for (const [name, owner] of Object.entries(COMPONENTS)) {
      const query = parameterQuery(target, `${name}_SIZE`, suffix);
      if (name === 'INTENSITY' && !isTable(target)) continue;
      if (owner === format) s.expectAtLeast(query, [1], { upTo: [64] });
      else s.expectQuery(query, [0]);
    }
  };
  for (const format of new Set(Object.values(COMPONENTS))) {
    const tables = membersOf('ColorTableOrProxy');
    const counters = channelsOf(format)[3] === 0 ? [] : membersOf('HistogramOrProxy');
    for (const [at, target] of tables.entries())
      s.inVain(['colorTable', target, format, 2 ** at, ...STARK(2 ** at)]);
    for (const [at, target] of counters.entries())
      s.inVain(['histogram', target, 2 << at, format, at === 0]);
    for (const [at, target] of [...tables, ...counters].entries()) {
      s.expectQuery(parameterQuery(target, 'WIDTH', suffix), [
        isTable(target) ? 2 ** at : 2 << (at - tables.length),
      ]);
      s.expectConstant(parameterQuery(target, 'FORMAT', suffix), format);
      expectBits(target, format);
    }
  }
  s.expectQuery(parameterQuery('HISTOGRAM', 'SINK', suffix), [1]);
  s.inVain(['minmax', 'MINMAX', 'RGB', true]);
  s.expectConstant(parameterQuery('MINMAX', 'FORMAT', suffix), 'RGB');
  s.expectQuery(parameterQuery('MINMAX', 'SINK', suffix), [1]);
  for (const name of ['convolutionFilter1D', 'convolutionFilter2D', 'separableFilter2D']) {
    const [target] = FILLERS[name].targets;
    const sides = target.endsWith('1D') ? { WIDTH: 3 } : { WIDTH: 3, HEIGHT: 2 };
    s.inVain(...FILLERS[name].calls(target, 'RGB', STARK));
    s.expectConstant(parameterQuery(target, 'FORMAT', suffix), 'RGB');
    for (const [side, length] of Object.entries(sides)) {
      s.expectQuery(parameterQuery(target, side, suffix), [length]);
      s.expectAtLeast(
        [`getConvolutionParameter${suffix}v`, target, `MAX_CONVOLUTION_${side}`],
        [3],
        { upTo: [2 ** 15], agrees: target + side },
      );
    }
  }
}

export function imagingFormCases(): Draft[] {
  return [
    ...contents(),
    ...clause(
      'imaging/descriptions',
      'Each table, filter and proxy tells its size, its format and its bits, in either type.',
      forRows({ integers: 'i', floats: 'f' }, descriptions),
      IMAGING,
    ),
  ];
}
