const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const ts = require('typescript');
const { constants } = require('../../dist/generated/constants');
const { signatures } = require('../../dist/generated/signatures');

const folder = join(__dirname, 'programs');
const files = readdirSync(folder);
const program = ts.createProgram(
  files.map((file) => join(folder, file)),
  {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: ['node'],
  },
);
const checker = program.getTypeChecker();

function exportsOf(entry) {
  const source = program.getSourceFile(join(__dirname, '../../dist', entry));
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  const resolve = (s) => (s.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(s) : s);
  return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]));
}

const context = checker.getDeclaredTypeOfSymbol(exportsOf('index.d.ts').get('Context'));
const overloadsOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures();
const parameterNames = (overload) => overload.parameters.map(({ name }) => name);

/** The summary and the tags, as an editor shows them for the overload. */
function documentationOf(overload) {
  const tags = overload
    .getJsDocTags()
    .map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`);
  return [ts.displayPartsToString(overload.getDocumentationComment(checker)), ...tags].join('\n');
}

test.each(files)('%s compiles, but for the lines that it marks as errors', (file) => {
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(folder, file)));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe('');
});

test('every constant has a type of its own, which the groups tell apart', () => {
  const typed = (name) => checker.typeToString(checker.getTypeOfSymbol(context.getProperty(name)));
  expect(Object.keys(constants).filter((name) => typed(name) !== `Enum<"${name}">`)).toEqual([]);
});

test('every command has a summary and a link to its Khronos page, or to its extension', () => {
  const documented = (overload) =>
    /^\w.{10,}[^]*khronos\.org\S+\/(gl\w+|(ARB|EXT)_framebuffer_object\.txt)/.test(
      documentationOf(overload),
    );
  const bare = signatures.filter(
    ({ name }) => !overloadsOf(context.getProperty(name)).every(documented),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test.each([
  ['copyPixels', 'x y width height type'],
  ['readPixels', 'x y width height format type pixels'],
  ['drawPixels', 'width height format type pixels'],
  ['pixelZoom', 'xfactor yfactor'],
  ['pixelStorei', 'pname param'],
  ['pixelTransferf', 'pname param'],
  ['pixelMapfv', 'map mapsize values'],
])('%s has the parameters of its page, documented with errors and gets', (name, page) => {
  const overloads = overloadsOf(context.getProperty(name));
  expect(overloads.map(parameterNames)).toContainEqual(page.split(' '));
  for (const overload of overloads) {
    const text = documentationOf(overload);
    for (const parameter of parameterNames(overload)) expect(text).toContain(`@param ${parameter}`);
    expect(text).toMatch(/INVALID_OPERATION/);
    expect(text).toMatch(/\bget/i);
  }
});

test('osmesa/c declares every name, with the parameters of the method', () => {
  const c = exportsOf('c/index.d.ts');
  expect(Object.keys(constants).filter((name) => !c.has(`GL_${name}`))).toEqual([]);
  for (const { name, cName } of signatures) {
    const expected = overloadsOf(context.getProperty(name)).map(parameterNames);
    expect(overloadsOf(c.get(cName)).map(parameterNames)).toEqual(expected);
    expect(overloadsOf(c.get(`f${cName}`)).map(parameterNames)).toEqual(expected);
  }
});
