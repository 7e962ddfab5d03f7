import type { Step } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  invalidOperation,
  negative,
  unknownEnum,
  unprepared,
  wrongState,
} from '../../pages/phrases';

const BEGIN: Step = ['beginQuery', 'SAMPLES_PASSED', 1];
const END: Step = ['endQuery', 'SAMPLES_PASSED'];
const WHILE_ACTIVE: PageError = {
  ...wrongState('active', 'a query is active', [BEGIN], [END]),
  excuse: 'Only early versions of OpenGL raise this, and contexts here do not.',
};

export const occlusionPages: readonly Page[] = [
  {
    page: 'GenQueries',
    summary: 'Reserves unused names for query objects.',
    remarks:
      'A name becomes a query object only when `beginQuery` first gets it. The names are ' +
      'never 0, and need not be consecutive.',
    parameters: { n: 'How many names to reserve.', ids: 'Receives the names.' },
    valid: { n: 1 },
    errors: [negative('n'), WHILE_ACTIVE],
    gets: ['isQuery(id)'],
  },
  {
    page: 'DeleteQueries',
    summary: 'Frees query objects and their names.',
    remarks: '0 and unused names are skipped.',
    parameters: { n: 'How many names there are.', ids: 'The names.' },
    valid: { n: 1 },
    errors: [negative('n'), WHILE_ACTIVE],
    gets: ['isQuery(id)'],
  },
  {
    page: 'IsQuery',
    summary: 'Reports whether a name belongs to a query object.',
    remarks: 'A name from `genQueries` counts only once `beginQuery` has had it.',
    parameters: { id: 'The name.' },
    result: 'Whether the object exists; false after an error.',
    setup: [BEGIN, END],
    valid: { id: 1 },
  },
  {
    page: 'BeginQuery',
    summary: 'Starts counting the samples that pass the depth test into a query object.',
    remarks:
      'The count starts from 0. It takes in each sample that passes the scissor, alpha, ' +
      'stencil and depth tests, whatever the write masks are. Queries do not nest.',
    parameters: { target: 'Always {}.', id: 'Any name but 0. The object is made if it is new.' },
    valid: { id: 1 },
    cleanup: [END],
    errors: [
      unknownEnum(['target']),
      invalidOperation('zero', '`id` is 0', { id: 0 }),
      {
        ...invalidOperation('active', 'a query is already active'),
        triggers: [{ before: [BEGIN] }, { changes: { id: 2 }, after: [END] }],
      },
    ],
    gets: ['getQueryiv(target, CURRENT_QUERY)', 'getQueryObjectuiv(id, QUERY_RESULT)'],
  },
  {
    page: 'BeginQuery',
    commands: ['EndQuery'],
    summary: 'Stops the active query, so that its result can be read.',
    remarks: 'It does not wait for the count; `getQueryObject` does.',
    parameters: { target: 'Always {}.' },
    setup: [BEGIN],
    errors: [unknownEnum(['target']), unprepared('inactive', 'no query is active')],
    gets: ['getQueryiv(target, CURRENT_QUERY)', 'getQueryObjectuiv(id, QUERY_RESULT)'],
  },
  {
    page: 'GetQueryiv',
    summary: 'Reads the active query of a target, or the width of its counter.',
    remarks:
      '`CURRENT_QUERY` is 0 while none is active. If `QUERY_COUNTER_BITS` is 0, counts mean ' +
      'nothing.',
    parameters: { target: 'Always {}.', pname: 'What to read: {}.', params: 'Receives the value.' },
    errors: [unknownEnum(['target', 'pname'], { pname: 'QUERY_RESULT' })],
  },
  {
    page: 'GetQueryObject',
    summary: "Reads a query's result, or whether it is ready.",
    remarks:
      '`QUERY_RESULT` waits for the count of samples. `QUERY_RESULT_AVAILABLE` tells, ' +
      'without waiting, whether that would return at once.',
    parameters: {
      id: 'The name of the query object.',
      pname: 'What to read: {}.',
      params: 'Receives the value.',
    },
    setup: [BEGIN, END],
    valid: { id: 1 },
    errors: [
      unknownEnum(['pname'], { pname: 'CURRENT_QUERY' }),
      invalidOperation('unknown', '`id` names no query object', { id: 0 }, { id: 2 }),
      wrongState('active', 'that query is active', [BEGIN], [END]),
    ],
  },
];
