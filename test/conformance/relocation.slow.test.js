const { onBothBackends } = require('../support/contexts');
const { failures } = require('./support/run-case');
const { clauses, suiteModule } = require('./support/suite');

const { fitsFramebuffer, fitsPixelBuffers, onFramebuffer, throughPixelBuffers } =
  suiteModule('relocate');

/** An error case may pass a bad array on purpose, and names the window's buffers. */
const CASES = clauses(({ id }) => !id.startsWith('error/')).flatMap(({ cases }) => cases);
const RECTANGLES = CASES.filter(({ id }) => /^(copy|read|draw)\//.test(id));

function expectToHold(cases, fits, relocate, backend) {
  const moved = cases.filter(fits).map((one) => relocate(one));
  expect(moved.length).toBeGreaterThan(cases.length / 3);
  expect(failures(moved, { backend })).toEqual([]);
}

onBothBackends('a case that can be moved', (_, backend) => {
  test('holds on renderbuffers', () => {
    expectToHold(CASES, fitsFramebuffer, onFramebuffer, backend);
  });

  test('holds through pixel buffers', () => {
    expectToHold(CASES, fitsPixelBuffers, throughPixelBuffers, backend);
  });

  test.each([
    ['textures', { areTextures: true }],
    ['16-bit colours and 32-bit depths', { color: 'RGBA16', depth: 'DEPTH_COMPONENT32' }],
  ])('of copy, read or draw holds on %s', (_name, attachments) => {
    expectToHold(RECTANGLES, fitsFramebuffer, (one) => onFramebuffer(one, attachments), backend);
  });
});
