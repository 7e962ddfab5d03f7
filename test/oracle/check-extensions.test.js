const { check, conformanceCases } = require('osmesa/oracle');
const { changed } = require('./candidates');

const ON_FRAMEBUFFER = 'on-framebuffer/copy/one-pixel/';
const THROUGH_BUFFERS = 'through-buffers/copy/one-pixel/';

async function outcomeOf(id, change, options) {
  const { cases } = await check({ candidate: changed(change), filter: [id], ...options });
  return cases[0];
}

test.each([
  'GL_ARB_framebuffer_object',
  'GL_EXT_framebuffer_object',
  'GL_EXT_packed_depth_stencil',
])('a case that needs several extensions is unsupported without %s', async (name) => {
  const change = `(gl) => ({ getString: (which) => gl.getString(which).replace('${name}', '') })`;
  expect(await outcomeOf(ON_FRAMEBUFFER, change)).toMatchObject({
    verdict: 'unsupported',
    message: `${name} is not among its extensions`,
  });
});

test.each([
  ['FRAMEBUFFER_COMPLETE', 'match'],
  ['FRAMEBUFFER_UNSUPPORTED', 'unsupported'],
  ['FRAMEBUFFER_INCOMPLETE_ATTACHMENT', 'differs'],
])('calling a sound framebuffer %s gives the verdict %s', async (status, verdict) => {
  const change = `(gl) => ({ checkFramebufferStatus: () => gl.${status} })`;
  expect((await outcomeOf(ON_FRAMEBUFFER, change)).verdict).toBe(verdict);
});

test('the tolerance for colours applies to those that come out of a pack buffer', async () => {
  const change = (gl) => ({
    getBufferSubData(target, offset, size, out) {
      gl.getBufferSubData(target, offset, size, out);
      out[0] ^= 2;
    },
  });
  expect((await outcomeOf(THROUGH_BUFFERS, change)).verdict).toBe('differs');
  expect((await outcomeOf(THROUGH_BUFFERS, change, { tolerance: { color: 2 } })).verdict).toBe(
    'match',
  );
});

test('a window without alpha is allowed for in what comes out of a pack buffer', async () => {
  const change = (gl) => ({
    getIntegerv: (name, out) => (name === gl.ALPHA_BITS ? out.fill(0) : gl.getIntegerv(name, out)),
    getBufferSubData(target, offset, size, out) {
      gl.getBufferSubData(target, offset, size, out);
      for (let at = 3; at < size; at += 4) out[at] = 255;
    },
  });
  expect((await outcomeOf(THROUGH_BUFFERS, change)).verdict).toBe('match');
});

test('an imaging command needs imaging for its framebuffer errors too', () => {
  const [{ extension }] = conformanceCases({ filter: ['error/copyColorTable/*-incomplete-read'] });
  expect(extension.split(' ')).toEqual(
    expect.arrayContaining(['GL_ARB_imaging', 'GL_ARB_framebuffer_object']),
  );
});
