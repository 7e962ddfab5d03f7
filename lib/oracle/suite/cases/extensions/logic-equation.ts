import type { Call, Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { COLOR_OPERATIONS, prepare } from '../../operations';
import { copy, draw } from '../../put';
import { COVER } from '../../shapes';
import { clearTo } from '../buffers';
import { pushed } from '../lists';
import { expectVariables } from '../state/topic';

const SETTING = { extension: 'GL_EXT_blend_logic_op' };
const EQUATION: Call = ['blendEquation', 'LOGIC_OP'];

/** The factors would leave nothing, if they were used. */
const XOR: readonly Call[] = [EQUATION, ['logicOp', 'XOR'], ['blendFunc', 'ZERO', 'ZERO']];

export function logicEquationCases(): Draft[] {
  return [
    ...clause(
      'logic-equation/applied',
      'While blending is on, the equation LOGIC_OP combines colours by the logical operation.',
      {
        ...forRows({ draw, copy }, (s, put) => {
          prepare(s, { ...COLOR_OPERATIONS['logic-op'], calls: [...XOR, ['enable', 'BLEND']] });
          put(s, 'color');
          s.check('color');
        }),
        polygon: (s) => {
          s.callAll([['disable', 'DITHER'], ...XOR, ['color4f', 1, 1, 0, 0]]);
          for (const [verb, color] of [
            ['enable', [0, 1, 1, 0]],
            ['disable', [1, 1, 0, 0]],
          ] as const) {
            clearTo(s, [1, 0, 1, 0]);
            s.callAll([[verb, 'BLEND'], COVER]);
            s.expectWindow(() => color);
          }
        },
      },
      SETTING,
    ),
    ...clause(
      'logic-equation/state',
      'It is read and saved as the other equations are, and leaves COLOR_LOGIC_OP off.',
      (s) => {
        s.callAll([EQUATION, ['enable', 'BLEND']]);
        pushed(s, 'COLOR_BUFFER_BIT', [['blendEquation', 'FUNC_ADD']]);
        expectVariables(s, { BLEND_EQUATION: 'LOGIC_OP' });
        s.expectEnabled('COLOR_LOGIC_OP', false);
      },
      SETTING,
    ),
  ];
}
