import type { Page } from '../../pages/page';
import { integers, overflow, underflow, unknownEnum } from '../../pages/phrases';
import { ANSWER } from './shared';

const CAPABILITY = {
  parameters: {
    cap:
      'The capability, such as `BLEND`, `DEPTH_TEST`, `LIGHT0` or `TEXTURE_2D`. The name of ' +
      'a vertex array is accepted too.',
  },
  valid: { cap: 'DITHER' },
  errors: [unknownEnum(['cap'], { cap: 'SHADE_MODEL' }, { cap: 'PROXY_TEXTURE_2D' })],
};
const SWITCHES =
  'All capabilities start off, but for `DITHER` and `MULTISAMPLE`. The texture targets ' +
  'and `TEXTURE_GEN_*` switches belong to the unit that `activeTexture` chose.';

export const statePages: readonly Page[] = [
  {
    page: 'Enable',
    summary: 'Turns a capability on.',
    remarks:
      `${SWITCHES} If several targets of a unit are on, the first of these wins: cube map, ` +
      '3D, rectangle, 2D, 1D. `POINT_SPRITE` makes points squares that `texEnv` can texture.',
    ...CAPABILITY,
    gets: ['isEnabled(cap)'],
  },
  {
    page: 'Enable',
    commands: ['Disable'],
    summary: 'Turns a capability off.',
    remarks: `Its settings are kept for when it is next turned on. ${SWITCHES}`,
    ...CAPABILITY,
    gets: ['isEnabled(cap)'],
  },
  {
    page: 'IsEnabled',
    summary: 'Reports whether a capability or vertex array is on.',
    remarks: SWITCHES,
    ...CAPABILITY,
    result: 'Whether it is on; false after an error.',
  },
  {
    page: 'Get',
    summary: "Reads a state variable, converted to the type in the command's name.",
    remarks:
      'As a boolean, all but 0 is true. As an integer, a float is rounded; but colours, ' +
      'normals and the depth range and clear value are spread so that 1 becomes the largest ' +
      "integer. Matrices come column by column. A texture unit's state is that of " +
      '`activeTexture`, or for its array that of `clientActiveTexture`.',
    parameters: {
      pname: 'The variable, such as `VIEWPORT` or `MAX_TEXTURE_SIZE`, or any capability.',
      params: ANSWER,
    },
    valid: { pname: 'SHADE_MODEL' },
    errors: [unknownEnum(['pname'], { pname: 'FLAT' }, { pname: 'TEXTURE_MIN_FILTER' })],
  },
  {
    page: 'GetError',
    summary: 'Returns a recorded error and clears it.',
    remarks:
      'Once an error is recorded, later ones may be lost until it is read. A refused command ' +
      'changes nothing, except that after `OUT_OF_MEMORY`, which any command may raise, the ' +
      'state is undefined. An implementation may hold several errors, so call this until it ' +
      'gives `NO_ERROR`.',
    result:
      '`NO_ERROR`, `INVALID_ENUM`, `INVALID_VALUE`, `INVALID_OPERATION`, `STACK_OVERFLOW`, ' +
      '`STACK_UNDERFLOW`, `OUT_OF_MEMORY`, `TABLE_TOO_LARGE` or ' +
      '`INVALID_FRAMEBUFFER_OPERATION`. Between `begin` and `end` it ' +
      'is 0.',
  },
  {
    page: 'GetString',
    summary: 'Returns the vendor, renderer, version or extension list.',
    remarks:
      'The version starts with the major and minor numbers, joined by a dot. Extensions are ' +
      'separated by spaces; split the list before searching it, as one name may begin ' +
      'another.',
    parameters: { name: 'Which one: {}.' },
    result: 'The string, or `null` after an error.',
    errors: [unknownEnum(['name'])],
  },
  {
    page: 'Hint',
    summary: 'States a preference for speed or quality where GL has a choice.',
    remarks: 'All hints start as `DONT_CARE`, and an implementation may ignore them.',
    parameters: { target: 'The matter: {}.', mode: 'The preference: {}.' },
    errors: [unknownEnum(['target', 'mode'], { target: 'FOG' })],
    gets: ['getIntegerv(target)'],
  },
  {
    page: 'Flush',
    summary: 'Starts all earlier commands without waiting for them to finish.',
    remarks:
      'Reads and queries see all earlier commands without it. Display lists do not record ' +
      'this call.',
  },
  {
    page: 'Finish',
    summary: 'Waits until all earlier commands have taken full effect.',
    remarks:
      'It is useful for timing; reads and queries see all earlier commands without it. ' +
      'Display lists do not record this call.',
  },
  {
    page: 'PushAttrib',
    summary: 'Saves the chosen groups of state on the attribute stack.',
    remarks:
      'The stack starts empty, and has room for at least 16 entries. Matrices, pixel maps, ' +
      'texture images and the state of selection and feedback are in no group. Storage modes ' +
      'and vertex arrays need `pushClientAttrib`.',
    parameters: { mask: 'Any of {}, joined by bitwise or. Other bits are ignored.' },
    errors: [overflow('popAttrib')],
    gets: integers('ATTRIB_STACK_DEPTH', 'MAX_ATTRIB_STACK_DEPTH'),
  },
  {
    page: 'PushAttrib',
    commands: ['PopAttrib'],
    summary: 'Restores the state that the last `pushAttrib` saved.',
    remarks: 'State outside the groups that were saved keeps its present value.',
    setup: [['pushAttrib', 'CURRENT_BIT']],
    errors: [underflow],
    gets: integers('ATTRIB_STACK_DEPTH'),
  },
  {
    page: 'PushClientAttrib',
    summary: 'Saves the pixel storage modes, the vertex array state or both.',
    remarks:
      'The stack is separate from that of `pushAttrib`. It starts empty, and has room for at ' +
      'least 16 entries. The contents of arrays are not saved. Display lists do not record ' +
      'this call.',
    parameters: { mask: 'Any of {}, joined by bitwise or. Other bits are ignored.' },
    errors: [overflow('popClientAttrib')],
    gets: integers('CLIENT_ATTRIB_STACK_DEPTH', 'MAX_CLIENT_ATTRIB_STACK_DEPTH'),
  },
  {
    page: 'PushClientAttrib',
    commands: ['PopClientAttrib'],
    summary: 'Restores the state that the last `pushClientAttrib` saved.',
    remarks:
      'State outside the groups that were saved keeps its present value. Display lists do ' +
      'not record this call.',
    setup: [
      ['pushClientAttrib', 'CLIENT_PIXEL_STORE_BIT'],
      ['pushClientAttrib', 'CLIENT_PIXEL_STORE_BIT'],
    ],
    errors: [underflow],
    gets: integers('CLIENT_ATTRIB_STACK_DEPTH'),
  },
];
