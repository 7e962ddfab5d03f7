import type { Call, Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { arrayOf, dataTypes } from '../../data-types';
import { floats } from '../../inputs';
import {
  type Matrix,
  orthographic,
  perspective,
  product,
  rotation,
  scaling,
  transform,
  translation,
  transposed,
} from '../../model/matrix';
import { sequence } from '../../model/picture';
import { box, polygonOf } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { compile } from '../lists';
import { WHITE } from '../transforms';

type Command = readonly [call: Call, matrix: Matrix];

/** No element is 0 or 1, and it keeps a small square in view. */
const SKEW = [
  0.9, 0.3, 0.05, 0.1, -0.4, 1.2, -0.07, -0.15, 0.2, -0.6, 0.8, 0.25, 0.35, -0.25, 0.12, 1.1,
];
const VOLUME = [-1.5, 2, -0.75, 1.25, 0.4, 5];

const COMMANDS: readonly Command[] = [
  ...dataTypes('f d').flatMap((type): Command[] => [
    ...['load', 'mult'].flatMap((verb): Command[] => [
      [[`${verb}Matrix${type.suffix}`, arrayOf(type, SKEW)], SKEW],
      [[`${verb}TransposeMatrix${type.suffix}`, arrayOf(type, transposed(SKEW))], SKEW],
    ]),
    [[`translate${type.suffix}`, 0.4, -0.3, 0.2], translation(0.4, -0.3, 0.2)],
    [[`scale${type.suffix}`, 1.5, 0.6, -0.8], scaling(1.5, 0.6, -0.8)],
    [[`rotate${type.suffix}`, 35, 0.5, -0.75, 3], rotation(35, 0.5, -0.75, 3)],
  ]),
  [['ortho', ...VOLUME], orthographic(...VOLUME)],
  [['frustum', ...VOLUME], perspective(...VOLUME)],
];

const BY_NAME = Object.fromEntries(COMMANDS.map((command) => [command[0][0], command]));

export function matrixCases(): Draft[] {
  return [
    ...clause(
      'transform/forms',
      'Each form of each matrix command does the same in every mode, directly and from a list.',
      forRows(BY_NAME, (s, [call, matrix]) => {
        compile(s, 1, () => s.call(...call));
        for (const mode of ['MODELVIEW', 'PROJECTION', 'TEXTURE']) {
          const first = s.inputs.fractions(16, -1, 1);
          s.callAll([
            ['matrixMode', mode],
            ['loadMatrixf', floats(...first)],
            mode === 'TEXTURE' ? ['callList', 1] : call,
          ]);
          s.expectQuery(
            ['getFloatv', `${mode}_MATRIX`],
            call[0].startsWith('load') ? matrix : product(first, matrix),
          );
        }
      }),
    ),
    ...clause(
      'transform/drawing',
      'What is drawn passes through the matrix that each command makes.',
      forRows(BY_NAME, (s, [call, matrix]) => {
        const z = typeof call[6] === 'number' ? -0.5 : 0.25;
        const corners = box(-0.5, -0.5, 0.5, 0.5).map((corner) => [...corner, z]);
        clearTo(s, BACK);
        s.callAll([
          call,
          ['begin', 'QUADS'],
          ...corners.map((corner): Call => ['vertex3f', ...corner]),
          ['end'],
        ]);
        const seen = corners.map((corner) => {
          const [x, y, , w] = transform(matrix, [...corner, 1]);
          return [4 + (4 * x) / w, 4 + (4 * y) / w];
        });
        s.expectWindow(polygonOf(seen, WHITE, BACK));
      }),
    ),
    ...clause(
      'transform/stack-depth',
      'A matrix stack is as deep as the state tables ask, and each texture unit has its own.',
      {
        ...forRows({ modelview: 32, projection: 2 }, (s, depth) => {
          clearTo(s, BACK);
          if (depth === 2) s.call('matrixMode', 'PROJECTION');
          s.call('scalef', 0.5, 1, 1);
          s.callAll(
            sequence(depth - 1, (): Call[] => [['pushMatrix'], ['translatef', 1, 0, 0]]).flat(),
          );
          s.callAll([...sequence(depth - 1, (): Call => ['popMatrix']), ['rectf', -1, -1, 1, 1]]);
          s.expectWindow((x) => (x >= 2 && x < 6 ? WHITE : BACK));
        }),
        units: (s) => {
          s.callAll([
            ['matrixMode', 'TEXTURE'],
            ['scalef', 2, 3, 4],
            ['activeTexture', 'TEXTURE1'],
            ['pushMatrix'],
            ['translatef', 1, 2, 3],
          ]);
          s.expectQuery(['getFloatv', 'TEXTURE_MATRIX'], translation(1, 2, 3));
          s.call('activeTexture', 'TEXTURE0');
          s.expectQuery(['getFloatv', 'TEXTURE_MATRIX'], scaling(2, 3, 4));
          s.expectQuery(['getIntegerv', 'TEXTURE_STACK_DEPTH'], [1]);
        },
      },
    ),
  ];
}
