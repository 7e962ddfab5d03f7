// What the generated programs hold. Nothing here draws.
const { enumGroups } = require('../../dist/generated/groups');
const { signatures } = require('../../dist/generated/signatures');
const { constantsOf, Exclusion } = require('../../dist/oracle/fuzz/exclusion');
const { callsOf } = require('../../dist/oracle/fuzz/move');
const { outlineOf } = require('../../dist/oracle/fuzz/programs');
const { numberOf } = require('../../dist/oracle/program/enums');
const { isCoreMember } = require('../../dist/oracle/program/extensions');

const PROGRAMS = 400;
const actions = Array.from({ length: PROGRAMS }, (_, number) =>
  outlineOf(1, number).slots.map((slot) => slot(0)),
).flat();
const calls = callsOf(actions);

const missing = (group, given) => {
  const values = new Set([...new Set(given)].map(numberOf));
  return enumGroups[group].filter(
    (name) => isCoreMember(group, name) && !values.has(numberOf(name)),
  );
};

test(`${PROGRAMS} programs call every command`, () => {
  const called = new Set(calls.map(([name]) => name));
  expect(signatures.map(({ name }) => name).filter((name) => !called.has(name))).toEqual([]);
});

test('they enable every capability', () => {
  const enabled = calls.filter(([name]) => name.startsWith('enable')).map(([, name]) => name);
  expect(missing('Capability', enabled)).toEqual([]);
});

test('they give every constant that says how to draw', () => {
  const given = [...new Set(calls.flatMap(constantsOf))];
  const groups = `Primitive AccumOperation BlendSource BlendEquation LogicOperation StencilOperation
    FeedbackType InterleavedFormat ListNameType TextureParameter TexEnvParameter LightParameter
    MaterialParameter PixelFormat PixelType PixelStoreParameter AttribMask`.split(/\s+/);
  expect(groups.flatMap((group) => missing(group, given))).toEqual([]);
});

test('each action ends what it begins, so that any can be left out', () => {
  const PAIRS = [
    ['begin', 'end'],
    ['newList', 'endList'],
    ['beginQuery', 'endQuery'],
    ['pushMatrix', 'popMatrix'],
    ['pushAttrib', 'popAttrib'],
    ['enableClientState', 'disableClientState'],
  ];
  const unbalanced = actions.slice(0, 4000).filter((action) => {
    const names = callsOf([action]).map(([name]) => name);
    // A call by itself may be a mistake that is made on purpose.
    const isOpen = ([start, end]) => names.lastIndexOf(start) > names.lastIndexOf(end);
    const isUnfed =
      names.includes('enableClientState') &&
      names.includes('drawArrays') &&
      !names.some((name) => /Pointer$|^interleaved/.test(name));
    const isMistake = names.length === 1 || (names.length === 3 && names[0] === 'begin');
    return isUnfed || (!isMistake && PAIRS.some(isOpen));
  });
  expect(callsOf(unbalanced.slice(0, 1))).toEqual([]);
});

const sample = actions.slice(0, 1500).map((action) => ({
  action,
  texts: callsOf([action]).map((call) => `${call.join(' ')} ${constantsOf(call).join(' ')} `),
}));

test.each([
  ['bindTexture', /^bindTexture /, /^texImage2D /],
  ['vertex4*v', /^vertex4.v /, /^vertex4f /],
  ['copyTex', /^copyTex/, /^copyPixels /],
  ['LINEAR', / LINEAR\b/, / LINEAR_MIPMAP_LINEAR/],
  ['FOG_COORDINATE', / FOG_COORD\b/, /^fogf /],
  [
    'lighting',
    /^(material|lightModel)..? (FRONT|BACK|LIGHT_MODEL_AMBIENT).*\[object/,
    /^renderMode /,
  ],
  ['textures', /^(texSubImage3D|texGen..? .*PLANE)/, /^drawPixels /],
])('excluding %s leaves out %s, but not %s', (pattern, gone, kept) => {
  const exclusion = new Exclusion([pattern]);
  const left = sample
    .filter(({ action }) => exclusion.allows(action))
    .flatMap(({ texts }) => texts);
  expect(sample.flatMap(({ texts }) => texts).some((text) => gone.test(text))).toBe(true);
  expect(left.filter((text) => gone.test(text))).toEqual([]);
  expect(left.some((text) => kept.test(text))).toBe(true);
});

test('a pattern that fits nothing is refused, with what can be named', () => {
  expect(() => new Exclusion(['shaders'])).toThrow(
    /a command .* a constant .* an area \(pixels, .*shaders/,
  );
  expect(() => new Exclusion('lists')).toThrow(/a list of strings/);
});
