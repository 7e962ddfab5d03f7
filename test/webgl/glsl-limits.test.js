const fc = require('fast-check');
const { main, repeat, translate, translate300 } = require('./glsl-support');

const doubling = (count) =>
  `#define M0 ;\n${repeat(count, (n) => `#define M${n + 1} M${n} M${n}\n`)}${main(`M${count}`)}`;
const calling = (count, body) =>
  `void f0() {}${repeat(count, (n) => `void f${n + 1}() { ${body(`f${n}();`)} }`)}${main(`f${count}();`)}`;
const inMain = (body) => `uniform int k; ${main(`int a; ${body}`)}`;

test.each([
  ['characters of source', 1000, 2_000_000, (n) => ' '.repeat(n) + main()],
  ['tokens', 8, 40, doubling],
  [
    'characters after',
    10,
    1100,
    (n) => `#define N ${'n'.repeat(1000)}\n${main(`int N; ${'N;'.repeat(n)}`)}`,
  ],
  ['nesting', 100, 5000, (n) => inMain(`${'('.repeat(n)}a${')'.repeat(n)};`)],
  ['nesting', 100, 5000, (n) => inMain('{'.repeat(n) + '}'.repeat(n))],
  ['nesting', 100, 5000, (n) => inMain(`${'- '.repeat(n)}a;`)],
  ['nesting', 100, 5000, (n) => inMain(`${'a = '.repeat(n)}a;`)],
  ['nesting', 100, 5000, (n) => `#if ${'!'.repeat(n)}1\n#endif\n${main()}`],
  ['nesting', 20, 200, (n) => `#define F(x) x\n${inMain(`${'F('.repeat(n)}a${')'.repeat(n)};`)}`],
  ['operators in a chain', 200, 5000, (n) => inMain(`a${' + a'.repeat(n)};`)],
  ['arms in a chain', 200, 5000, (n) => inMain(`${'if (a > 0) a++; else '.repeat(n)};`)],
  ['levels of calls', 60, 2000, (n) => calling(n, (call) => call)],
  ['loops inside', 8, 9, (n) => calling(n, (call) => `for (;;) ${call}`)],
  ['loops after', 128, 129, (n) => inMain('for (;;);'.repeat(n))],
  ['operations', 8, 40, (n) => calling(n, (call) => call + call)],
  ['operations', 100, 5000, (n) => inMain(`int b[${n}]; b[k] = 1;`)],
  ['scalars', 4096, 2 ** 30, (n) => `uniform int b[${n}]; ${main()}`],
])('the limit on %s lies between %d and %d', (limit, within, beyond, make) => {
  expect(translate300(make(within)).log).toBeUndefined();
  expect(translate300(make(beyond)).log).toMatch(new RegExp(`over the limit of \\d+ .*${limit}`));
});

test('any damage to a shader gives a translation or a log, and never an exception', () => {
  const pieces =
    `#define F(a, b) ( a * b ) \n #if defined ( F ) && 1 \n precision mediump float ; \n #endif \n
    struct S { vec2 a [ 2 ] ; mat2 m ; } ; uniform S s ; uniform sampler2D t ; const ivec2 n = ivec2 ( 1 , 2 ) ;
    const mat2 c = mat2 ( 1.0 ) ; float g [ n . y + int ( dot ( c [ 0 ] , c [ 1 ] ) ) ] ;
    vec2 f ( in vec2 p , out float q ) { return p . x > 0.5 ? - p : s . m * p ; }
    void main ( ) { S l ; for ( int i = 0 ; i < 2 ; i ++ ) { if ( true ) l . a [ i ] += F ( f ( s . a [ i ] , g [ 0 ] ) , 2.0 ) ;
    else break ; } texture2D ( t , l . a [ 1 ] ) ; }`.split(/ +/);
  const extra = [
    '#',
    '\\\n',
    '/*',
    '0x',
    '1e',
    'é',
    'switch',
    'case',
    'layout',
    'invariant',
    '__proto__',
    'length',
  ];
  const edit = fc.tuple(fc.nat(pieces.length), fc.nat(2), fc.constantFrom('', ...pieces, ...extra));
  expect(translate(pieces.join(' ')).log).toBeUndefined();
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.boolean(), (edits, isOld) => {
      const damaged = [...pieces];
      for (const [at, removed, piece] of edits) damaged.splice(at, removed, piece);
      const source = damaged.join(' ');
      const { text, log } = isOld
        ? translate(source)
        : translate300(source.replace('texture2D', 'texture'));
      expect(text ?? log).toMatch(text ? /^#version [\n -~]+$/ : /^ERROR: 0:\d+: '[ -~]*\n$/);
    }),
    { seed: 18, numRuns: 500 },
  );
});
