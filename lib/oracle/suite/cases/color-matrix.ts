import type { Draft } from '../case';
import { clause, forRows, IMAGING } from '../clause';
import { floats } from '../inputs';
import { IDENTITY, product } from '../model/matrix';
import { drawn } from '../put';
import { colorMatrix, overdrive, scaleAndBias } from '../settings';
import { MATRIX_COMMANDS } from './transforms';

export function colorMatrixCases(): Draft[] {
  return [
    ...clause(
      'color-matrix/multiplies',
      'Each colour, unclamped, is multiplied by the colour matrix as a column.',
      {
        plain: drawn(colorMatrix),
        unclamped: drawn((s) => {
          overdrive(s);
          colorMatrix(s);
        }),
      },
      IMAGING,
    ),
    ...clause(
      'color-matrix/post-scale-bias',
      'The post-colour-matrix scale and bias follow the matrix, even the identity.',
      {
        identity: drawn((s) => scaleAndBias(s, 'POST_COLOR_MATRIX_')),
        loaded: drawn((s) => {
          colorMatrix(s);
          scaleAndBias(s, 'POST_COLOR_MATRIX_');
        }),
      },
      IMAGING,
    ),
    ...clause(
      'color-matrix/commands',
      'In the COLOR matrix mode, every matrix command acts on the colour matrix alone.',
      forRows(MATRIX_COMMANDS, (s, { call, matrix, replaces }) => {
        const first = s.inputs.fractions(16, -1, 1);
        s.callAll([['matrixMode', 'COLOR'], ['loadMatrixf', floats(...first)], call]);
        s.expectQuery(['getFloatv', 'COLOR_MATRIX'], replaces ? matrix : product(first, matrix));
        s.expectQuery(['getFloatv', 'MODELVIEW_MATRIX'], IDENTITY);
      }),
      IMAGING,
    ),
    ...clause(
      'color-matrix/stack',
      'The colour matrix has a stack of its own, whose top is the one in use.',
      {
        queries: (s) => {
          s.expectQuery(['getFloatv', 'COLOR_MATRIX'], IDENTITY);
          s.callAll([['matrixMode', 'COLOR'], ['pushMatrix']]);
          s.expectConstant(['getIntegerv', 'MATRIX_MODE'], 'COLOR');
          s.expectQuery(['getIntegerv', 'COLOR_MATRIX_STACK_DEPTH'], [2]);
          s.expectQuery(['getIntegerv', 'MODELVIEW_STACK_DEPTH'], [1]);
          s.call('popMatrix');
          s.refuses(['popMatrix'], 'STACK_UNDERFLOW');
        },
        popped: drawn((s) => {
          colorMatrix(s);
          s.inVain(['matrixMode', 'COLOR'], ['pushMatrix'], ['scalef', 0, 0, 0], ['popMatrix']);
        }),
      },
      IMAGING,
    ),
  ];
}
