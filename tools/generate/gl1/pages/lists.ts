import type { Step } from '../../../../lib/context/documented-errors';
import type { Page } from '../../pages/page';
import {
  integers,
  invalidValue,
  negative,
  paragraphs,
  unknownEnum,
  unprepared,
  wrongState,
} from '../../pages/phrases';

const EMPTY_LIST: Step[] = [['newList', 1, 'COMPILE'], ['endList']];
const RUNNING =
  'State that a list changes stays changed. A name without a list is skipped, and so is ' +
  'a call nested deeper than `MAX_LIST_NESTING`. It may be called between `begin` and ' +
  '`end`.';

export const listPages: readonly Page[] = [
  {
    page: 'NewList',
    summary: 'Starts recording commands into a display list.',
    remarks: paragraphs(
      'A list holds the values that arguments and arrays have when they are recorded. The ' +
        'errors of a recorded command are raised when it runs. An old list of the same name ' +
        'stays in use until `endList`.',
      'Some commands run at once and are not recorded: queries, `readPixels`, `pixelStore`, ' +
        '`flush`, `finish`, `renderMode`, `selectBuffer`, `feedbackBuffer`, calls with a proxy ' +
        'target, and those that make or delete names, set up vertex arrays or act on buffer ' +
        'objects.',
    ),
    parameters: {
      list: 'Any name but 0, usually from `genLists`.',
      mode: '`COMPILE` only records; `COMPILE_AND_EXECUTE` also runs each command.',
    },
    valid: { list: 1 },
    cleanup: [['endList']],
    errors: [
      unknownEnum(['mode']),
      invalidValue('zero', '`list` is 0', { list: 0 }),
      wrongState(
        'nested',
        'a list is already being recorded',
        [['newList', 2, 'COMPILE']],
        [['endList']],
      ),
    ],
    gets: ['isList(list)', ...integers('LIST_INDEX', 'LIST_MODE')],
  },
  {
    page: 'NewList',
    commands: ['EndList'],
    summary: 'Completes the display list that is being recorded.',
    remarks:
      'The new list now replaces any of the same name. If there is no memory for it, GL ' +
      'raises `OUT_OF_MEMORY` and keeps the old one.',
    setup: [['newList', 1, 'COMPILE_AND_EXECUTE']],
    errors: [unprepared('no-list', 'no list is being recorded')],
    gets: integers('LIST_INDEX'),
  },
  {
    page: 'CallList',
    summary: 'Runs one display list.',
    remarks: `${RUNNING} Inside a list, the name is looked up each time that list runs.`,
    parameters: { list: 'The name. `listBase` is not added to it.' },
    valid: { list: 1 },
    errors: [invalidValue('zero', '`list` is 0', { list: 0 })],
    gets: ['isList(list)', ...integers('MAX_LIST_NESTING')],
  },
  {
    page: 'CallLists',
    summary: 'Runs several display lists, named by offsets from the list base.',
    remarks: `With a list for each character, this draws a string. ${RUNNING}`,
    parameters: {
      n: 'How many lists to run.',
      type: 'How an offset is stored: {}. The last three are unsigned, with the high byte first.',
      lists: 'The offsets, each of which is added to the base that `listBase` set.',
    },
    valid: { n: 1, lists: [1, 0, 0, 0, 0, 0, 0, 0] },
    errors: [unknownEnum(['type'], { type: 'DOUBLE' }), negative('n')],
    gets: integers('LIST_BASE', 'MAX_LIST_NESTING'),
  },
  {
    page: 'ListBase',
    summary: 'Sets the number that `callLists` adds to each name.',
    remarks: 'It starts as 0, and `callList` ignores it.',
    parameters: { base: 'The number to add.' },
    gets: integers('LIST_BASE'),
  },
  {
    page: 'GenLists',
    summary: 'Reserves a run of empty display lists and returns the first name.',
    remarks: 'The names are consecutive, and `isList` is true of them at once.',
    parameters: { range: 'How many names to reserve.' },
    result: 'The first name. It is 0 if `range` is 0, if no such run is free, or after an error.',
    valid: { range: 1 },
    errors: [negative('range')],
    gets: ['isList(list)'],
  },
  {
    page: 'DeleteLists',
    summary: 'Frees a range of display lists.',
    remarks: 'The names become free again. Those without a list are skipped.',
    parameters: { list: 'The first name.', range: 'How many consecutive names to free.' },
    valid: { list: 1, range: 1 },
    errors: [negative('range')],
    gets: ['isList(list)'],
  },
  {
    page: 'IsList',
    summary: 'Reports whether a name belongs to a display list.',
    remarks: 'A name counts from `genLists` or `endList` until `deleteLists`.',
    parameters: { list: 'The name.' },
    result: 'Whether the list exists; false after an error.',
    setup: EMPTY_LIST,
    valid: { list: 1 },
  },
];
