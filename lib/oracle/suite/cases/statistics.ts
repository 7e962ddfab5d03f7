import type { Call, Draft } from '../case';
import { type Body, clause, forEach, IMAGING } from '../clause';
import { bytes } from '../inputs';
import { BASE_FORMAT_NAMES, channelsOf, SIZED_FORMATS } from '../model/formats';
import { expectedContents } from '../model/stored';
import type { Script } from '../script';
import { colorMaps, colorTable, overdrive, scaleAndBias } from '../settings';
import { TextureScript } from '../texture-script';
import { UNTOUCHED } from './read-errors';
import { copy, draw, start } from '../put';

export type Target = 'HISTOGRAM' | 'MINMAX';

const NAMES = { HISTOGRAM: 'Histogram', MINMAX: 'Minmax' };

function define(s: Script, target: Target, internalFormat: string, sink: boolean): void {
  // With 16 bins, no byte falls half way between two.
  if (target === 'HISTOGRAM') s.call('histogram', target, 16, internalFormat, sink);
  else s.call('minmax', target, internalFormat, sink);
}

export function gather(s: Script, target: Target, internalFormat = 'RGBA', sink = false): void {
  define(s, target, internalFormat, sink);
  s.call('enable', target);
}

export function expectGathered(
  s: Script,
  target: Target,
  { reset = false, format = 'RGBA', type = 'UNSIGNED_BYTE' } = {},
): void {
  s.call(
    `get${NAMES[target]}`,
    target,
    reset,
    format,
    type,
    expectedContents(s.model.state, target, format, type),
  );
  if (reset) s.model.follow([`reset${NAMES[target]}`, target]);
}

function refusals(target: Target): Record<string, readonly Call[]> {
  const name = NAMES[target];
  const other = target === 'MINMAX' ? 'HISTOGRAM' : 'MINMAX';
  const definition = (to: string, format: string): Call =>
    target === 'MINMAX' ? ['minmax', to, format, true] : ['histogram', to, 4, format, true];
  return {
    INVALID_ENUM: [
      definition(other, 'RGBA'),
      definition(target, 'INTENSITY'),
      definition(target, 'INTENSITY8'),
      [`reset${name}`, other],
      [`get${name}`, other, true, 'RGBA', 'UNSIGNED_BYTE', UNTOUCHED],
      [`get${name}`, target, true, 'COLOR_INDEX', 'UNSIGNED_BYTE', UNTOUCHED],
    ],
    INVALID_OPERATION: [[`get${name}`, target, true, 'RGBA', 'UNSIGNED_SHORT_5_6_5', UNTOUCHED]],
    ...(target === 'HISTOGRAM' && {
      INVALID_VALUE: [
        ['histogram', target, 12, 'RGBA', false],
        ['histogram', target, -2, 'RGBA', false],
      ],
      TABLE_TOO_LARGE: [['histogram', target, 2 ** 30, 'RGBA', false]],
    }),
  };
}

function gathering(target: Target, summary: string): Draft[] {
  const area = target.toLowerCase();
  const after =
    (feed: Body, internalFormat?: string): Body =>
    (s) => {
      start(s, 'color');
      gather(s, target, internalFormat);
      feed(s);
      expectGathered(s, target);
    };
  const drawColors: Body = (s) => draw(s, 'color');
  const holdsNoIntensity = (format: string): boolean => !format.startsWith('INTENSITY');
  return [
    ...clause(
      `${area}/gathers`,
      summary,
      {
        draw: after(drawColors),
        copy: after((s) => copy(s, 'color')),
        read: after((s) => s.read(1, 1, 5, 4, 'GREEN', 'UNSIGNED_BYTE')),
        texture: after((s) => new TextureScript(s, 2).upload([4, 2])),
        'adds-up': after((s) => {
          draw(s, 'color');
          copy(s, 'color');
        }),
        'out-of-range': after((s) => {
          overdrive(s);
          draw(s, 'color');
        }),
        'after-tables': after((s) => {
          colorTable(s, 'POST_COLOR_MATRIX_COLOR_TABLE', 'RGBA', 16);
          draw(s, 'color');
        }),
        'once-whatever-is-drawn': after((s) => {
          s.callAll([
            ['pixelZoom', 3, 0.4],
            ['scissor', 0, 0, 4, 5],
            ['enable', 'SCISSOR_TEST'],
          ]);
          draw(s, 'color');
        }),
        'only-while-enabled': after((s) => {
          s.draw(2, 1);
          s.call('disable', target);
          draw(s, 'color');
        }),
        'only-colors': after((s) => {
          s.draw(2, 1);
          draw(s, 'depth');
          draw(s, 'stencil');
        }),
      },
      IMAGING,
    ),
    ...clause(
      `${area}/internal-formats`,
      'Only the components of the base format are kept; luminance comes from red.',
      {
        ...forEach(BASE_FORMAT_NAMES.filter(holdsNoIntensity), (s, base) =>
          after(drawColors, base)(s),
        ),
        sized: (s) => {
          for (const format of SIZED_FORMATS.filter(holdsNoIntensity)) {
            gather(s, target, format);
            s.call('drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', bytes(255, 0, 255, 255));
            s.expectConstant(
              [`get${NAMES[target]}Parameteriv`, target, `${target}_FORMAT`],
              format,
            );
            expectGathered(s, target, { format: channelsOf(format)[0] === 0 ? 'RGB' : 'ALPHA' });
          }
        },
      },
      IMAGING,
    ),
    ...clause(
      `${area}/sink`,
      'With sink, pixels are taken in and then go no further.',
      {
        ...forEach(['draw', 'copy'], (s, how) => {
          start(s, 'color');
          gather(s, target, 'RGBA', true);
          (how === 'draw' ? draw : copy)(s, 'color');
          expectGathered(s, target);
          s.check('color');
        }),
        read: (s) => {
          s.paint('color');
          gather(s, target, 'RGBA', true);
          s.read(1, 1, 3, 3, 'RGBA', 'UNSIGNED_BYTE');
          expectGathered(s, target);
        },
        'sub-image': (s) => {
          const texture = new TextureScript(s, 2).upload([4, 4]);
          gather(s, target, 'RGBA', true);
          texture.uploadPart([1, 1], [2, 2]).check();
          expectGathered(s, target);
        },
      },
      IMAGING,
    ),
    ...clause(
      `${area}/reset`,
      'A reset, a query with reset, or a new definition forgets all that was gathered.',
      forEach(['command', 'query', 'partial-query', 'definition'], (s, how) =>
        after(() => {
          draw(s, 'color');
          expectGathered(s, target, {
            reset: how.endsWith('query'),
            format: how === 'partial-query' ? 'GREEN' : 'RGBA',
          });
          if (how === 'command') s.call(`reset${NAMES[target]}`, target);
          if (how === 'definition') define(s, target, 'RGBA', false);
          s.draw(1, 1);
        })(s),
      ),
      IMAGING,
    ),
    ...clause(
      `${area}/queries`,
      'The contents come out by the pack modes with no pixel transfer; the parameters read back.',
      {
        contents: after((s) => {
          draw(s, 'color');
          scaleAndBias(s);
          colorMaps(s);
          s.store('PACK', { SKIP_PIXELS: 2 });
          for (const type of ['SHORT', 'UNSIGNED_INT', 'FLOAT'])
            expectGathered(s, target, { format: 'BGR', type });
        }),
        parameters: (s) => {
          const query = [`get${NAMES[target]}Parameteriv`, target] as const;
          s.expectEnabled(target, false);
          s.expectConstant([...query, `${target}_FORMAT`], 'RGBA');
          s.expectQuery([...query, `${target}_SINK`], [0]);
          gather(s, target, 'RGB', true);
          s.expectEnabled(target, true);
          s.expectQuery([`get${NAMES[target]}Parameterfv`, target, `${target}_SINK`], [1]);
        },
      },
      IMAGING,
    ),
    ...clause(
      `${area}/errors`,
      'A bad target, format or size raises its error, and what was gathered stays.',
      forEach(Object.keys(refusals(target)), (s, error) =>
        after(() => {
          draw(s, 'color');
          for (const call of refusals(target)[error]) s.refuses(call, error);
        })(s),
      ),
      IMAGING,
    ),
  ];
}

export function statisticsCases(): Draft[] {
  const expectWidth = (s: Script, target: string, width: number): void =>
    s.expectQuery(['getHistogramParameteriv', target, 'HISTOGRAM_WIDTH'], [width]);
  return [
    ...gathering(
      'HISTOGRAM',
      'Each clamped component of each transferred pixel adds 1 to its nearest bin.',
    ),
    ...clause(
      'histogram/large-counts',
      'A count too large for the type of a query is clamped to that type.',
      (s) => {
        gather(s, 'HISTOGRAM', 'RGBA16');
        s.draw(20, 15, 'RED');
        for (const type of ['BYTE', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT'])
          expectGathered(s, 'HISTOGRAM', { type });
      },
      IMAGING,
    ),
    ...clause(
      'histogram/proxy',
      'A proxy tells whether a histogram would fit, and raises no error.',
      (s) => {
        s.inVain(['histogram', 'PROXY_HISTOGRAM', 32, 'RGB', false]);
        expectWidth(s, 'PROXY_HISTOGRAM', 32);
        expectWidth(s, 'HISTOGRAM', 0);
        s.expectQuery(['getHistogramParameteriv', 'PROXY_HISTOGRAM', 'HISTOGRAM_ALPHA_SIZE'], [0]);
        s.refuses(['histogram', 'PROXY_HISTOGRAM', 2 ** 30, 'RGB', false], 'NO_ERROR');
        expectWidth(s, 'PROXY_HISTOGRAM', 0);
      },
      IMAGING,
    ),
    ...gathering(
      'MINMAX',
      'The least and the greatest value of each component of the transferred pixels are kept.',
    ),
    ...clause(
      'minmax/after-histogram',
      "Minmax comes after the histogram, and sees nothing that the histogram's sink takes.",
      forEach<Target>(['HISTOGRAM', 'MINMAX'], (s, sink) => {
        for (const target of ['HISTOGRAM', 'MINMAX'] as const)
          gather(s, target, 'RGBA', target === sink);
        draw(s, 'color');
        expectGathered(s, 'HISTOGRAM');
        s.call('disable', 'HISTOGRAM');
        s.draw(1, 1);
        expectGathered(s, 'MINMAX');
      }),
      IMAGING,
    ),
  ];
}
