const fc = require('fast-check');
const { onSampledBackends } = require('../support/contexts');
const any = require('./support/arbitraries');
const { suiteModule } = require('./support/suite');

const { expectGathered } = suiteModule('cases/statistics');
const { filled, FILLS } = suiteModule('cases/textures');
const operations = suiteModule('operations');
const { start } = suiteModule('put');
const { palette } = suiteModule('settings');

const { assertScripts, box, hundredths, oneOf, sometimes } = any;

const zoomFactor = fc.oneof(oneOf([1, -1, 2, 3, 0.5]), hundredths(-3, 3));
const coordinate = fc.oneof(any.between(-6, 26), hundredths(-6, 26));

const placement = {
  position: fc.tuple(coordinate, coordinate),
  zoom: sometimes(fc.tuple(zoomFactor, zoomFactor)),
  scissor: sometimes(box),
  stencilMask: sometimes(fc.nat(255)),
};

function place(s, buffer, { position, zoom, scissor, stencilMask }) {
  start(s, buffer, 0, 0);
  s.moveBy(...position);
  if (zoom) s.call('pixelZoom', ...zoom);
  if (scissor)
    s.callAll([
      ['scissor', ...scissor],
      ['enable', 'SCISSOR_TEST'],
    ]);
  if (stencilMask !== undefined) s.call('stencilMask', stencilMask);
}

/** Ways to make the calls of `body`, all of which must come to the same. */
const ROUTES = {
  directly: (_, body) => body(),
  compiled: (s, body) => {
    s.call('newList', 1, 'COMPILE');
    body();
    s.inVain(['endList'], ['callList', 1]);
  },
  'compiled and executed': (s, body) => {
    s.call('newList', 1, 'COMPILE_AND_EXECUTE');
    body();
    s.call('endList');
  },
  'nested and redefined': (s, body) => {
    s.inVain(
      ['newList', 1, 'COMPILE'],
      ['pixelZoom', 0, 0],
      ['copyPixels', 0, 0, 9, 9, 'COLOR'],
      ['endList'],
    );
    s.inVain(['newList', 2, 'COMPILE'], ['callList', 1], ['endList'], ['newList', 1, 'COMPILE']);
    body();
    s.inVain(['endList'], ['callLists', 1, 'UNSIGNED_BYTE', { array: 'Uint8Array', data: [2] }]);
  },
};

const DISTURBANCE = [
  ['pushAttrib', 'ALL_ATTRIB_BITS'],
  ['pushClientAttrib', 'CLIENT_ALL_ATTRIB_BITS'],
  ...[
    'RED_BIAS',
    'DEPTH_SCALE',
    'INDEX_SHIFT',
    'MAP_COLOR',
    'MAP_STENCIL',
    'POST_COLOR_MATRIX_BLUE_SCALE',
  ].map((name) => ['pixelTransferf', name, 2]),
  ...['COLOR_TABLE', 'CONVOLUTION_2D', 'HISTOGRAM', 'SCISSOR_TEST', 'DEPTH_TEST'].map((name) => [
    'disable',
    name,
  ]),
  ['pixelStorei', 'UNPACK_SKIP_ROWS', 5],
  ['pixelStorei', 'PACK_SKIP_ROWS', 5],
  ['pixelZoom', 5, 5],
  ['indexMask', 1],
  ['stencilMask', 1],
  ['windowPos2i', 1, 1],
  ['popClientAttrib'],
  ['popAttrib'],
];

const stages = {
  transfer: any.transfer,
  imaging: sometimes(any.imaging),
  modes: any.storeModes,
  route: oneOf(Object.keys(ROUTES)),
  disturbed: fc.boolean(),
};

function setStages(s, { transfer, imaging, modes, disturbed }, prefix, width) {
  palette(s);
  any.setTransfer(s, transfer);
  if (imaging) any.setImaging(s, imaging);
  any.store(s, prefix, modes, width);
  if (disturbed) s.inVain(...DISTURBANCE);
}

function expectStatistics(s) {
  for (const target of s.model.state.statistics.keys()) {
    const [first] = s.model.state.statistics.get(target).groups;
    // What an untouched minmax table holds depends on its number format.
    if (first[0] !== Infinity) expectGathered(s, target, { type: 'UNSIGNED_SHORT' });
  }
}

const KINDS = [
  ['colours', 'rgba', 'color', any.colorLayout],
  ['depths', 'rgba', 'depth', any.depthLayout],
  ['stencil values', 'rgba', 'stencil', any.indexLayout('STENCIL_INDEX')],
  ['indices', 'index', 'color', any.indexLayout('COLOR_INDEX')],
];

onSampledBackends('under any state, the model holds', (_, backend) => {
  test.each([...KINDS, ['indices as colours', 'index', 'color', any.colorLayout]])(
    'for reads of %s',
    (_name, colorMode, buffer, layout) => {
      assertScripts({ backend, colorMode }, { ...stages, box, layout }, (s, choice) => {
        s.paint(buffer);
        ROUTES[choice.route](s, () => setStages(s, choice, 'PACK', choice.box[2]));
        s.read(...choice.box, ...choice.layout);
        expectStatistics(s);
      });
    },
  );

  test.each([...KINDS, ['indices as colours', 'rgba', 'color', any.indexLayout('COLOR_INDEX')]])(
    'for draws of %s',
    (_name, colorMode, buffer, layout) => {
      assertScripts(
        { backend, colorMode },
        { ...stages, ...placement, box, layout },
        (s, choice) => {
          const [, , width, height] = choice.box;
          place(s, buffer, choice);
          ROUTES[choice.route](s, () => {
            setStages(s, choice, 'UNPACK', width);
            s.draw(width, height, ...choice.layout);
          });
          expectStatistics(s);
          s.check(buffer);
        },
      );
    },
  );

  test.each(KINDS)('for copies of %s', (_name, colorMode, buffer) => {
    assertScripts({ backend, colorMode }, { ...stages, ...placement, box }, (s, choice) => {
      place(s, buffer, choice);
      ROUTES[choice.route](s, () => {
        setStages(s, choice, 'UNPACK', 3);
        s.call('copyPixels', ...choice.box, buffer.toUpperCase());
      });
      expectStatistics(s);
      s.check(buffer);
    });
  });

  test('for textures', () => {
    assertScripts({ backend }, { ...stages, fill: oneOf(Object.keys(FILLS)) }, (s, choice) => {
      const { within, run } = FILLS[choice.fill];
      const { filter, statistics, ...rest } = choice.imaging ?? {};
      // A whole image must keep sides that are powers of two, and a sink leaves it undefined.
      const imaging = within
        ? { filter, statistics, ...rest }
        : { ...rest, filter: filter?.mode === 'REDUCE' ? undefined : filter };
      const routed = {
        ...FILLS[choice.fill],
        run: (texture) => ROUTES[choice.route](s, () => run(texture)),
      };
      filled(s, routed, () => setStages(s, { ...choice, imaging }, 'UNPACK', 8));
    });
  });

  const { COLOR_MASK, COLOR_OPERATIONS, FOG, INDEX_OPERATIONS, TESTS, TEXTURING } = operations;
  test.each([
    ['rgba', { ...TESTS, ...COLOR_OPERATIONS, COLOR_MASK, FOG, TEXTURING }],
    ['index', { ...TESTS, ...INDEX_OPERATIONS }],
  ])('for fragment operations on transferred pixels in %s mode', (colorMode, effects) => {
    const fields = {
      effect: oneOf(Object.keys(effects)),
      buffer: oneOf(['color', 'depth']),
      put: oneOf(['copy', 'draw']),
      transfer: any.transfer,
      zoom: placement.zoom,
      route: stages.route,
      geometry: fc.boolean(),
    };
    assertScripts({ backend, colorMode, side: 8 }, fields, (s, choice) => {
      const buffers = operations.prepare(s, effects[choice.effect], choice.buffer);
      ROUTES[choice.route](s, () => {
        if (choice.geometry) s.inVain(...operations.GEOMETRY_STATE);
        if (choice.zoom) s.call('pixelZoom', ...choice.zoom);
        any.setTransfer(s, choice.transfer);
        suiteModule('put')[choice.put](s, choice.buffer);
      });
      s.check(...buffers);
    });
  });
});
