import type { Call, Draft, OutputArray } from '../case';
import { type Body, clause, forEach, INDEX_MODE } from '../clause';
import { sequence } from '../model/picture';
import type { Script } from '../script';

/** An output array that the call must leave as it is. */
export const UNTOUCHED: OutputArray = {
  out: 'Uint8Array',
  fill: 90,
  expect: sequence(64, () => 90),
  tolerance: 0,
};

function refused(format: string, type: string, error: string): Body {
  return (s) => s.refuses(['readPixels', 0, 0, 2, 2, format, type, UNTOUCHED], error);
}

export function readErrorCases(): Draft[] {
  const sized = (width: number, height: number): Call => [
    'readPixels',
    2,
    2,
    width,
    height,
    'RGBA',
    'UNSIGNED_BYTE',
    UNTOUCHED,
  ];
  return [
    ...clause('read/empty', 'A width or height of 0 reads nothing, and is no error.', (s) => {
      s.inVain(sized(0, 2), sized(2, 0));
      s.expectError('NO_ERROR');
    }),
    ...clause(
      'read/error-enum',
      'An unknown format or type is INVALID_ENUM, and the array is left alone.',
      {
        format: refused('COLOR', 'UNSIGNED_BYTE', 'INVALID_ENUM'),
        type: refused('RGBA', 'RGBA', 'INVALID_ENUM'),
      },
    ),
    ...clause(
      'read/error-bitmap',
      'BITMAP with a format that holds no indices is INVALID_ENUM.',
      forEach(['RGBA', 'DEPTH_COMPONENT'], (s, format) =>
        refused(format, 'BITMAP', 'INVALID_ENUM')(s),
      ),
    ),
    ...clause(
      'read/error-packed',
      'A packed type with a format that it does not fit is INVALID_OPERATION.',
      (s) => {
        refused('RGBA', 'UNSIGNED_SHORT_5_6_5', 'INVALID_OPERATION')(s);
        refused('RGB', 'UNSIGNED_INT_8_8_8_8', 'INVALID_OPERATION')(s);
      },
    ),
    ...clause('read/error-size', 'A negative width or height is INVALID_VALUE.', (s) => {
      s.refuses(sized(-1, 2), 'INVALID_VALUE');
      s.refuses(sized(2, -1), 'INVALID_VALUE');
    }),
    ...clause(
      'read/error-index',
      'Reading COLOR_INDEX from an RGBA buffer is INVALID_OPERATION.',
      refused('COLOR_INDEX', 'UNSIGNED_BYTE', 'INVALID_OPERATION'),
    ),
    ...clause(
      'read/error-no-stencil',
      'Reading STENCIL_INDEX with no stencil buffer is INVALID_OPERATION.',
      (s) => {
        s.needs({ stencilBits: 0 });
        refused('STENCIL_INDEX', 'UNSIGNED_BYTE', 'INVALID_OPERATION')(s);
      },
    ),
    ...clause(
      'read/error-no-depth',
      'Reading DEPTH_COMPONENT with no depth buffer is INVALID_OPERATION.',
      (s) => {
        s.needs({ depthBits: 0, stencilBits: 0 });
        refused('DEPTH_COMPONENT', 'UNSIGNED_BYTE', 'INVALID_OPERATION')(s);
      },
    ),
    ...clause('read/error-in-begin', 'A read between begin and end is INVALID_OPERATION.', (s) => {
      s.inVain(['begin', 'POINTS'], sized(2, 2), ['end']);
      s.expectError('INVALID_OPERATION');
    }),
    ...(['rgba', 'index'] as const).flatMap((mode) =>
      clause(
        'read/query',
        'INDEX_MODE tells whether the colour buffer holds indices.',
        {
          [mode]: (s: Script) =>
            s.expectQuery(['getBooleanv', 'INDEX_MODE'], [Number(mode === 'index')]),
        },
        mode === 'index' ? INDEX_MODE : {},
      ),
    ),
  ];
}
