const fc = require('fast-check');
const { FULL_TESTS } = require('../../support/full-run');
const { runCase } = require('./run-case');
const { suiteModule } = require('./suite');

const { Script } = suiteModule('script');
const formats = suiteModule('model/formats');
const settings = suiteModule('settings');

const between = (min, max) => fc.integer({ min, max });
const oneOf = (values) => fc.constantFrom(...values);
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const hundredths = (min, max) => between(100 * min, 100 * max).map((value) => value / 100);

/** Any of the given entries, each with a value of its own. */
const someOf = (entries) => fc.record(entries, { requiredKeys: [] });

const colorLayout = fc.oneof(
  fc.tuple(oneOf(['RGBA', 'RGB', 'BGRA', 'BGR', 'LUMINANCE']), fc.constant('UNSIGNED_BYTE')),
  fc.tuple(oneOf(formats.COLOR_FORMATS), oneOf(formats.PLAIN_TYPES)),
  oneOf(
    formats.PACKED_TYPES.flatMap((type) =>
      formats.formatsOfPacked(type).map((format) => [format, type]),
    ),
  ),
);

const indexLayout = (format) =>
  fc.tuple(fc.constant(format), oneOf([...formats.PLAIN_TYPES, 'BITMAP']));
const depthLayout = fc.tuple(fc.constant('DEPTH_COMPONENT'), oneOf(formats.PLAIN_TYPES));

/** ROW_LENGTH counts from the least that holds the row; see `store`. */
const storeModes = someOf({
  ALIGNMENT: oneOf([1, 2, 8]),
  ROW_LENGTH: between(0, 9),
  SKIP_ROWS: between(1, 3),
  SKIP_PIXELS: between(1, 11),
  SWAP_BYTES: fc.constant(1),
  LSB_FIRST: fc.constant(1),
});

function store(s, prefix, modes, width) {
  const { ROW_LENGTH, SKIP_PIXELS = 0 } = modes;
  const spaced = ROW_LENGTH !== undefined || SKIP_PIXELS > 0;
  s.store(prefix, { ...modes, ROW_LENGTH: spaced ? width + SKIP_PIXELS + (ROW_LENGTH ?? 0) : 0 });
}

const scalesAndBiases = (prefix, channels = ['RED', 'GREEN', 'BLUE', 'ALPHA']) =>
  someOf(
    Object.fromEntries(
      channels.flatMap((name) => [
        [`${prefix}${name}_SCALE`, hundredths(-2, 2)],
        [`${prefix}${name}_BIAS`, hundredths(-1, 1)],
      ]),
    ),
  );

const transfer = someOf({
  colors: scalesAndBiases(''),
  depths: scalesAndBiases('', ['DEPTH']),
  indices: someOf({ INDEX_SHIFT: between(-4, 4), INDEX_OFFSET: between(-300, 300) }),
  colorMaps: fc.constant(true),
  stencilMap: fc.constant(true),
});

function setTransfer(s, { colors, depths, indices, colorMaps, stencilMap }) {
  s.transfer({ ...colors, ...depths, ...indices });
  if (colorMaps) settings.colorMaps(s);
  if (colorMaps) settings.indexMap(s);
  if (stencilMap) settings.stencilMap(s);
}

const baseFormat = oneOf(formats.BASE_FORMAT_NAMES);
const table = fc.tuple(baseFormat, oneOf([1, 2, 16, 256]));
const statistic = fc.tuple(
  oneOf(['RGBA', 'RGB', 'ALPHA', 'LUMINANCE_ALPHA']),
  oneOf([false, false, false, true]),
);

const imaging = someOf({
  tables: someOf(Object.fromEntries(settings.COLOR_TABLES.map((target) => [target, table]))),
  filter: fc.record({
    target: oneOf(['CONVOLUTION_2D', 'SEPARABLE_2D', 'CONVOLUTION_1D']),
    mode: oneOf(settings.BORDER_MODES),
    internalFormat: fc.oneof(fc.constant('RGBA'), baseFormat),
    width: between(1, 7),
    height: between(1, 5),
  }),
  afterFilter: scalesAndBiases('POST_CONVOLUTION_'),
  matrix: fc.constant(true),
  afterMatrix: scalesAndBiases('POST_COLOR_MATRIX_'),
  statistics: someOf({ HISTOGRAM: statistic, MINMAX: statistic }),
});

function setImaging(s, { tables = {}, filter, afterFilter, matrix, afterMatrix, statistics = {} }) {
  for (const [target, parameters] of Object.entries(tables))
    settings.colorTable(s, target, ...parameters);
  if (filter) settings.convolution(s, filter);
  if (matrix) settings.colorMatrix(s);
  s.transfer({ ...afterFilter, ...afterMatrix });
  for (const [target, parameters] of Object.entries(statistics))
    suiteModule('cases/statistics').gather(s, target, ...parameters);
}

/** Wide enough for a vector loop and its tail. */
const SIDE = 24;

/** It lies partly outside the window about one time in three. */
const box = fc.tuple(between(-2, 8), between(-2, 18), between(1, 20), between(1, 8));

/**
 * Asserts that each script that `write` makes from a record of `fields` runs as its model says.
 * CONFORMANCE_SEED and CONFORMANCE_RUNS ask for another, or a longer, search.
 */
function assertScripts({ backend, colorMode, side = SIDE }, fields, write) {
  const property = fc.property(fc.record({ seed: fc.nat(), ...fields }), (choice) => {
    const s = new Script(String(choice.seed), colorMode, side);
    write(s, choice);
    const fault = runCase(s, { backend });
    if (fault) throw new Error(fault.text);
  });
  const { CONFORMANCE_SEED = 15, CONFORMANCE_RUNS = FULL_TESTS ? 60 : 15 } = process.env;
  fc.assert(property, {
    seed: Number(CONFORMANCE_SEED) + backend.length,
    numRuns: Number(CONFORMANCE_RUNS),
    includeErrorInReport: true,
  });
}

module.exports = {
  assertScripts,
  between,
  box,
  colorLayout,
  depthLayout,
  hundredths,
  imaging,
  indexLayout,
  oneOf,
  setImaging,
  setTransfer,
  sometimes,
  store,
  storeModes,
  transfer,
};
