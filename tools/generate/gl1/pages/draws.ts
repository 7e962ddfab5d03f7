import type { Step, Value } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  integers,
  invalidValue,
  lines,
  negative,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import { bufferOn } from './shared';

const MODE = 'What the vertices form: {}.';
const INDEX_TYPE = 'How an index is stored: {}.';
const INDICES =
  'The indices, or a byte offset if a buffer object is bound to `ELEMENT_ARRAY_BUFFER`.';
const AFTERWARDS =
  'Nothing is drawn unless `VERTEX_ARRAY` is on. Afterwards, the current value of each ' +
  'attribute whose array is on is undefined. A display list records the elements as they ' +
  'are now.';
const UNDEFINED_IF_NEGATIVE =
  'GL leaves a negative index undefined, and only recommends `INVALID_VALUE` for it.';

function mappedArray(pointer: string, array: string): PageError {
  return wrongState(
    'mapped',
    'an array that is on lies in a buffer object that is mapped',
    [
      ...bufferOn('ARRAY_BUFFER'),
      [pointer, 3, 'FLOAT', 0, 0],
      ['enableClientState', array],
      ['mapBuffer', 'ARRAY_BUFFER', 'READ_ONLY'],
    ],
    [['unmapBuffer', 'ARRAY_BUFFER']],
  );
}

const MAPPED_VERTICES = mappedArray('vertexPointer', 'VERTEX_ARRAY');

/** `indices` is an offset of 0, in the form that the command takes. */
function elementErrors(indices: Value): PageError[] {
  const target = 'ELEMENT_ARRAY_BUFFER';
  const mapped = wrongState(
    'mapped-indices',
    'the indices lie in a buffer object that is mapped',
    [['mapBuffer', target, 'READ_ONLY']],
    [['unmapBuffer', target]],
  );
  const setup: Step[] = [
    ['vertexPointer', 3, 'FLOAT', 0, { length: 12 }],
    ['enableClientState', 'VERTEX_ARRAY'],
    ...bufferOn(target),
  ];
  return [
    unknownEnum(['mode', 'type'], { type: 'SHORT' }, { type: 'FLOAT' }),
    MAPPED_VERTICES,
    { ...mapped, setup, valid: { indices } },
  ];
}

export const drawPages: readonly Page[] = [
  {
    page: 'ArrayElement',
    summary: 'Sends one vertex, with its attributes, from the enabled arrays.',
    remarks:
      'Call it between `begin` and `end`. With `VERTEX_ARRAY` off, it only sets ' +
      'current attributes. A display list records the element as it is now. ' +
      `${UNDEFINED_IF_NEGATIVE}`,
    parameters: { i: 'The index of the element.' },
    errors: [mappedArray('colorPointer', 'COLOR_ARRAY')],
  },
  {
    page: 'DrawArrays',
    summary: 'Draws primitives from consecutive elements of the enabled arrays.',
    remarks: `${AFTERWARDS} ${UNDEFINED_IF_NEGATIVE}`,
    parameters: {
      mode: MODE,
      first: 'The index of the first element.',
      count: 'How many vertices to send.',
    },
    valid: { count: 1 },
    errors: [unknownEnum(['mode']), negative('count'), MAPPED_VERTICES],
    example: lines(
      'gl.enableClientState(gl.VERTEX_ARRAY);',
      'gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array([-1, -1, 1, -1, 0, 1]));',
      'gl.drawArrays(gl.TRIANGLES, 0, 3);',
    ),
  },
  {
    page: 'DrawElements',
    summary: 'Draws primitives from the array elements that a list of indices picks.',
    remarks: `One index picks the element from every array that is on. ${AFTERWARDS}`,
    parameters: {
      mode: MODE,
      count: 'How many indices to use.',
      type: INDEX_TYPE,
      indices: INDICES,
    },
    valid: { count: 1 },
    errors: [negative('count'), ...elementErrors(0)],
    gets: integers('ELEMENT_ARRAY_BUFFER_BINDING'),
  },
  {
    page: 'DrawRangeElements',
    summary: 'Draws indexed primitives whose indices all lie in a stated range.',
    remarks:
      'It draws as `drawElements` does. The range is a promise: GL need not check it, and ' +
      'the result of breaking it depends on the implementation. The two gets are advice on ' +
      `speed, and no limits. ${AFTERWARDS}`,
    parameters: {
      mode: MODE,
      start: 'No index is below this.',
      end: 'No index is above this.',
      count: 'How many indices to use.',
      type: INDEX_TYPE,
      indices: INDICES,
    },
    valid: { count: 1 },
    errors: [
      negative('count'),
      invalidValue('range', '`end` is below `start`', { start: 1 }),
      ...elementErrors(0),
    ],
    gets: integers('MAX_ELEMENTS_VERTICES', 'MAX_ELEMENTS_INDICES'),
  },
  {
    page: 'MultiDrawArrays',
    summary: 'Draws several ranges of the enabled arrays in one call.',
    remarks:
      'Each range is drawn as by its own `drawArrays`, so strips and loops are not joined. ' +
      `An empty range is skipped. ${AFTERWARDS}`,
    parameters: {
      mode: MODE,
      first: 'The first element of each range.',
      count: 'The number of vertices in each range.',
      primcount: 'How many ranges there are.',
    },
    valid: { count: [1], primcount: 1 },
    errors: [unknownEnum(['mode']), negative('primcount'), MAPPED_VERTICES],
  },
  {
    page: 'MultiDrawElements',
    summary: 'Draws from several lists of indices in one call.',
    remarks:
      'Each list is drawn as by its own `drawElements`, so strips and loops are not ' +
      `joined. An empty list is skipped. ${AFTERWARDS}`,
    parameters: {
      mode: MODE,
      count: 'The number of indices in each list.',
      type: INDEX_TYPE,
      indices:
        'An array of the lists, or of byte offsets if a buffer object is bound to ' +
        '`ELEMENT_ARRAY_BUFFER`.',
      primcount: 'How many lists there are.',
    },
    valid: { count: [1], primcount: 1 },
    errors: [negative('primcount'), ...elementErrors({ offsets: [0] })],
    gets: integers('ELEMENT_ARRAY_BUFFER_BINDING'),
  },
];
