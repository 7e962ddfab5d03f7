import type { Step } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  integers,
  invalidOperation,
  negative,
  overflow,
  underflow,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';

const SELECT_BUFFER: Step = ['selectBuffer', 16, { length: 16 }];
const FEEDBACK_BUFFER: Step = ['feedbackBuffer', 16, '2D', { length: 16 }];
const SELECTING: Step[] = [SELECT_BUFFER, ['renderMode', 'SELECT']];
const RENDER: Step[] = [['renderMode', 'RENDER']];
const NAMES =
  'A hit since the last change to the stack is written out first, with the old names. ' +
  'Outside select mode the call is ignored.';
const NAME_GETS = integers('NAME_STACK_DEPTH', 'MAX_NAME_STACK_DEPTH');

/** The stack is empty until `after`, in select mode. */
const whileEmpty = (error: PageError): PageError => ({
  ...error,
  lacksSetup: undefined,
  setup: [],
  triggers: [{ before: SELECTING, after: [['pushName', 1]] }],
});
const ONE_NAME: Step[] = [...SELECTING, ['pushName', 1]];

export const renderModePages: readonly Page[] = [
  {
    page: 'RenderMode',
    summary: "Switches between drawing, selection and feedback, and returns the old mode's count.",
    remarks:
      'It starts as `RENDER`. In the other two modes no buffer is drawn to: primitives are ' +
      'reported in the array of `selectBuffer` or `feedbackBuffer`, which is complete once ' +
      'the mode is left. Display lists do not record this call.',
    parameters: { mode: 'The new mode: {}.' },
    result:
      'The number of hit records after `SELECT`, or of values after `FEEDBACK`; negative if ' +
      'the array was too small. After `RENDER` or an error it is 0.',
    errors: [
      unknownEnum(['mode']),
      invalidOperation(
        'no-array',
        '`mode` is `SELECT` or `FEEDBACK` and that mode has not been given its array',
        { mode: 'SELECT' },
        { mode: 'FEEDBACK' },
      ),
    ],
    gets: integers('RENDER_MODE'),
  },
  {
    page: 'SelectBuffer',
    summary: 'Gives select mode the array for its hit records.',
    remarks:
      'A record holds the number of names on the stack, the least and the greatest depth of ' +
      'the hit, and the names from the bottom up. Depths are scaled so that 1 becomes 2³² - ' +
      '1. GL keeps the array, and it is complete once `renderMode` leaves select mode.',
    parameters: { size: 'How many elements GL may fill.', buffer: 'The array.' },
    valid: { size: 16 },
    errors: [negative('size'), wrongState('selecting', 'the mode is `SELECT`', SELECTING, RENDER)],
    gets: [...integers('SELECTION_BUFFER_SIZE'), 'getPointerv(SELECTION_BUFFER_POINTER)'],
  },
  {
    page: 'FeedbackBuffer',
    summary: 'Gives feedback mode its array, and chooses what it records of each vertex.',
    remarks:
      'Each primitive that survives clipping and culling is written as a token, such as ' +
      '`POINT_TOKEN`, and then its vertices in window coordinates; a `POLYGON_TOKEN` is ' +
      'followed by their count first. A colour is four values, or one in an index context, ' +
      'and texture coordinates are four. GL keeps the array, and it is complete once ' +
      '`renderMode` leaves feedback mode.',
    parameters: {
      size: 'How many elements GL may fill.',
      type: 'What is written of a vertex: {}.',
      buffer: 'The array.',
    },
    valid: { size: 16 },
    errors: [
      unknownEnum(['type']),
      negative('size'),
      wrongState(
        'feeding-back',
        'the mode is `FEEDBACK`',
        [FEEDBACK_BUFFER, ['renderMode', 'FEEDBACK']],
        RENDER,
      ),
    ],
    gets: [
      ...integers('FEEDBACK_BUFFER_SIZE', 'FEEDBACK_BUFFER_TYPE'),
      'getPointerv(FEEDBACK_BUFFER_POINTER)',
    ],
  },
  {
    page: 'PassThrough',
    summary: 'Writes a marker into the feedback array.',
    remarks:
      'It appears as `PASS_THROUGH_TOKEN` and then the value, in order among the primitives. ' +
      'Outside feedback mode the call is ignored.',
    parameters: { token: 'The value.' },
    gets: integers('RENDER_MODE'),
  },
  {
    page: 'InitNames',
    summary: 'Empties the name stack of select mode.',
    remarks: `Follow it with \`pushName\` before any \`loadName\`. ${NAMES}`,
    setup: SELECTING,
    gets: NAME_GETS,
  },
  {
    page: 'LoadName',
    summary: 'Replaces the top of the name stack of select mode.',
    remarks: NAMES,
    parameters: { name: 'The name that later hits report.' },
    setup: ONE_NAME,
    errors: [whileEmpty(invalidOperation('empty', 'the stack is empty'))],
    gets: NAME_GETS,
  },
  {
    page: 'PushName',
    summary: 'Adds a name to the name stack of select mode.',
    remarks: `The stack starts empty, and has room for at least 64 names. ${NAMES}`,
    parameters: { name: 'The name that later hits report.' },
    setup: SELECTING,
    errors: [overflow('popName')],
    gets: NAME_GETS,
  },
  {
    page: 'PushName',
    commands: ['PopName'],
    summary: 'Removes the top of the name stack of select mode.',
    remarks: NAMES,
    setup: ONE_NAME,
    errors: [whileEmpty(underflow)],
    gets: NAME_GETS,
  },
];
