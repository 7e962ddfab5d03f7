/** The properties are only as good as their programs, and as the state that they look at. */
const { runInNewContext } = require('node:vm');
const fc = require('fast-check');
const osmesa = require('osmesa');
const { open } = require('../support/contexts');
const { COMMANDS, SIDE, UNITS, enumGroups } = require('./support/calls');
const { printScript } = require('./support/print');
const { programs } = require('./support/programs');
const { isSame } = require('./support/same');
const { Session } = require('./support/session');
const { ITEMS } = require('./support/state');
const { statementsOf } = require('./support/structure');
const { background } = require('./support/writer');

const sample = (style, numRuns, seed = 1) => fc.sample(programs(style), { seed, numRuns });
const pictureOf = (gl) => gl.readImage({ format: gl.options.colorMode }).data;

test.each(['mixed', 'nested'])('%s programs use every command', (style) => {
  const used = new Set();
  for (let seed = 0; seed < 25 && used.size < COMMANDS.length; seed++) {
    for (const { calls } of sample(style, 100, seed)) for (const [name] of calls) used.add(name);
  }
  expect(COMMANDS).toHaveLength(506);
  expect(COMMANDS.filter((name) => !used.has(name))).toEqual([]);
});

test('every variable that a program can change is looked at', () => {
  const constant =
    /^(MAX_|ALIASED_|NUM_|COMPRESSED_|SAMPLES$|SAMPLE_BUFFERS|AUX_|DOUBLEBUFFER|STEREO)|(_BITS|(SIZE|WIDTH)_RANGE|_GRANULARITY|^(RGBA|INDEX)_MODE)$/;
  const derived = /^(TRANSPOSE_|PIXEL_MAP_)/;
  const gl = open();
  const read = new Set(ITEMS.flatMap(({ label }) => label.split(' ')).map((name) => gl[name]));
  const missed = enumGroups.StateVariable.filter(
    (name) => !read.has(gl[name]) && !constant.test(name) && !derived.test(name),
  );
  // These two are the older names of BLEND_SRC_RGB and BLEND_DST_RGB.
  expect(missed).toEqual(['BLEND_SRC', 'BLEND_DST']);
  expect([...gl.getIntegerv(gl.MAX_TEXTURE_UNITS)]).toEqual([UNITS]);
});

test('programs are mostly valid, and mostly leave something to see', () => {
  const { CONFORMANCE_RUNS = 24 } = process.env;
  const counts = { statements: 0, valid: 0, programs: 0, visible: 0 };
  for (const { surface, calls } of sample('mixed', Number(CONFORMANCE_RUNS))) {
    const gl = osmesa.createContext({ width: SIDE, height: SIDE, ...surface });
    const session = new Session(gl);
    session.run(background(surface));
    const before = pictureOf(gl);
    for (const statement of statementsOf(calls)) {
      session.runAll(statement);
      counts.statements++;
      if (gl.getError() === gl.NO_ERROR) counts.valid++;
    }
    counts.programs++;
    gl.readBuffer(surface.doubleBuffer ? gl.BACK : gl.FRONT);
    if (!isSame(before, pictureOf(gl))) counts.visible++;
    gl.destroy();
  }
  expect(counts.valid / counts.statements).toBeGreaterThan(0.9);
  expect(counts.valid).toBeLessThan(counts.statements);
  expect(counts.visible / counts.programs).toBeGreaterThan(0.75);
});

test('a printed program runs, and draws the same', () => {
  for (const { surface, calls } of sample('nested', 4)) {
    const options = { width: SIDE, height: SIDE, ...surface };
    const session = new Session(open(options), 'a program');
    session.runAll(calls);
    let printed;
    const createContext = (given) => (printed = open(given));
    runInNewContext(printScript([session], options), { require: () => ({ createContext }) });
    expect(pictureOf(printed)).toEqual(pictureOf(session.gl));
  }
});
