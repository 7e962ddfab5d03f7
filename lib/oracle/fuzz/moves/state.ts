import fc from 'fast-check';
import type { Argument, Call } from '../../program/call';
import { RESETS } from '../attributes';
import {
  ask,
  convert,
  form,
  parameterForm,
  partsOf,
  setParameter,
  spell,
  stateQuery,
} from '../forms';
import {
  anyOf,
  between,
  color,
  flag,
  fraction,
  inner,
  type Move,
  move,
  noise,
  oneOf,
  part,
  play,
  seed,
  switchTo,
  upTo,
} from '../move';
import { LIGHT_SETTINGS } from './lighting';

export const OF_IMAGING = /COLOR_TABLE|CONVOLUTION|SEPARABLE|HISTOGRAM|MINMAX|COLOR_MATRIX/;
const capability = anyOf('Capability', new RegExp(`${OF_IMAGING.source}|_ARRAY$`));

/** A move that makes one call, and asks for each piece of state that it sets. */
function setter(
  command: string,
  states: string,
  values: fc.Arbitrary<Argument>[],
  adjust = (value: Argument): Argument => value,
): Move {
  return move(1, [stateQuery, fc.tuple(...values)], (query, given) => [
    [command, ...given.map(adjust)],
    ...states.split(' ').map((state) => ask(query, [state])),
  ]);
}

const twentieths = (value: Argument): Argument =>
  typeof value === 'number' ? fraction(value) : value;
const byte = between(0, 255);
const STENCIL_OPERATION = anyOf('StencilOperation');

/** State that does no harm if it stays. */
const SETTINGS: readonly Move[] = [
  setter('clearColor', 'COLOR_CLEAR_VALUE', [part, part, part, part], twentieths),
  setter('clearAccum', 'ACCUM_CLEAR_VALUE', [part, part, part, part], twentieths),
  setter('clearDepth', 'DEPTH_CLEAR_VALUE', [part], twentieths),
  setter('clearStencil', 'STENCIL_CLEAR_VALUE', [byte]),
  setter('clearIndex', 'INDEX_CLEAR_VALUE', [byte]),
  setter('indexMask', 'INDEX_WRITEMASK', [byte]),
  setter('blendColor', 'BLEND_COLOR', [part, part, part, part], twentieths),
  setter('blendEquation', 'BLEND_EQUATION', [anyOf('BlendEquation')]),
  setter('blendFunc', 'BLEND_SRC_RGB BLEND_DST_ALPHA', [
    anyOf('BlendSource'),
    anyOf('BlendDestination'),
  ]),
  setter('alphaFunc', 'ALPHA_TEST_FUNC ALPHA_TEST_REF', [anyOf('Comparison'), part], twentieths),
  setter('depthFunc', 'DEPTH_FUNC', [oneOf('LESS LEQUAL GREATER GEQUAL ALWAYS')]),
  setter('stencilFunc', 'STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK', [
    anyOf('Comparison'),
    byte,
    byte,
  ]),
  setter('stencilOp', 'STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS', [
    STENCIL_OPERATION,
    STENCIL_OPERATION,
    STENCIL_OPERATION,
  ]),
  setter('logicOp', 'LOGIC_OP_MODE', [anyOf('LogicOperation')]),
  setter('scissor', 'SCISSOR_BOX', [between(0, 4), between(0, 4), between(8, 20), between(8, 20)]),
  setter('cullFace', 'CULL_FACE_MODE', [anyOf('Face')]),
  setter('lineStipple', 'LINE_STIPPLE_REPEAT LINE_STIPPLE_PATTERN', [
    between(0, 300),
    between(0, 0x7fff),
  ]),
  setter('polygonOffset', 'POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS', [
    between(-3, 3),
    between(-3, 3),
  ]),
  setter(
    'sampleCoverage',
    'SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT',
    [part, flag],
    twentieths,
  ),
  setter('mapGrid2f', 'MAP2_GRID_SEGMENTS MAP2_GRID_DOMAIN', [
    between(1, 9),
    byte,
    byte,
    between(1, 9),
    byte,
    byte,
  ]),
  setter('colorMaterial', 'COLOR_MATERIAL_FACE COLOR_MATERIAL_PARAMETER', [
    anyOf('Face'),
    anyOf('ColorMaterialMode'),
  ]),
  move(2, [anyOf('HintTarget'), anyOf('HintMode'), stateQuery], (name, mode, query) => [
    ['hint', name, mode],
    ask(query, [name]),
  ]),
  move(
    1,
    [oneOf('FOG_DENSITY FOG_INDEX FOG_END'), between(1, 3), parameterForm, stateQuery],
    (name, value, suffix, query) => [
      setParameter('fog', suffix, [name], value),
      ask(query, [name]),
    ],
  ),
  move(2, [between(1, 3), parameterForm, stateQuery], (size, suffix, query) => [
    setParameter('pointParameter', suffix, ['POINT_FADE_THRESHOLD_SIZE'], size),
    ask(query, ['POINT_FADE_THRESHOLD_SIZE']),
  ]),
];

function current(
  plain: string,
  state: string,
  isWhole = false,
): fc.Arbitrary<[string, string, boolean]> {
  return fc.tuple(form(plain), fc.constant(state), fc.constant(isWhole));
}
const currentValue = fc.oneof(
  { weight: 4, arbitrary: current('color4f', 'CURRENT_COLOR') },
  { weight: 3, arbitrary: current('secondaryColor3f', 'CURRENT_SECONDARY_COLOR') },
  { weight: 2, arbitrary: current('normal3f', 'CURRENT_NORMAL') },
  { weight: 6, arbitrary: current('texCoord2f', 'CURRENT_TEXTURE_COORDS', true) },
  { weight: 6, arbitrary: current('multiTexCoord2f', 'CURRENT_TEXTURE_COORDS', true) },
  { weight: 2, arbitrary: current('indexf', 'CURRENT_INDEX', true) },
  { weight: 1, arbitrary: current('fogCoordf', 'CURRENT_FOG_COORD') },
);

const CURRENT_VALUES = move(12, [upTo(10, fc.tuple(currentValue, color), 1)], (values) => {
  const calls = values.flatMap(([[name, state, isWhole], parts]) => {
    const given = parts.map((one) => (isWhole ? one + 1 : fraction(one)));
    const call = name.startsWith('multi') ? spell(name, given, 'TEXTURE0') : spell(name, given);
    return [call, ask('getFloatv', [state])];
  });
  return [...calls, ...(calls.some(([name]) => /texCoord/i.test(name)) ? [RESETS.texCoord] : [])];
});

const PIXEL_MAPS = move(
  3,
  [anyOf('PixelMapName'), oneOf('fv uiv usv'), oneOf('fv uiv usv'), seed],
  (name, suffix, query, from) => {
    const { array } = partsOf(`map${suffix}`);
    const holdsIndices = /_TO_[IS]$/.test(name);
    const values = noise(from, 4, 101).map((value) => (holdsIndices ? value : value / 100));
    return [
      [`pixelMap${suffix}`, name, 4, { array, data: convert(values, array, !holdsIndices) }],
      ask(`getPixelMap${query}`, [name]),
    ];
  },
);

export const STATE_MOVES: readonly Move[] = [
  CURRENT_VALUES,
  PIXEL_MAPS,
  move(6, [upTo(4, inner(SETTINGS), 1)], (settings) => settings.flatMap(play)),
  move(5, [upTo(8, fc.tuple(capability, stateQuery), 1)], (switches) =>
    switches.flatMap(([name, query]): Call[] => [
      switchTo(true, name),
      ask(query, [name], 1),
      switchTo(false, name),
      ['isEnabled', name],
    ]),
  ),
  move(1, [anyOf('ArrayName')], (name) => [
    ['enableClientState', name],
    ['isEnabled', name],
    ['disableClientState', name],
    ['isEnabled', name],
  ]),
  move(
    4,
    [
      upTo(
        12,
        fc.tuple(
          stateQuery,
          anyOf('StateVariable', new RegExp(`${OF_IMAGING.source}|COMPRESSED_TEXTURE_FORMATS`)),
        ),
        1,
      ),
    ],
    (queries) =>
      queries.map(([query, name]) => ask(query, [name], name.endsWith('MATRIX') ? 16 : 4)),
  ),
  move(1, [anyOf('StringName')], (name) => [
    ['flush'],
    ['finish'],
    ['getString', name],
    ['getError'],
  ]),
];

const isQuery = ([name]: Call): boolean => name.startsWith('get');

/** What a pop brings back depends on the groups that were pushed. */
export const ATTRIBUTE_STACK = move(
  1,
  [
    upTo(4, anyOf('AttribMask'), 1),
    upTo(6, inner([...SETTINGS, ...LIGHT_SETTINGS])),
    upTo(4, capability),
  ],
  (groups, settings, switches) => {
    const calls = settings.flatMap(play);
    return [
      ['pushAttrib', [...new Set(groups)].join('|')],
      ...calls.filter((call) => !isQuery(call)),
      ...switches.map((name) => switchTo(true, name)),
      ask('getIntegerv', ['ATTRIB_STACK_DEPTH'], 1),
      ['popAttrib'],
      ...calls.filter(isQuery),
      ...switches.flatMap((name): Call[] => [['isEnabled', name], switchTo(false, name)]),
    ];
  },
);
