const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { conformanceCases } = require('osmesa/oracle');
const { constants } = require('../../dist/generated/constants');
const { enumGroups } = require('../../dist/generated/groups');
const { signatures } = require('../../dist/generated/signatures');

const CASES = conformanceCases({ version: 2 });
const valueOf = (argument) => constants[argument] ?? argument;

/** The calls that are meant to succeed, by method. */
const CALLS = new Map(signatures.map(({ name }) => [name, []]));
for (const { id, calls } of CASES) {
  if (id.startsWith('error/')) continue;
  for (const [name, ...values] of calls) CALLS.get(name)?.push(values);
}

describe('the suite', () => {
  test('makes a valid call of every command that has one', () => {
    const uncalled = [...CALLS].filter(([, calls]) => calls.length === 0).map(([name]) => name);
    // OpenGL 1.5 has no compressed format for these, so only their errors can be tried.
    expect(uncalled).toEqual([
      'compressedTexImage1D',
      'compressedTexImage3D',
      'compressedTexSubImage1D',
      'compressedTexSubImage3D',
    ]);
  });

  test('turns every capability on and off', () => {
    for (const verb of ['enable', 'disable']) {
      const calls = [...CALLS.get(verb), ...CALLS.get(`${verb}ClientState`)];
      const turned = new Set(calls.map(([name]) => valueOf(name)));
      expect(enumGroups.Capability.filter((name) => !turned.has(constants[name]))).toEqual([]);
    }
  });

  test('gives an offset into a pixel buffer to every command that has a valid call with one', () => {
    const moved = CASES.filter(({ id }) => id.startsWith('through-buffers/')).flatMap(
      ({ calls }) => calls,
    );
    const missed = signatures.filter(({ name, parameters }) => {
      const at = parameters.findIndex(({ pointer }) => pointer?.offsetInto?.startsWith('PIXEL_'));
      const hasOffset = ([method, ...values]) => method === name && typeof values[at] === 'number';
      return at >= 0 && CALLS.get(name).length > 0 && !moved.some(hasOffset);
    });
    expect(missed.map(({ name }) => name)).toEqual([]);
  });

  test('keeps every id that has been released', () => {
    const ids = new Set(CASES.map(({ id }) => id));
    const released = readFileSync(join(__dirname, 'released-ids.txt'), 'utf8').trim().split('\n');
    expect(released.filter((id) => !ids.has(id))).toEqual([]);
  });

  test('in version 1 has only the words of that version, and nearly every case', () => {
    const cases = conformanceCases();
    const keysOf = (objects) => [...new Set(objects.flatMap(Object.keys))].sort();
    const calls = cases.flatMap((one) => one.calls);
    const objects = calls.flat().filter((one) => one && typeof one === 'object');
    expect(keysOf(objects)).toEqual([
      'array',
      'data',
      'expect',
      'fill',
      'image',
      'out',
      'returns',
      'tolerance',
    ]);
    expect(keysOf(cases.map(({ context }) => context))).not.toContain('samples');
    expect(calls.filter(([name]) => !CALLS.has(name))).toEqual([]);
    expect(cases.length / CASES.length).toBeGreaterThan(0.98);
  });
});
