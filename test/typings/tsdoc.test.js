const { readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { clauses } = require('../conformance/support/suite');

const GENERATED = join(dirname(require.resolve('osmesa')), 'generated');
const { signatures } = require(join(GENERATED, 'signatures'));

const read = (file) => readFileSync(join(GENERATED, file), 'utf8');
const CASES = clauses().flatMap(({ cases }) => cases);

/** The comment of each declaration, and of each overload, by its name. */
function commentsIn(file) {
  const comments = {};
  const declarations = /\/\*\*([^]*?)\*\/\s*(?:export declare const )?(\w*)/g;
  for (const [, text, name] of read(file).matchAll(declarations))
    (comments[name] ??= []).push(text);
  return comments;
}

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

describe.each([
  ['commands', 'name'],
  ['c-names', 'cName'],
])('%s', (file, key) => {
  const comments = commentsIn(`${file}.d.ts`);

  test('each declaration describes its parameters, and no others', () => {
    for (const signature of signatures) {
      const names = signature.parameters.map(({ name }) => name);
      for (const text of comments[signature[key]])
        expect([signature.name, captured(text, /@param (\w+) - \S/g)]).toEqual([
          signature.name,
          names,
        ]);
    }
  });

  test('each error that a declaration lists has a case that expects it', () => {
    for (const signature of signatures) {
      const [text] = comments[signature[key]];
      const listed = captured(text, /^ *\* - `(INVALID_\w+|STACK_\w+|TABLE_TOO_LARGE)` /gm);
      const own = CASES.filter(
        ({ id }) => id.startsWith('error/') && id.includes(`/${signature.name}-`),
      );
      const expected = own.map(({ calls }) =>
        calls
          .map((call) => call.at(-1)?.returns?.[0])
          .find((code) => typeof code === 'string' && code !== 'NO_ERROR'),
      );
      expect([signature.name, expected]).toEqual([signature.name, listed]);
    }
  });

  test('the compiled code has none of the comments', () => {
    expect(read(`${file}.js`)).not.toContain('/**');
  });
});
