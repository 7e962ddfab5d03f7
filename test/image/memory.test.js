const { join } = require('node:path');
const sharp = require('sharp');
const { SAMPLED_BACKENDS } = require('../support/contexts');
const { succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const STACK_UNDERFLOW = 0x504;
const picture = join(scratchFolder(), 'green.png');
/** Otherwise each thread may reserve a heap of 64 MiB out of what is spare, at any time. */
const env = { MALLOC_ARENA_MAX: '1' };

beforeAll(() => {
  const create = { width: 4096, height: 4096, channels: 3, background: '#00ff00' };
  return sharp({ create }).png().toFile(picture);
});

/** What comes of a helper with so many MiB to spare. The program's own GL error must outlive it. */
function outcomeOf(helper, backend, spare) {
  const program = [join(__dirname, 'short-of-memory.js'), helper, backend, spare, picture];
  const words = ['-c', 'ulimit -v 6000000; exec "$@"', 'sh', process.execPath, ...program];
  const { outcome, errors } = JSON.parse(succeed('sh', words, { env }));
  expect(errors).toEqual([STACK_UNDERFLOW, 0]);
  return outcome;
}

const refusal = (helper, what) =>
  expect.stringMatching(`^ERR_OSMESA_LIMIT ${helper}: there is not enough memory for .*${what}`);

describe.each(SAMPLED_BACKENDS)('short of memory on %s', (backend) => {
  test('loadTexture rejects while decoding, or in GL, or else draws right', () => {
    expect([40, 110, 400].map((spare) => outcomeOf('loadTexture', backend, spare))).toEqual([
      refusal('loadTexture', 'green.png'),
      refusal('loadTexture', '4096×4096 texture'),
      'drawn',
    ]);
  });

  test('build2DMipmaps throws while scaling, or in GL, or else draws right', () => {
    const refused = refusal('build2DMipmaps', '2048×2048 texture');
    const outcomes = [20, 60, 400].map((spare) => outcomeOf('build2DMipmaps', backend, spare));
    expect(outcomes).toEqual([refused, refused, 'drawn']);
  });
});

test.each(['renderTiled', 'encodeImage'])('%s names the lack of memory', (helper) => {
  expect(outcomeOf(helper, SAMPLED_BACKENDS[0], 30)).toEqual(refusal(helper, ''));
});
