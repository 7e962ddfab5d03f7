import type { Call, CaseContext, Draft } from '../../case';
import { clause, forEach, forRows, IMAGING } from '../../clause';
import { names } from '../../inputs';
import { OPEN } from '../../model/picture';
import type { Script } from '../../script';
import { compile } from '../lists';
import { ARRAY_STATES, CLIENT_TOPICS, pointing } from './client-topics';
import { SERVER_TOPICS } from './server-topics';
import {
  eachChange,
  expectVariable,
  expectVariables,
  GETTERS,
  numbersOf,
  type Topic,
  type Values,
  words,
} from './topic';

/** State that only lasts while something is under way. */
// prettier-ignore
const PASSING_TOPICS: Readonly<Record<string, Topic>> = {
  'attribute-stack': {
    initial: { ATTRIB_STACK_DEPTH: 0 },
    changes: [
      [['pushAttrib', 'ALL_ATTRIB_BITS'], { ATTRIB_STACK_DEPTH: 1 }],
      [['pushAttrib', 0], { ATTRIB_STACK_DEPTH: 2 }],
      [['popAttrib'], { ATTRIB_STACK_DEPTH: 1 }],
    ],
  },
  'name-stack': {
    initial: { NAME_STACK_DEPTH: 0 },
    changes: [
      [['pushName', 4], {}],
      [['selectBuffer', 4, names(0, 0, 0, 0)], {}],
      [['renderMode', 'SELECT'], {}],
      [['pushName', 4], { NAME_STACK_DEPTH: 1 }],
      [['pushName', 5], { NAME_STACK_DEPTH: 2 }],
      [['loadName', 6], {}],
      [['popName'], { NAME_STACK_DEPTH: 1 }],
      [['initNames'], { NAME_STACK_DEPTH: 0 }],
    ],
  },
  'new-list': {
    initial: { LIST_INDEX: 0, LIST_MODE: 0 },
    changes: [
      [['newList', 7, 'COMPILE'], { LIST_INDEX: 7, LIST_MODE: 'COMPILE' }],
      [['endList'], { LIST_INDEX: 0, LIST_MODE: OPEN }],
      [['newList', 300, 'COMPILE_AND_EXECUTE'], { LIST_INDEX: 300, LIST_MODE: 'COMPILE_AND_EXECUTE' }],
      [['endList'], { LIST_INDEX: 0, LIST_MODE: OPEN }],
    ],
  },
};

const SETTINGS = { ...SERVER_TOPICS, ...CLIENT_TOPICS };
const TOPICS = { ...SETTINGS, ...PASSING_TOPICS };

/** The variables that a change is about. Reading all of a long topic each time would be slow. */
function changed(before: Values, after: Values, from = after): Values {
  const isSmall = Object.keys(after).length <= 8;
  return Object.fromEntries(
    Object.entries(from).filter(([name]) => isSmall || before[name] !== after[name]),
  );
}

function followed(s: Script, topic: Topic, getters: readonly (string | undefined)[]): void {
  const expectAll = (values: Values): void => {
    for (const getter of getters) expectVariables(s, values, getter);
  };
  let last = topic.initial;
  expectAll(topic.initial);
  eachChange(s, topic, (call, before, after) => {
    s.call(...call);
    expectAll(changed(before, after));
    last = after;
  });
  expectAll(last);
}

export const isClientGroup = (group?: string): boolean => group?.startsWith('CLIENT_') ?? false;

/** A push of one group, or of all others on the same stack, and the pop that goes with it. */
export function pushAndPop(group: string, isInverted = false): [push: Call, pop: Call] {
  const stack = isClientGroup(group) ? 'ClientAttrib' : 'Attrib';
  const [all, own, enables] = numbersOf([
    isClientGroup(group) ? 'CLIENT_ALL_ATTRIB_BITS' : 'ALL_ATTRIB_BITS',
    group,
    isClientGroup(group) ? 0 : 'ENABLE_BIT',
  ]);
  return [[`push${stack}`, isInverted ? (all & ~own & ~enables) >>> 0 : group], [`pop${stack}`]];
}

function saved(): Draft[] {
  const grouped = Object.fromEntries(Object.entries(SETTINGS).filter(([, { group }]) => group));
  return clause(
    'attributes/variables',
    'A pop restores a variable if the push named its group, and not otherwise.',
    forRows(grouped, (s, topic) => {
      const [push, pop] = pushAndPop(topic.group as string);
      const [pushOthers] = pushAndPop(topic.group as string, true);
      eachChange(s, topic, (call, before, after) => {
        s.callAll([push, call, pop]);
        expectVariables(s, changed(before, after, before));
        s.callAll([pushOthers, call, pop]);
        expectVariables(s, changed(before, after));
      });
    }),
  );
}

function listed(s: Script, topic: Topic): void {
  const isImmediate = topic.isNeverListed ?? isClientGroup(topic.group);
  eachChange(s, topic, (call, before, after) => {
    compile(s, 1, () => s.call(...call));
    expectVariables(s, changed(before, after, isImmediate ? after : before));
    s.call('callList', 1);
    expectVariables(s, changed(before, after));
  });
}

/** The least that each limit may be. */
// prettier-ignore
const LIMITS: Readonly<Record<string, number | readonly number[]>> = {
  MAX_LIGHTS: 8, MAX_CLIP_PLANES: 6, MAX_MODELVIEW_STACK_DEPTH: 32, MAX_PROJECTION_STACK_DEPTH: 2,
  MAX_TEXTURE_STACK_DEPTH: 2, MAX_COLOR_MATRIX_STACK_DEPTH: 2, SUBPIXEL_BITS: 4,
  MAX_TEXTURE_SIZE: 64, MAX_3D_TEXTURE_SIZE: 16, MAX_CUBE_MAP_TEXTURE_SIZE: 16,
  MAX_TEXTURE_LOD_BIAS: 2, MAX_TEXTURE_UNITS: 2, MAX_PIXEL_MAP_TABLE: 32, MAX_NAME_STACK_DEPTH: 64,
  MAX_LIST_NESTING: 64, MAX_EVAL_ORDER: 8, MAX_VIEWPORT_DIMS: [8, 8], MAX_ATTRIB_STACK_DEPTH: 16,
  MAX_CLIENT_ATTRIB_STACK_DEPTH: 16, MAX_ELEMENTS_INDICES: 0, MAX_ELEMENTS_VERTICES: 0,
  NUM_COMPRESSED_TEXTURE_FORMATS: 0, AUX_BUFFERS: 0, POINT_SIZE_MAX: 1,
  POINT_SIZE_RANGE: [0, 1], LINE_WIDTH_RANGE: [0, 1], POINT_SIZE_GRANULARITY: 0,
  LINE_WIDTH_GRANULARITY: 0, ALIASED_POINT_SIZE_RANGE: [0, 1], ALIASED_LINE_WIDTH_RANGE: [0, 1],
};

function expectLimit(s: Script, name: string, least: number | readonly number[]): void {
  const values = [least].flat();
  for (const getter of GETTERS.slice(1)) s.expectAtLeast([getter, name], values, { agrees: name });
  const isSure = values.map((value) => Number(value > 0));
  s.expectAtLeast(['getBooleanv', name], isSure, { upTo: values.map(() => 1) });
}

const everyChannel = (prefix: string, bits: number): Record<string, number> =>
  Object.fromEntries(words('RED GREEN BLUE ALPHA').map((name) => [`${prefix}${name}_BITS`, bits]));

type Framebuffer = readonly [
  Partial<CaseContext>,
  exactly: Values,
  atLeast: Record<string, number>,
];

// prettier-ignore
const FRAMEBUFFERS: Readonly<Record<string, Framebuffer>> = {
  plain: [
    {}, { RGBA_MODE: 1, INDEX_MODE: 0, STEREO: 0, DOUBLEBUFFER: 0 },
    { ...everyChannel('', 1), ALPHA_BITS: 0, DEPTH_BITS: 12, STENCIL_BITS: 1, INDEX_BITS: 0 },
  ],
  bare: [{ depthBits: 0, stencilBits: 0 }, { DEPTH_BITS: 0, STENCIL_BITS: 0, ...everyChannel('ACCUM_', 0) }, {}],
  'depth-only': [{ stencilBits: 0 }, { STENCIL_BITS: 0 }, { DEPTH_BITS: 12 }],
  double: [{ doubleBuffer: true }, { DOUBLEBUFFER: 1, STEREO: 0 }, {}],
  accumulation: [{ accumBits: 16 }, {}, everyChannel('ACCUM_', 16)],
  index: [{ colorMode: 'index' }, { RGBA_MODE: 0, INDEX_MODE: 1 }, { INDEX_BITS: 8 }],
  'one-sample': [{}, { SAMPLE_BUFFERS: 0, SAMPLES: 0 }, {}],
  multisample: [{ samples: 4 }, { SAMPLE_BUFFERS: 1 }, { SAMPLES: 4 }],
};

const STRINGS: Readonly<Record<string, string>> = {
  VENDOR: '^',
  RENDERER: '^',
  VERSION: String.raw`^\d+\.\d+(\.\d+)?( |$)`,
  EXTENSIONS: '^ *([^ _]*_[^ ]*( +|$))*$',
};

function implementation(): Draft[] {
  return [
    ...clause(
      'state/limits',
      'Each limit is at least what the state tables ask, and is the same in every type.',
      forEach(Object.keys(LIMITS), (s, name) => {
        if (name.includes('COLOR_MATRIX')) s.extension = IMAGING.extension;
        expectLimit(s, name, LIMITS[name]);
      }),
    ),
    ...clause(
      'state/framebuffer',
      'A context has the buffers that were asked for, and says so.',
      forRows(FRAMEBUFFERS, (s, [context, exactly, atLeast]) => {
        s.needs(context);
        for (const getter of GETTERS) expectVariables(s, exactly, getter);
        for (const [name, least] of Object.entries(atLeast)) expectLimit(s, name, least);
      }),
    ),
    ...clause(
      'state/strings',
      'VERSION starts with a version number, and EXTENSIONS lists names.',
      forEach(Object.keys(STRINGS), (s, name) =>
        s.call('getString', name, { pattern: STRINGS[name] }),
      ),
    ),
  ];
}

export function variableCases(): Draft[] {
  return [
    ...clause(
      'state/variables',
      'Each variable starts at its value in the state tables, and reads back as it was set.',
      forRows(TOPICS, (s, topic) => followed(s, topic, [undefined])),
    ),
    ...clause(
      'state/conversions',
      'Any variable can be read in any type; colours and depths then span the integers.',
      forRows(TOPICS, (s, topic) => followed(s, topic, GETTERS)),
    ),
    ...clause(
      'state/never-false',
      'A constant or a size that is never 0 is true, whatever else is 0.',
      (s) => {
        s.callAll([
          ['pixelZoom', 0, 0],
          ['blendFunc', 'ZERO', 'ZERO'],
          ['indexMask', 0],
        ]);
        const variables = words(
          'PIXEL_MAP_I_TO_A_SIZE LOGIC_OP_MODE READ_BUFFER DEPTH_FUNC MAX_LIGHTS',
        );
        for (const name of variables) s.expectQuery(['getBooleanv', name], [1]);
      },
    ),
    ...clause(
      'state/pointers',
      'getPointerv gives back the offset at which an array was set.',
      forEach(Object.keys(ARRAY_STATES), (s, array) => {
        s.call('bindBuffer', 'ARRAY_BUFFER', 1);
        s.call(...pointing(array, 0, 24)[0]);
        s.call('getPointerv', `${array}_POINTER`, { returns: [24] });
        expectVariable(s, `${array}_BUFFER_BINDING`, 1);
      }),
    ),
    ...implementation(),
    ...clause(
      'state/error-flag',
      'getError gives an error once, and the refused command does nothing.',
      (s) => {
        s.expectError('NO_ERROR');
        s.inVain(['lineWidth', -1], ['shadeModel', 'RGBA']);
        // An implementation may keep several flags, and give them in any order.
        s.expectError('INVALID_VALUE', 'INVALID_ENUM');
        s.expectError('NO_ERROR', 'INVALID_VALUE', 'INVALID_ENUM');
        s.expectError('NO_ERROR');
        expectVariables(s, { LINE_WIDTH: 1, SHADE_MODEL: 'SMOOTH' });
      },
    ),
    ...saved(),
    ...clause(
      'lists/variables',
      "A list holds a change of the server's state for later, and the client's changes at once.",
      forRows(SETTINGS, listed),
    ),
  ];
}
