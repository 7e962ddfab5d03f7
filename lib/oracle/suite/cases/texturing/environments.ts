import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { floats } from '../../inputs';
import { type Combiner, COMBINE_FUNCTIONS, combined } from '../../model/combiner';
import { BASE_FORMAT_NAMES, channelsOf } from '../../model/formats';
import { COMPARISONS, textured } from '../../model/fragments';
import { clamp, type Group, sequence } from '../../model/picture';
import { solidTexture } from '../../operations';
import type { Script } from '../../script';
import { column, COVER } from '../../shapes';
import { useNearest } from './sampling';

const inBytes = (color: Group): number[] => color.map((value) => Math.round(255 * value));

const PRIMARY = [0.8, 0.6, 0.4, 0.6];
const CONSTANT = [0.2, 0.4, 0.93, 0.27];
const TEXELS = [
  [0.93, 0.8, 0.2, 0.8],
  [0.33, 0.07, 0.73, 0.4],
];

const environment = (name: string, value: string | number): Call => [
  typeof value === 'string' ? 'texEnvi' : 'texEnvf',
  'TEXTURE_ENV',
  name,
  value,
];

/** Gives a unit a texture object of its own with one texel, and leaves the unit active. */
function onUnit(s: Script, unit: number, texel: Group): void {
  s.callAll([
    ['activeTexture', `TEXTURE${unit}`],
    ['bindTexture', 'TEXTURE_2D', unit + 1],
    ...solidTexture(inBytes(texel)),
  ]);
}

function expectCombined(s: Script, combiner: Combiner, sources: Record<string, Group>): void {
  s.callAll([
    environment('TEXTURE_ENV_MODE', 'COMBINE'),
    ['texEnvfv', 'TEXTURE_ENV', 'TEXTURE_ENV_COLOR', floats(...CONSTANT)],
    ...Object.entries(combiner).map(([name, value]) => environment(name, value)),
    ['color4f', ...PRIMARY],
    COVER,
  ]);
  const color = combined(combiner, {
    PRIMARY_COLOR: PRIMARY,
    PREVIOUS: PRIMARY,
    CONSTANT,
    ...sources,
  });
  // Each term may be rounded before it is scaled.
  const gain = /DOT3/.test(String(combiner.COMBINE_RGB)) ? 4 : 1;
  s.expectWindow(
    () => color,
    2 * Math.max(gain, Number(combiner.RGB_SCALE ?? 1), Number(combiner.ALPHA_SCALE ?? 1)),
  );
}

function combineOnFirstUnit(s: Script, combiner: Combiner): void {
  s.callAll(solidTexture(inBytes(TEXELS[0])));
  expectCombined(s, combiner, { TEXTURE: TEXELS[0] });
}

/** INTERPOLATE, with each of the three terms of both parts at another place in its list. */
function shifted(
  prefix: string,
  lists: Readonly<Record<string, readonly string[]>>,
  step: number,
): Combiner {
  const entries = Object.entries(lists).flatMap(([part, list], row) =>
    sequence(3, (at) => [`${prefix}${at}_${part}`, list[(step + at + row) % list.length]]),
  );
  return {
    COMBINE_RGB: 'INTERPOLATE',
    COMBINE_ALPHA: 'INTERPOLATE',
    ...Object.fromEntries(entries),
  };
}

function combiners(): Draft[] {
  const functions = Object.keys(COMBINE_FUNCTIONS);
  const sources = ['TEXTURE', 'PREVIOUS', 'CONSTANT', 'PRIMARY_COLOR'];
  const operands = ['SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA', 'SRC_COLOR', 'ONE_MINUS_SRC_COLOR'];
  const onSecondUnit = (s: Script, list: readonly string[], first: string): void => {
    TEXELS.forEach((texel, unit) => onUnit(s, unit, texel));
    const PREVIOUS = PRIMARY.map((value, at) => value * TEXELS[0][at]);
    const combiner = shifted('SRC', { RGB: list, ALPHA: list }, list.indexOf(first));
    expectCombined(s, combiner, {
      TEXTURE: TEXELS[1],
      TEXTURE0: TEXELS[0],
      TEXTURE1: TEXELS[1],
      PREVIOUS,
    });
  };
  return [
    ...clause(
      'combine/functions',
      'COMBINE works out colour and alpha by functions of their own.',
      forEach([...functions, 'DOT3_RGB', 'DOT3_RGBA'], (s, name) => {
        const COMBINE_ALPHA = functions[(functions.indexOf(name) + 1) % functions.length];
        combineOnFirstUnit(s, {
          COMBINE_RGB: name,
          COMBINE_ALPHA,
          OPERAND1_ALPHA: 'ONE_MINUS_SRC_ALPHA',
        });
      }),
    ),
    ...clause(
      'combine/sources',
      "Each term comes from a texture, the constant, the fragment or the last unit's result.",
      {
        ...forEach(sources, (s, name) => onSecondUnit(s, sources, name)),
        ...forEach(['TEXTURE0', 'TEXTURE1', 'crossbar'], (s, name) =>
          onSecondUnit(
            s,
            ['TEXTURE0', 'TEXTURE1', 'CONSTANT'],
            name === 'crossbar' ? 'CONSTANT' : name,
          ),
        ),
      },
    ),
    ...clause(
      'combine/operands',
      "Each term is its source's colour or alpha, or one less that.",
      forEach(operands, (s, name) =>
        combineOnFirstUnit(
          s,
          shifted(
            'OPERAND',
            { RGB: operands, ALPHA: operands.slice(0, 2) },
            operands.indexOf(name),
          ),
        ),
      ),
    ),
    ...clause(
      'combine/scales',
      'Colour and alpha are each multiplied by 1, 2 or 4, and then clamped.',
      forRows({ '2-and-4': [2, 4], '4-and-2': [4, 2] }, (s, [RGB_SCALE, ALPHA_SCALE]) =>
        combineOnFirstUnit(s, { RGB_SCALE, ALPHA_SCALE, OPERAND0_ALPHA: 'ONE_MINUS_SRC_ALPHA' }),
      ),
    ),
    ...clause(
      'combine/base-formats',
      'As a source, a texture with no colour is black, and one with no alpha is opaque.',
      forEach(BASE_FORMAT_NAMES, (s, base) => {
        const TEXTURE = channelsOf(base).map((from, at) =>
          from === undefined ? Number(at === 3) : TEXELS[1][from],
        );
        s.callAll(solidTexture(inBytes(TEXELS[1]), base));
        expectCombined(s, {}, { TEXTURE });
      }),
    ),
  ];
}

function units(): Draft[] {
  return clause(
    'texenv/units',
    'Each enabled unit applies its own texture and function to the result of the last.',
    {
      ...forEach(['2', '4', '8'], (s, name) => {
        const count = Number(name);
        if (count > 2) s.requiresAtLeast(['getIntegerv', 'MAX_TEXTURE_UNITS'], [count]);
        let color: Group = PRIMARY;
        for (let unit = 0; unit < count; unit++) {
          const texel = s.inputs
            .integers(4, unit % 2 ? 60 : 256)
            .map((byte) => (unit % 2 ? byte : 195 + (byte % 60)) / 255);
          const mode = unit % 2 ? 'DECAL' : 'MODULATE';
          onUnit(s, unit, texel);
          s.call(...environment('TEXTURE_ENV_MODE', mode));
          color = textured(mode, 'RGBA', color, texel, CONSTANT);
        }
        s.callAll([['color4f', ...PRIMARY], COVER]);
        s.expectWindow(() => color, count);
      }),
      skipped: (s) => {
        TEXELS.forEach((texel, unit) => onUnit(s, unit, texel));
        s.callAll([
          ['activeTexture', 'TEXTURE0'],
          ['disable', 'TEXTURE_2D'],
          column(0),
          ['enable', 'TEXTURE_2D'],
        ]);
        s.callAll([['activeTexture', 'TEXTURE1'], ['disable', 'TEXTURE_2D'], column(1)]);
        expectColumns(s, TEXELS.toReversed());
      },
      selectors: (s) => {
        s.requiresAtLeast(['getIntegerv', 'MAX_TEXTURE_UNITS'], [8]);
        for (const name of sequence(8, (unit) => `TEXTURE${7 - unit}`)) {
          s.callAll([
            ['activeTexture', name],
            ['clientActiveTexture', name],
          ]);
          for (const variable of ['ACTIVE_TEXTURE', 'CLIENT_ACTIVE_TEXTURE'])
            s.expectConstant(['getIntegerv', variable], name);
        }
      },
    },
  );
}

function shadows(): Draft[] {
  const start = (s: Script, depth: number): void => {
    const image = ['DEPTH_COMPONENT', 'FLOAT', floats(depth)];
    s.call('texImage2D', 'TEXTURE_2D', 0, 'DEPTH_COMPONENT', 1, 1, 0, ...image);
    useNearest(s, 'TEXTURE_2D');
  };
  const set = (s: Script, name: string, value: string): void =>
    s.call('texParameteri', 'TEXTURE_2D', name, value);
  return [
    ...clause(
      'shadow/modes',
      'A depth texture is applied as luminance, intensity or alpha.',
      forEach(['LUMINANCE', 'INTENSITY', 'ALPHA'], (s, mode) => {
        start(s, 0.4);
        if (mode !== 'LUMINANCE') set(s, 'DEPTH_TEXTURE_MODE', mode);
        s.callAll([['color4f', ...PRIMARY], COVER]);
        s.expectWindow(
          () => textured('MODULATE', mode, PRIMARY, [0.4, 0.4, 0.4, 0.4], CONSTANT),
          2,
        );
      }),
    ),
    ...clause(
      'shadow/comparisons',
      'With COMPARE_R_TO_TEXTURE, the texel is 1 where r, clamped to [0, 1], passes the test.',
      forEach(Object.keys(COMPARISONS), (s, name) => {
        set(s, 'TEXTURE_COMPARE_MODE', 'COMPARE_R_TO_TEXTURE');
        set(s, 'TEXTURE_COMPARE_FUNC', name);
        // Only at the ends of the range is equality sure to survive rounding.
        const pairs = [
          [0.3, 0.6],
          [0.8, 0.6],
          [-2, 0],
          [3, 1],
        ];
        for (const [at, [r, depth]] of pairs.entries()) {
          start(s, depth);
          s.callAll([['texCoord3f', 0.5, 0.5, r], column(at)]);
        }
        const passes = pairs.map(([r, depth]) => Number(COMPARISONS[name](clamp(r), depth)));
        expectColumns(
          s,
          passes.map((lit) => [lit, lit, lit, 1]),
        );
      }),
    ),
  ];
}

export function environmentCases(): Draft[] {
  return [...combiners(), ...units(), ...shadows()];
}
