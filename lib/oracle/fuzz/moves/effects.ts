// Moves that show one of the later stages of drawing, and turn it off again.
import fc from 'fast-check';
import type { Call } from '../../program/call';
import { RESETS } from '../attributes';
import { parameterForm, setParameter } from '../forms';
import {
  between,
  color,
  enabling,
  flag,
  fraction,
  inner,
  type Move,
  move,
  oneOf,
  part,
  play,
  switchTo,
  upTo,
} from '../move';
import { OPERATIONS } from './fragment';
import { SHADED } from './primitives';
import { underMatrix } from './transforms';

const RECTANGLE: Call = ['rectf', -0.7, -0.6, 0.8, 0.9];

export const FRAGMENT_EFFECTS: readonly Move[] = [
  move(6, [upTo(2, inner(OPERATIONS), 1), inner([SHADED])], (operations, figure) => {
    const settings = operations.flatMap(play);
    const switches = settings.filter(([name]) => name === 'enable');
    return [
      ...settings,
      ...play(figure),
      ...switches.map(([, name]) => switchTo(false, name as string)),
    ];
  }),
  // The same polygon gives the same depths, and an alpha of 0 or 1 is exact.
  move(1, [oneOf('EQUAL NOTEQUAL LEQUAL GEQUAL LESS GREATER'), color], (comparison, rgba) =>
    enabling(
      ['DEPTH_TEST'],
      [
        ['depthFunc', 'ALWAYS'],
        RECTANGLE,
        ['depthFunc', comparison],
        ['color4f', ...rgba.map(fraction)],
        RECTANGLE,
        ['depthFunc', 'LESS'],
      ],
    ),
  ),
  move(1, [oneOf('EQUAL NOTEQUAL'), between(0, 1), between(0, 1)], (comparison, limit, alpha) => [
    ['alphaFunc', comparison, limit],
    ['color4f', 0.2, 0.9, 0.4, alpha],
    ...enabling(['ALPHA_TEST'], [RECTANGLE]),
    ['alphaFunc', 'ALWAYS', 0],
  ]),
  move(
    3,
    [oneOf('LINEAR EXP EXP2'), flag, color, part, between(1, 19), parameterForm],
    (mode, isByDepth, rgba, density, distance, suffix) => {
      const set = (name: string, value: string | number | number[]): Call =>
        setParameter('fog', suffix, [name], value);
      // So near the axis, the true distance from the eye and its approximation by z agree.
      const narrow = underMatrix(
        'MODELVIEW',
        [
          ['translatef', 0, 0, -fraction(distance)],
          ['scalef', 0.001, 0.001, 1],
        ],
        [RECTANGLE],
      );
      return [
        set('FOG_MODE', mode),
        set('FOG_COORD_SRC', isByDepth ? 'FRAGMENT_DEPTH' : 'FOG_COORD'),
        set('FOG_COLOR', rgba.map(fraction)),
        set('FOG_DENSITY', density / 10),
        set('FOG_START', density / 40 - 0.25),
        set('FOG_END', 1 + (density % 2)),
        ['fogCoordf', 1 - fraction(distance)],
        RESETS.color,
        ...enabling(['FOG'], underMatrix('PROJECTION', [['scalef', 1000, 1000, 1]], narrow)),
      ];
    },
  ),
];

const accumulation = fc.tuple(oneOf('ACCUM LOAD MULT ADD'), between(-8, 16), fc.option(color));

export const ACCUMULATION = move(
  1,
  [color, upTo(4, accumulation, 1), between(10, 40)],
  (rgba, steps, gain) => {
    let largest = 1 / 4;
    const calls = steps.flatMap(([operation, twentieths, paint]): Call[] => {
      const value = fraction(twentieths);
      const size = Math.abs(value);
      const next = { LOAD: size, MULT: largest * size }[operation] ?? largest + size;
      // Beyond 1, the buffer's contents are undefined.
      if (next >= 1) return [];
      largest = next;
      const painting: Call[] = paint ? [['color4f', ...paint.map(fraction)], RECTANGLE] : [];
      return [...painting, ['accum', operation, value]];
    });
    return [
      ['clearAccum', ...rgba.map((twentieths) => fraction(twentieths) / 4)],
      ['clear', 'ACCUM_BUFFER_BIT'],
      ...calls,
      ['accum', 'RETURN', fraction(gain)],
    ];
  },
);
