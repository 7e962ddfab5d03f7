const { onSampledBackends } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { failures } = require('./support/run-case');
const { clauses } = require('./support/suite');

const RECTANGLES = clauses()
  .filter(({ id }) => /^(copy|read|draw)\//.test(id))
  .map(({ cases }) => cases[0]);

// With several samples a pixel, a rectangle's edge inside a pixel may cover only some of them.
const onWholePixels = ({ id, context }) => !context.colorMode && !id.includes('fractional');

onSampledBackends('the first case of each clause of copy, read and draw holds', (_, backend) => {
  test('with a back buffer', () => {
    expect(failures(RECTANGLES, { backend, doubleBuffer: true })).toEqual([]);
  });

  test('with an accumulation buffer', () => {
    const cases = RECTANGLES.filter(({ context }) => !context.colorMode);
    expect(failures(cases, { backend, accumBits: 16 })).toEqual([]);
  });

  inFullRun(() => {
    test('with four samples a pixel', () => {
      expect(failures(RECTANGLES.filter(onWholePixels), { backend, samples: 4 })).toEqual([]);
    });
  });
});
