const { loadTool } = require('../support/load-tool');

const { buildModel } = loadTool('generate/model.ts');
const { describeCommands } = loadTool('generate/pages/describe.ts');

const command = (name, ...parameters) => [
  name,
  [{ name, cType: 'void' }, ...parameters.map(([cType, name]) => ({ name, cType }))],
];

// A small API, so that the test needs no copy of the Khronos registry.
const COMMANDS = new Map([
  command('glFogf', ['GLenum', 'pname'], ['GLfloat', 'param']),
  command('glFogfv', ['GLenum', 'pname'], ['const GLfloat *', 'params']),
  command('glGetFloatv', ['GLenum', 'pname'], ['GLfloat *', 'params']),
  command('glBegin'),
]);
const CONSTANTS = new Map(
  ['FOG_DENSITY', 'FOG_COLOR', 'INVALID_ENUM', 'INVALID_VALUE'].map((name, at) => [
    `GL_${name}`,
    0x500 + at,
  ]),
);
const REGISTRY = { commands: COMMANDS, constants: CONSTANTS, features: new Map() };

const UNKNOWN = {
  id: 'enum',
  code: 'INVALID_ENUM',
  when: 'if `pname` is unknown',
  triggers: [{ changes: { pname: 1 } }],
};
const NEGATIVE = {
  id: 'negative',
  code: 'INVALID_VALUE',
  when: 'if it is negative',
  triggers: [{ changes: { param: -1 } }],
};
const PLAIN = { summary: 'Acts.', remarks: 'At once.' };
const PARAMETERS = { pname: 'One of {}.', param: 'The value.', params: 'The values.' };
const FOG = {
  ...PLAIN,
  page: 'Fog',
  parameters: PARAMETERS,
  errors: [UNKNOWN, NEGATIVE],
  gets: ['getFloatv(FOG_COLOR)'],
};
const OTHERS = [
  { ...PLAIN, page: 'Begin' },
  {
    ...PLAIN,
    page: 'GetFloatv',
    parameters: { pname: 'What.', params: 'Where.' },
    errors: [UNKNOWN],
  },
];

/** The descriptions by method, after `changes` to the page of `fog`. */
function describeWith(changes) {
  const api = {
    name: 'small',
    features: [],
    extras: { commands: [...COMMANDS.keys()], constants: [...CONSTANTS.keys()] },
    families: { Fog: ['Fogf', 'Fogfv'] },
    groups: {
      Scalar: { members: ['FOG_DENSITY'], uses: ['Fogf.pname'] },
      Vector: { members: ['FOG_DENSITY', 'FOG_COLOR'], uses: ['Fogfv.pname', 'GetFloatv.pname'] },
    },
    ...{ retained: [], nullable: [], offsetsInto: {}, requiredOutputs: [], unqueued: [] },
    ...{ pageNames: {}, specialResults: {}, allowedInPrimitive: [], uncheckedInPrimitive: [] },
    laterErrors: () => [],
    pages: [{ ...FOG, ...changes }, ...OTHERS],
  };
  const descriptions = describeCommands(api, buildModel(REGISTRY, api));
  return Object.fromEntries([...descriptions].map(([{ method }, one]) => [method, one]));
}

const withError = (changes) => ({ errors: [UNKNOWN, { ...NEGATIVE, ...changes }] });

test('each form gets its own parameters, errors and cases', () => {
  const { fogf, fogfv } = describeWith(withError({ only: /v$/ }));
  expect(fogf.parameters).toEqual(['One of `FOG_DENSITY`.', 'The value.']);
  expect(fogfv.parameters).toEqual(['One of `FOG_DENSITY` or `FOG_COLOR`.', 'The values.']);
  expect(fogf.errors).toEqual([
    '`INVALID_ENUM` if `pname` is unknown.',
    '`INVALID_OPERATION` between `begin` and `end`.',
  ]);
  expect(fogf.cases.errors.map(({ id }) => id)).toEqual(['enum', 'in-begin']);
  expect(fogfv.cases.errors[1].triggers).toEqual([{ changes: { params: [-1, 0, 0, 0] } }]);
});

test.each([
  ['fogfv lacks the parameter params', { parameters: { pname: 'Name.', param: 'Value.' } }],
  ['the unknown parameter size', { parameters: { ...PARAMETERS, size: 'Size.' } }],
  ['the unknown parameter depth', withError({ triggers: [{ changes: { depth: -1 } }] })],
  ['fogf has no case that raises its error "negative"', withError({ triggers: [] })],
  [
    'fogf has no case that raises its error',
    withError({ triggers: [{ changes: { params: [-1] } }] }),
  ],
  ['has only the valid call', withError({ triggers: [{ changes: { param: 0 } }] })],
  ['no form that raises its error "negative"', withError({ only: /iv$/ })],
  ['has two errors "enum"', withError({ id: 'enum' })],
  ['has no case with a wrong enum for pname', { errors: [NEGATIVE] }],
  ['the unknown constant INVALID_FOG', withError({ code: 'INVALID_FOG' })],
  ['the unknown constant FOG_COLOUR', { remarks: 'See `FOG_COLOUR`.' }],
  ['the unknown constant MIST_*', { remarks: 'See `MIST_*`.' }],
  ['the unknown constant MIST', { valid: { pname: 'MIST' } }],
  ['the unknown command mist', { remarks: 'See `mist`.' }],
  ['the unknown command getFogfv', { gets: ['getFogfv(pname)'] }],
  ['INVALID_ENUM, which getFloatv does not take', { gets: ['getFloatv(INVALID_ENUM)'] }],
  ['a call of fogf with 1 arguments', { setup: [['fogf', 1]] }],
  ['describes a result that it has not', { result: 'Nothing.' }],
  [
    'has Fogfv among its commands',
    { commands: ['Fogf'], parameters: { pname: 'Name.', param: 'Value.' } },
  ],
])('the generator refuses a description, saying: %s', (message, changes) => {
  expect(() => describeWith(changes)).toThrow(message);
});
