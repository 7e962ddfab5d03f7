import type { Call, Draft } from '../case';
import { type Body, clause, forEach, forRows, IMAGING } from '../clause';
import { colorMatrix, colorTable, convolution, SCATTERED } from '../settings';
import { clearFrontAndBack, expectFrontAndBack, BACK, FRONT } from './buffers';
import { BUFFERS, copy, start, through } from '../put';
import { rectangleCases } from './rectangles';

/** Raster positions that put the copy of the 5×5 square at (1, 1) partly over its source. */
const OVERLAPS = { 'up-right': [2, 3], 'down-left': [0, 0], right: [3, 1], 'up-left': [0, 2] };

/** A case in which `calls` fail with `error` and leave the colour buffer as it was. */
function refused(error: string, ...calls: Call[]): Body {
  return (s) => {
    start(s, 'color');
    s.inVain(...calls);
    s.expectError(error);
    s.check('color');
  };
}

function errors(): Draft[] {
  return [
    ...clause(
      'copy/error-type',
      'A type other than COLOR, DEPTH or STENCIL is INVALID_ENUM.',
      forEach(['RGBA', 'DEPTH_COMPONENT'], (s, type) =>
        refused('INVALID_ENUM', ['copyPixels', 0, 0, 2, 2, type])(s),
      ),
    ),
    ...clause('copy/error-size', 'A negative width or height is INVALID_VALUE.', {
      width: refused('INVALID_VALUE', ['copyPixels', 3, 0, -1, 2, 'COLOR']),
      height: refused('INVALID_VALUE', ['copyPixels', 0, 3, 2, -1, 'COLOR']),
    }),
    ...clause(
      'copy/error-no-depth',
      'Copying DEPTH with no depth buffer is INVALID_OPERATION.',
      (s) => {
        s.needs({ depthBits: 0, stencilBits: 0 });
        s.refuses(['copyPixels', 0, 0, 2, 2, 'DEPTH'], 'INVALID_OPERATION');
      },
    ),
    ...clause(
      'copy/error-no-stencil',
      'Copying STENCIL with no stencil buffer is INVALID_OPERATION.',
      (s) => {
        s.needs({ stencilBits: 0 });
        s.refuses(['copyPixels', 0, 0, 2, 2, 'STENCIL'], 'INVALID_OPERATION');
      },
    ),
    ...clause(
      'copy/error-in-begin',
      'A copy between begin and end is INVALID_OPERATION.',
      refused(
        'INVALID_OPERATION',
        ['begin', 'POINTS'],
        ['copyPixels', 0, 0, 2, 2, 'COLOR'],
        ['end'],
      ),
    ),
  ];
}

export function copyCases(): Draft[] {
  return [
    ...clause('copy/one-pixel', 'A 1×1 copy from the origin moves the lower left pixel.', (s) => {
      start(s, 'color', 5, 2);
      s.call('copyPixels', 0, 0, 1, 1, 'COLOR');
      s.check('color');
    }),
    ...clause(
      'copy/empty',
      'A width or height of 0 copies nothing, and is no error.',
      refused('NO_ERROR', ['copyPixels', 0, 0, 0, 2, 'COLOR'], ['copyPixels', 0, 0, 2, 0, 'COLOR']),
    ),
    ...rectangleCases('copy', copy),
    ...clause(
      'copy/overlap',
      'Where source and destination overlap, the values from before the copy are used.',
      {
        ...forRows(OVERLAPS, (s, [x, y]) => {
          start(s, 'color', x, y);
          s.call('copyPixels', 1, 1, 5, 5, 'COLOR');
          s.check('color');
        }),
        ...forEach(BUFFERS, (s, buffer) => {
          start(s, buffer, 1, 1);
          s.call('pixelZoom', 1, 2);
          s.call('copyPixels', 0, 0, 6, 3, buffer.toUpperCase());
          s.check(buffer);
        }),
      },
    ),
    ...clause(
      'copy/source-outside',
      'A source outside the window gives undefined values, but only in the destination.',
      (s) => {
        start(s, 'color');
        s.call('copyPixels', -10, 20, 3, 3, 'COLOR');
        s.check('color');
      },
    ),
    ...clause(
      'copy/read-buffer',
      'Colours come from the read buffer, and go to the draw buffer.',
      forRows(
        { 'front-to-back': ['FRONT', 'BACK'], 'back-to-front': ['BACK', 'FRONT'] },
        (s, [from, to]) => {
          clearFrontAndBack(s);
          s.callAll([
            ['readBuffer', from],
            ['drawBuffer', to],
          ]);
          s.call('copyPixels', 4, 4, 3, 2, 'COLOR');
          expectFrontAndBack(s, [to], from === 'FRONT' ? FRONT : BACK);
        },
      ),
    ),
    ...clause(
      'copy/imaging',
      'With the imaging subset, copied colours pass its tables, filters and matrix.',
      forRows<Body>({ table: colorTable, convolution, matrix: colorMatrix }, (s, stage) =>
        through(copy, 'color', stage)(s),
      ),
      IMAGING,
    ),
    ...clause(
      'copy/store-modes',
      'Pack and unpack modes have no effect on a copy.',
      forEach(BUFFERS, (s, buffer) =>
        through(copy, buffer, () => {
          s.store('PACK', { ...SCATTERED, SWAP_BYTES: 1 });
          s.store('UNPACK', { ROW_LENGTH: 2, SKIP_ROWS: 2, SWAP_BYTES: 1, LSB_FIRST: 1 });
        })(s),
      ),
    ),
    ...clause(
      'copy/queries',
      'The raster position and its validity can be queried, and a copy changes neither.',
      (s) => {
        s.moveTo(3, 5, 0.25);
        s.call('copyPixels', 0, 0, 2, 2, 'COLOR');
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], [3, 5, 0.25, 1]);
        s.expectQuery(['getBooleanv', 'CURRENT_RASTER_POSITION_VALID'], [1]);
        s.call('rasterPos2f', 2, 0);
        s.call('copyPixels', 0, 0, 2, 2, 'COLOR');
        s.expectQuery(['getBooleanv', 'CURRENT_RASTER_POSITION_VALID'], [0]);
      },
    ),
    ...errors(),
  ];
}
