const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { replay } = require('osmesa/oracle');
const { BACKENDS } = require('../support/contexts');
const { HEADER, fileOf, traceText } = require('./candidates');

// Users keep their traces, so this file must never be changed to suit the code.
const STORED = join(__dirname, 'fixtures/version-1.jsonl');
const TEXT = readFileSync(STORED, 'utf8');
const PIXELS = [
  [10, 20, 30, 40],
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [255, 255, 0, 255],
  [0, 7, 8, 9],
  [10, 20, 255, 40],
  [255, 0, 255, 255],
  [0, 0, 255, 255],
].flat();

async function pixelsOf(path, options) {
  const gl = await replay(path, options);
  const pixels = [...gl.readImage().data];
  expect(gl.getError()).toBe(gl.NO_ERROR);
  gl.destroy();
  return pixels;
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const renamed = (rename) =>
  TEXT.replace(
    /^\["(?!resize|swap|write|hold)(\w)(\w+)/gm,
    (_, first, rest) => `["${rename(first.toUpperCase() + rest)}`,
  );

test.each(BACKENDS)('the stored version 1 trace replays on %s', async (backend) => {
  expect(await pixelsOf(STORED, { backend })).toEqual(PIXELS);
});

test.each([
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['blank lines and spaces', `\n \n${TEXT.replaceAll('\n', ' \t\n\n  ')}`],
  ['no last line break', TEXT.trim()],
  ['UTF-16 LE', utf16(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['C names', renamed((name) => `gl${name}`)],
  ['FORTRAN names', renamed((name) => `fgl${name}`)],
  ['names in capitals', renamed((name) => `FGL${name.toUpperCase()}`)],
  ['GL_ constants', TEXT.replace(/(?<=["|])(?=[A-Z_]{4,}["|])/g, 'GL_')],
  ['numbers for constants', TEXT.replace('"COLOR"', '6144').replace('"FRONT"', '"0x0404"')],
])('it reads the same with %s', async (_, contents) => {
  expect(contents).not.toBe(TEXT);
  expect(await pixelsOf(fileOf('trace.jsonl', contents))).toEqual(PIXELS);
});

const third = (call) => traceText([['flush'], call]);
const withContext = (options) =>
  traceText([], { ...HEADER, context: { ...HEADER.context, ...options } });

test.each([
  ['an empty file', '', /line 1: the file is empty/],
  ['no header', '["flush"]\n', /line 1: a trace starts with a header/],
  ['a newer version', traceText([], { ...HEADER, version: 2 }), /line 1: .*version 2.*upgrade/],
  [
    'a library in the header',
    withContext({ library: 'other.so' }),
    /line 1: .*cannot set "library"/,
  ],
  ['a huge window', withContext({ width: 1e9 }), /line 1: .*width/],
  [
    'a picture',
    Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]),
    /line 1: not one JSON value/,
  ],
  ['a cut line', `${traceText([])}\r\n["clear",`, /line 3: not one JSON value/],
  ['an endless line', traceText([]) + '['.repeat(17 << 20), /line 2: .*longer than .* 16 MiB/],
  [
    'deep nesting',
    `${traceText([])}["color3fv",${'['.repeat(1e5)}${']'.repeat(1e5)}]`,
    /line 2: .*not a list/,
  ],
  [
    'an unknown command',
    third(['useProgram', 1]),
    /line 3: "useProgram" is not an OpenGL 1.5 command/,
  ],
  ['a method of every object', third(['constructor']), /line 3: "constructor" is not/],
  ['a method that is not GL', third(['destroy']), /line 3: "destroy" is not/],
  [
    'an unknown constant',
    third(['copyPixels', 0, 0, 1, 1, 'COLOUR']),
    /line 3: copyPixels: type: "COLOUR"/,
  ],
  [
    'too few arguments',
    third(['copyPixels', 0, 0]),
    /line 3: copyPixels takes \(x, y, width, height, type\)/,
  ],
  [
    'a short array',
    third(['drawPixels', 2, 2, 'RGBA', 'UNSIGNED_BYTE', [1, 2]]),
    /line 3: .*drawPixels/,
  ],
  ['a byte of 300', third(['color3ubv', [0, 300, 0]]), /line 3: .*element 1, 300, does not fit/],
  [
    'a huge array',
    third(['color3fv', { array: 'Float32Array', length: 2 ** 40 }]),
    /line 3: .*"length"/,
  ],
  [
    'another class',
    third(['color3fv', { array: 'Function', data: [] }]),
    /line 3: .*"Function" is not one of/,
  ],
  [
    'broken base64',
    third(['color3ubv', { array: 'Uint8Array', base64: 'A?' }]),
    /line 3: .*base64/,
  ],
  [
    'an id that was never held',
    third(['color3fv', { held: 3 }]),
    /line 3: no earlier array has the id 3/,
  ],
  [
    'a write without a mapping',
    third(['writeMapped', 'ARRAY_BUFFER', 0, [1]]),
    /line 3: no buffer is mapped/,
  ],
])('%s is refused, with the line and the cause', async (_, contents, message) => {
  await expect(replay(fileOf('trace.jsonl', contents))).rejects.toMatchObject({
    code: 'ERR_OSMESA_TRACE',
    message: expect.stringMatching(message),
  });
});

test('a missing file is named', async () => {
  await expect(replay('missing.jsonl')).rejects.toThrow(
    /cannot read the trace missing.jsonl.*no such file/,
  );
});

test('a trace with one argument replaced by any JSON replays, or is refused by its line', async () => {
  const [header, ...calls] = TEXT.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...calls.flat()));
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: calls.length - 1 }),
    fc.nat(),
    value,
    async (line, at, other) => {
      const damaged = calls.with(line, calls[line].with(at % calls[line].length, other));
      const ending = await replay(fileOf('trace.jsonl', traceText(damaged, header))).then(
        (gl) => gl.destroy() ?? 'replayed',
        (error) => `${error.code} ${error.message}`,
      );
      expect(ending).toMatch(/^replayed$|^ERR_OSMESA_TRACE .*, line \d+: /);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test("an extension's spellings read as the commands and constants that it became", async () => {
  const calls = [
    ['glActiveTextureARB', 'GL_TEXTURE1_ARB'],
    ['glVertexPointerEXT', 3, 'SHORT', 12, 99, [0, 0, 0]],
  ];
  const gl = await replay(fileOf('suffixed.jsonl', traceText(calls)));
  const names = [gl.ACTIVE_TEXTURE, gl.VERTEX_ARRAY_STRIDE];
  expect(names.map((name) => gl.getIntegerv(name)[0])).toEqual([0x84c1, 12]);
  gl.destroy();
});
