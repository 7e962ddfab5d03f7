import type { Step } from '../../../../lib/context/documented-errors';
import type { Page } from '../../pages/page';
import {
  integers,
  invalidValue,
  negative,
  unknownEnum,
  unprepared,
  wrongState,
} from '../../pages/phrases';
import { bufferOn } from './shared';

const TARGET = 'Where the buffer object is bound: {}.';
const BOUND = bufferOn('ARRAY_BUFFER');
const MAP: Step = ['mapBuffer', 'ARRAY_BUFFER', 'READ_ONLY'];
const UNMAP: Step = ['unmapBuffer', 'ARRAY_BUFFER'];
const UNBOUND = unprepared('unbound', 'no buffer object is bound to `target`');
const MAPPED = wrongState('mapped', 'the buffer object is mapped', [MAP], [UNMAP]);

const RANGE = {
  setup: BOUND,
  valid: { size: 4 },
  errors: [
    unknownEnum(['target']),
    negative('offset', 'size'),
    invalidValue(
      'range',
      'the range reaches past the end of the storage',
      { offset: 13 },
      { size: 17 },
    ),
    { ...UNBOUND, triggers: [{ also: ['INVALID_VALUE'] }] },
    MAPPED,
  ],
  gets: ['getBufferParameteriv(target, BUFFER_SIZE)'],
};

export const bufferObjectPages: readonly Page[] = [
  {
    page: 'GenBuffers',
    summary: 'Reserves unused names for buffer objects.',
    remarks:
      'A name becomes a buffer object only when `bindBuffer` first gets it. The names are ' +
      'never 0, and need not be consecutive.',
    parameters: { n: 'How many names to reserve.', buffers: 'Receives the names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isBuffer(buffer)'],
  },
  {
    page: 'DeleteBuffers',
    summary: 'Frees buffer objects and their names.',
    remarks:
      'Each binding of a deleted object returns to 0, those of the vertex arrays included, ' +
      'and its mapping ends. 0 and unused names are skipped.',
    parameters: { n: 'How many names there are.', buffers: 'The names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isBuffer(buffer)'],
  },
  {
    page: 'IsBuffer',
    summary: 'Reports whether a name belongs to a buffer object.',
    remarks: 'A name from `genBuffers` counts only once it has been bound.',
    parameters: { buffer: 'The name.' },
    result: 'Whether the object exists; false after an error.',
    setup: [BOUND[0]],
    valid: { buffer: 1 },
  },
  {
    page: 'BindBuffer',
    summary: 'Makes a buffer object the current one of a target, creating it if it is new.',
    remarks:
      'While an object is bound to `ARRAY_BUFFER`, `vertexPointer` and its kin take offsets ' +
      'into it. While one is bound to `ELEMENT_ARRAY_BUFFER`, `drawElements` and its kin do. ' +
      'At `PIXEL_UNPACK_BUFFER`, so do the commands that take an image or a pixel map, and at ' +
      '`PIXEL_PACK_BUFFER` those that give one. All targets start at 0. A new object is empty until `bufferData`. Display lists do ' +
      'not record the commands of buffer objects.',
    parameters: {
      target: 'The binding: {}.',
      buffer: 'Any name, or 0 to go back to arrays in memory.',
    },
    valid: { buffer: 1 },
    errors: [unknownEnum(['target'], { target: 'VERTEX_ARRAY' })],
    gets: integers(
      'ARRAY_BUFFER_BINDING',
      'ELEMENT_ARRAY_BUFFER_BINDING',
      'PIXEL_*_BUFFER_BINDING',
    ),
  },
  {
    page: 'BufferData',
    summary: 'Gives the bound buffer object new storage, optionally filled with data.',
    remarks:
      'The old contents are lost, and any mapping ends. GL raises `OUT_OF_MEMORY` if it ' +
      'cannot get the storage, which no size is certain to bring about.',
    parameters: {
      target: TARGET,
      size: 'Bytes of storage.',
      data: 'The bytes to copy in, or `null` to fill them later.',
      usage: 'A hint that restricts nothing: {}.',
    },
    setup: [BOUND[0]],
    valid: { size: 4 },
    errors: [unknownEnum(['target', 'usage'], { usage: 'READ_ONLY' }), negative('size'), UNBOUND],
    gets: [
      'getBufferSubData(target, offset, size)',
      'getBufferParameteriv(target, BUFFER_SIZE)',
      'getBufferParameteriv(target, BUFFER_USAGE)',
    ],
  },
  {
    page: 'BufferSubData',
    summary: 'Overwrites a range of bytes in the bound buffer object.',
    remarks: 'The storage keeps its size, so `bufferData` must have made it large enough.',
    parameters: {
      target: TARGET,
      offset: 'The first byte to overwrite.',
      size: 'How many bytes to overwrite.',
      data: 'The new bytes.',
    },
    ...RANGE,
  },
  {
    page: 'GetBufferSubData',
    summary: 'Reads a range of bytes from the bound buffer object.',
    remarks: 'The bytes are a copy, which later changes to the object leave alone.',
    parameters: {
      target: TARGET,
      offset: 'The first byte to read.',
      size: 'How many bytes to read.',
      data: 'Receives the bytes.',
    },
    ...RANGE,
  },
  {
    page: 'MapBuffer',
    summary: 'Exposes the storage of the bound buffer object as an ArrayBuffer.',
    remarks:
      'Until `unmapBuffer`, GL cannot draw from the object or copy to or from it. Using the ' +
      'memory against `access` raises nothing, and has no defined result. GL raises ' +
      '`OUT_OF_MEMORY` if the system cannot map the storage.',
    parameters: { target: TARGET, access: 'What the program will do: {}.' },
    result: 'The memory, or `null` after an error.',
    setup: BOUND,
    cleanup: [UNMAP],
    errors: [unknownEnum(['target', 'access'], { access: 'STATIC_DRAW' }), UNBOUND, MAPPED],
    gets: [
      'getBufferPointerv(target, BUFFER_MAP_POINTER)',
      'getBufferParameteriv(target, BUFFER_MAPPED)',
      'getBufferParameteriv(target, BUFFER_ACCESS)',
    ],
  },
  {
    page: 'MapBuffer',
    commands: ['UnmapBuffer'],
    summary: 'Ends the mapping of the bound buffer object and detaches its ArrayBuffer.',
    remarks:
      'What was written to the memory is now in the object. Views of the `ArrayBuffer` ' +
      'become empty.',
    parameters: { target: TARGET },
    result: 'False after an error, or if the contents were lost while they were mapped.',
    setup: [...BOUND, MAP],
    errors: [
      unknownEnum(['target']),
      UNBOUND,
      wrongState('not-mapped', 'the buffer object is not mapped', [UNMAP], [MAP]),
    ],
    gets: ['getBufferParameteriv(target, BUFFER_MAPPED)'],
  },
  {
    page: 'GetBufferParameteriv',
    summary: 'Reads the size, usage, access or mapped state of the bound buffer object.',
    remarks:
      'A new object has size 0, usage `STATIC_DRAW` and access `READ_WRITE`, and is not ' +
      'mapped. The size is in bytes.',
    parameters: { target: TARGET, pname: 'What to read: {}.', params: 'Receives the value.' },
    setup: [BOUND[0]],
    errors: [unknownEnum(['target', 'pname']), UNBOUND],
  },
  {
    page: 'GetBufferPointerv',
    summary: 'Returns the memory to which the bound buffer object is mapped.',
    remarks: 'Where C has an output parameter, this has a result.',
    parameters: { target: TARGET, pname: 'Always {}.' },
    result: 'What `mapBuffer` returned, or `null` if the object is not mapped.',
    setup: [BOUND[0]],
    errors: [unknownEnum(['target', 'pname'], { pname: 'BUFFER_SIZE' }), UNBOUND],
  },
];
