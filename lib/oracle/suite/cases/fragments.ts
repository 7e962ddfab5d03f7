import type { Call, Draft } from '../case';
import { clause, forEach, forRows } from '../clause';
import { bytes, floats } from '../inputs';
import { BASE_FORMAT_NAMES } from '../model/formats';
import {
  BLEND_EQUATIONS,
  blendFactor,
  COMPARISONS,
  FOG_FACTORS,
  LOGIC_OPS,
  textured,
} from '../model/fragments';
import { clamp, type Group, sequence } from '../model/picture';
import { solidTexture } from '../operations';
import type { Script } from '../script';
import { COVER, coverAt, primitive } from '../shapes';
import { BACK, clearTo } from './buffers';
import { type Ink, primitiveCases } from './primitives';
import { WHITE } from './transforms';

const fromBytes = (...values: number[]): Group => values.map((value) => value / 255);

const COLORS = {
  SRC: fromBytes(200, 60, 110, 150),
  DST: fromBytes(40, 170, 90, 180),
  CONSTANT: fromBytes(80, 230, 20, 70),
};
const TEXEL = [120, 30, 220, 90];

const INK: Ink = {
  clear: (s) => clearTo(s, BACK),
  background: BACK,
  at: (place) => [place, 1 - place, 0.2 + 0.4 * place, 0.8 * place],
  command: 'color4f',
  slack: 1,
};

function texturing(): Draft[] {
  const environment = (mode: string, bases: readonly string[]): Draft[] =>
    clause(
      `texenv/${mode.toLowerCase()}`,
      `${mode} combines fragment and texel as its table says for each base format.`,
      forEach(bases, (s, base) => {
        s.callAll([
          ...solidTexture(TEXEL, base),
          ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', mode],
        ]);
        if (mode === 'BLEND')
          s.call('texEnvfv', 'TEXTURE_ENV', 'TEXTURE_ENV_COLOR', floats(...COLORS.CONSTANT));
        s.callAll([['color4f', ...COLORS.SRC], COVER]);
        s.expectWindow(
          () => textured(mode, base, COLORS.SRC, fromBytes(...TEXEL), COLORS.CONSTANT),
          2,
        );
      }),
    );
  const wraps: Record<string, (texel: number) => number> = {
    REPEAT: (texel) => texel & 1,
    CLAMP_TO_EDGE: (texel) => Math.min(1, Math.max(0, texel)),
    MIRRORED_REPEAT: (texel) => ((texel + 1) & 2) >> 1,
  };
  return [
    ...['REPLACE', 'MODULATE', 'BLEND', 'ADD'].flatMap((mode) =>
      environment(mode, BASE_FORMAT_NAMES),
    ),
    ...environment('DECAL', ['RGB', 'RGBA']),
    ...clause(
      'texenv/wrap',
      'NEAREST takes the texel that holds the coordinate, after the wrap mode has acted.',
      forEach(Object.keys(wraps), (s, wrap) => {
        const texels = [TEXEL, [10, 240, 70, 255]];
        s.call(
          'texImage2D',
          'TEXTURE_2D',
          0,
          'RGBA',
          2,
          1,
          0,
          'RGBA',
          'UNSIGNED_BYTE',
          bytes(...texels.flat()),
        );
        for (const filter of ['MIN', 'MAG'])
          s.call('texParameteri', 'TEXTURE_2D', `TEXTURE_${filter}_FILTER`, 'NEAREST');
        s.callAll([
          ['texParameteri', 'TEXTURE_2D', 'TEXTURE_WRAP_S', wrap],
          ['enable', 'TEXTURE_2D'],
        ]);
        const corners = [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ];
        primitive(
          s,
          'QUADS',
          ...corners.flatMap(([x, y]): Call[] => [
            ['texCoord2f', 2 * x, 0.5],
            ['vertex2f', x, y],
          ]),
        );
        s.expectWindow((x) => fromBytes(...texels[wraps[wrap](x - 4)]));
      }),
    ),
    ...clause(
      'texenv/incomplete',
      'A texture that lacks the levels that its filter needs is not applied.',
      (s) => {
        s.call(
          'texImage2D',
          'TEXTURE_2D',
          0,
          'RGBA',
          2,
          1,
          0,
          'RGBA',
          'UNSIGNED_BYTE',
          bytes(...TEXEL, ...TEXEL),
        );
        s.callAll([['enable', 'TEXTURE_2D'], COVER]);
        s.expectWindow(() => WHITE);
      },
    ),
  ];
}

/**
 * Sets up the fog of `FOG_FACTORS`, and covers the window at an eye distance of 0.6. The view is
 * so narrow that the true distance and |z|, which may stand in for it, agree.
 */
export function coverInFog(s: Script, mode: string): number {
  s.callAll([
    ['fogi', 'FOG_MODE', mode],
    ['enable', 'FOG'],
  ]);
  s.callAll(
    mode === 'LINEAR'
      ? [
          ['fogf', 'FOG_START', 0.1],
          ['fogf', 'FOG_END', 0.9],
        ]
      : [['fogf', 'FOG_DENSITY', 1.5]],
  );
  s.callAll([
    ['scalef', 0.01, 0.01, 1],
    ['matrixMode', 'PROJECTION'],
    ['scalef', 100, 100, 1],
  ]);
  coverAt(s, -0.6);
  return FOG_FACTORS[mode](0.6);
}

function coverBlended(s: Script, ...calls: Call[]): void {
  clearTo(s, COLORS.DST);
  s.callAll([...calls, ['color4f', ...COLORS.SRC], COVER]);
}

function blending(): Draft[] {
  const sides = ['SRC', 'DST', 'CONSTANT'].flatMap((owner) => [`${owner}_COLOR`, `${owner}_ALPHA`]);
  const factors = ['ZERO', 'ONE', ...sides, ...sides.map((name) => `ONE_MINUS_${name}`)];
  const blended = (s: Script, source: string, destination: string, equation = 'FUNC_ADD'): void => {
    if (`${source}${destination}`.includes('CONSTANT')) s.call('blendColor', ...COLORS.CONSTANT);
    coverBlended(s, ['blendFunc', source, destination], ['enable', 'BLEND']);
    const term = (color: Group, factor: string, at: number): number =>
      color[at] * (equation.startsWith('FUNC') ? blendFactor(factor, COLORS, at) : 1);
    const result = sequence(4, (at) =>
      clamp(
        BLEND_EQUATIONS[equation](term(COLORS.SRC, source, at), term(COLORS.DST, destination, at)),
      ),
    );
    s.expectWindow(() => result, 2);
  };
  return [
    ...clause(
      'blend/source-factors',
      'The fragment is weighted by the source factor.',
      forEach([...factors, 'SRC_ALPHA_SATURATE'], (s, factor) => blended(s, factor, 'ZERO')),
    ),
    ...clause(
      'blend/destination-factors',
      'The stored colour is weighted by the destination factor, and the sum is clamped.',
      forEach(factors, (s, factor) => blended(s, 'ONE', factor)),
    ),
    ...clause(
      'blend/equations',
      'The equation adds or subtracts the weighted colours, or picks from the unweighted ones.',
      forEach(Object.keys(BLEND_EQUATIONS), (s, equation) => {
        s.call('blendEquation', equation);
        blended(s, 'SRC_ALPHA', 'DST_ALPHA', equation);
      }),
    ),
    ...clause('blend/separate', 'blendFuncSeparate gives alpha factors of its own.', (s) => {
      coverBlended(s, ['blendFuncSeparate', 'ONE', 'ZERO', 'ZERO', 'ONE'], ['enable', 'BLEND']);
      s.expectWindow(() => [...COLORS.SRC.slice(0, 3), COLORS.DST[3]]);
    }),
    ...clause(
      'blend/logic-op',
      'The logic op combines the bits of each component, and takes the place of blending.',
      forEach(Object.keys(LOGIC_OPS), (s, name) => {
        coverBlended(
          s,
          ['disable', 'DITHER'],
          ['blendFunc', 'ZERO', 'ZERO'],
          ['enable', 'BLEND'],
          ['logicOp', name],
          ['enable', 'COLOR_LOGIC_OP'],
        );
        const bits = (color: Group, at: number): number => Math.round(255 * color[at]);
        s.expectWindow(
          () =>
            sequence(
              4,
              (at) => (LOGIC_OPS[name](bits(COLORS.SRC, at), bits(COLORS.DST, at)) & 255) / 255,
            ),
          0,
        );
      }),
    ),
  ];
}

function tests(): Draft[] {
  const stencilOps = {
    KEEP: 255,
    ZERO: 0,
    REPLACE: 77,
    INCR: 255,
    DECR: 254,
    INVERT: 0,
    INCR_WRAP: 0,
  };
  return [
    ...clause(
      'fragment/fog',
      'Fog mixes in the fog colour by the factor of its mode, and leaves alpha alone.',
      forEach(Object.keys(FOG_FACTORS), (s, mode) => {
        s.callAll([
          ['fogfv', 'FOG_COLOR', floats(...COLORS.CONSTANT)],
          ['color4f', ...COLORS.SRC],
        ]);
        const factor = coverInFog(s, mode);
        s.expectWindow(
          () =>
            COLORS.SRC.map((value, at) =>
              at < 3 ? factor * value + (1 - factor) * COLORS.CONSTANT[at] : value,
            ),
          2,
        );
      }),
    ),
    ...clause(
      'fragment/depth-test',
      "The depth function compares the fragment's depth with the stored one.",
      forEach(Object.keys(COMPARISONS), (s, name) => {
        s.callAll([
          ['enable', 'DEPTH_TEST'],
          ['depthFunc', 'ALWAYS'],
          ['color4f', ...BACK],
          COVER,
          ['depthFunc', name],
          ['color4f', ...WHITE],
        ]);
        // Three strips: nearer than what is stored, at its depth, and farther.
        const strip = (at: number): Call[] =>
          [
            [0, -1],
            [0.5, -1],
            [0.5, 1],
            [0, 1],
          ].map(([x, y]) => ['vertex3f', x + at / 2 - 1, y, (at - 1) / 2]);
        primitive(s, 'QUADS', ...sequence(3, strip).flat());
        s.expectWindow((x) => (x < 6 && COMPARISONS[name](x >> 1, 1) ? WHITE : BACK));
      }),
    ),
    ...clause(
      'fragment/stencil-ops',
      'The stencil operation changes the stored value; INCR stops at the top, and INCR_WRAP does not.',
      forRows(
        Object.fromEntries(Object.entries(stencilOps).map((row) => [row[0], row])),
        (s, [name, result]) => {
          s.callAll([
            ['clearStencil', 255],
            ['clear', 'STENCIL_BUFFER_BIT'],
            ['enable', 'STENCIL_TEST'],
          ]);
          s.callAll([
            ['stencilFunc', 'NEVER', 77, 255],
            ['stencilOp', name, 'KEEP', 'KEEP'],
            COVER,
          ]);
          s.expectWindow(() => [result], 0, 'stencil');
        },
      ),
    ),
  ];
}

export function fragmentCases(): Draft[] {
  return [...primitiveCases('primitive', INK), ...texturing(), ...blending(), ...tests()];
}
