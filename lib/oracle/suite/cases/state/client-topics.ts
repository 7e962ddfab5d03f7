import { membersOf } from '../../../program/enums';
import type { Argument } from '../../case';
import { doubles, floats, names } from '../../inputs';
import { sequence } from '../../model/picture';
import { type Change, joined, setting, type Topic, type Values, words } from './topic';

const ARRAYS = 'CLIENT_VERTEX_ARRAY_BIT';

interface ArrayState {
  readonly command: string;
  readonly types?: readonly string[];
  /** The first is the initial size. */
  readonly sizes?: readonly number[];
}

export const ARRAY_STATES: Readonly<Record<string, ArrayState>> = {
  VERTEX_ARRAY: { command: 'vertexPointer', types: membersOf('CoordinateType'), sizes: [4, 2, 3] },
  NORMAL_ARRAY: { command: 'normalPointer', types: membersOf('NormalArrayType') },
  COLOR_ARRAY: { command: 'colorPointer', types: membersOf('ColorArrayType'), sizes: [4, 3] },
  SECONDARY_COLOR_ARRAY: {
    command: 'secondaryColorPointer',
    types: membersOf('ColorArrayType'),
    sizes: [3],
  },
  INDEX_ARRAY: { command: 'indexPointer', types: membersOf('IndexArrayType') },
  FOG_COORD_ARRAY: { command: 'fogCoordPointer', types: membersOf('FogArrayType') },
  TEXTURE_COORD_ARRAY: {
    command: 'texCoordPointer',
    types: membersOf('CoordinateType'),
    sizes: [4, 1, 2, 3],
  },
  EDGE_FLAG_ARRAY: { command: 'edgeFlagPointer' },
};

/** The `at`th of a series of calls that set an array, each with another size, type and stride. */
export function pointing(array: string, at: number, pointer: Argument): Change {
  const { command, types, sizes } = ARRAY_STATES[array];
  const gives = {
    ...(sizes && { [`${array}_SIZE`]: sizes[(at + 1) % sizes.length] }),
    ...(types && { [`${array}_TYPE`]: types[at % types.length] }),
    [`${array}_STRIDE`]: at % 2 ? 0 : 8 * (at + 4),
  };
  return [[command, ...Object.values(gives), pointer], gives];
}

function arrayLayout(array: string): Topic {
  const { types, sizes } = ARRAY_STATES[array];
  const memory = types ? doubles(0, 0, 0, 0) : { array: 'Uint8Array' as const, data: [0] };
  return {
    group: ARRAYS,
    initial: {
      ...(sizes && { [`${array}_SIZE`]: sizes[0] }),
      ...(types && { [`${array}_TYPE`]: 'FLOAT' }),
      [`${array}_STRIDE`]: 0,
    },
    changes: sequence(types?.length ?? 2, (at) => pointing(array, at, memory)),
  };
}

function arrayBindings(): Topic {
  const arrays = Object.keys(ARRAY_STATES);
  return {
    group: ARRAYS,
    initial: Object.fromEntries(arrays.map((array) => [`${array}_BUFFER_BINDING`, 0])),
    changes: arrays.flatMap((array, at): Change[] => [
      [['bindBuffer', 'ARRAY_BUFFER', at + 2], {}],
      [pointing(array, 0, 0)[0], { [`${array}_BUFFER_BINDING`]: at + 2 }],
    ]),
  };
}

function storeModes(command: string, modes: Readonly<Record<string, readonly number[]>>): Topic {
  const topics = ['PACK', 'UNPACK'].flatMap((way) =>
    Object.entries(modes).map(([mode, [initial, ...values]]) =>
      setting(
        'CLIENT_PIXEL_STORE_BIT',
        [command, `${way}_${mode}`],
        `${way}_${mode}`,
        initial,
        values,
      ),
    ),
  );
  return joined(...topics);
}

// prettier-ignore
const STORE_MODES = {
  SWAP_BYTES: [0, 1, 0], LSB_FIRST: [0, 1, 0], ROW_LENGTH: [0, 5, 0], SKIP_ROWS: [0, 6, 0],
  SKIP_PIXELS: [0, 7, 0], ALIGNMENT: [4, 1, 2, 8],
};
const VOLUME_MODES = { IMAGE_HEIGHT: [0, 5, 0], SKIP_IMAGES: [0, 6, 0] };

const stepping = (initial: Values, ...changes: Change[]): Topic => ({
  initial,
  changes,
  isNeverListed: true,
});

// prettier-ignore
export const CLIENT_TOPICS: Readonly<Record<string, Topic>> = {
  ...Object.fromEntries(Object.keys(ARRAY_STATES).map((array) => [array, arrayLayout(array)])),
  'array-bindings': arrayBindings(),
  'buffer-bindings': joined(...words('ARRAY_BUFFER ELEMENT_ARRAY_BUFFER').map((target) =>
    setting(ARRAYS, ['bindBuffer', target], `${target}_BINDING`, 0, [7, 300, 0]))),
  'client-active-texture':
    setting(ARRAYS, ['clientActiveTexture'], 'CLIENT_ACTIVE_TEXTURE', 'TEXTURE0', ['TEXTURE1', 'TEXTURE0']),
  'store-modes': storeModes('pixelStorei', STORE_MODES),
  'float-store-modes': storeModes('pixelStoref', STORE_MODES),
  'volume-store-modes': storeModes('pixelStorei', VOLUME_MODES),
  'float-volume-store-modes': storeModes('pixelStoref', VOLUME_MODES),
  'client-stack': stepping(
    { CLIENT_ATTRIB_STACK_DEPTH: 0 },
    [['pushClientAttrib', 'CLIENT_ALL_ATTRIB_BITS'], { CLIENT_ATTRIB_STACK_DEPTH: 1 }],
    [['pushClientAttrib', 0], { CLIENT_ATTRIB_STACK_DEPTH: 2 }],
    [['popClientAttrib'], { CLIENT_ATTRIB_STACK_DEPTH: 1 }],
  ),
  'selection-buffer': stepping(
    { SELECTION_BUFFER_SIZE: 0, RENDER_MODE: 'RENDER' },
    [['selectBuffer', 5, names(0, 0, 0, 0, 0, 0)], { SELECTION_BUFFER_SIZE: 5 }],
    [['renderMode', 'SELECT'], { RENDER_MODE: 'SELECT' }],
    [['renderMode', 'RENDER'], { RENDER_MODE: 'RENDER' }],
  ),
  'feedback-buffer': stepping(
    { FEEDBACK_BUFFER_SIZE: 0, FEEDBACK_BUFFER_TYPE: '2D', RENDER_MODE: 'RENDER' },
    ...membersOf('FeedbackType').map((type, at): Change => [
      ['feedbackBuffer', at + 2, type, floats(0, 0, 0, 0, 0, 0, 0)],
      { FEEDBACK_BUFFER_SIZE: at + 2, FEEDBACK_BUFFER_TYPE: type },
    ]),
    [['renderMode', 'FEEDBACK'], { RENDER_MODE: 'FEEDBACK' }],
  ),
};
