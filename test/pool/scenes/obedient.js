const { existsSync, writeFileSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');

let jobsBegun = 0;

const misdeeds = {
  throw() {
    throw Object.assign(new RangeError('out of paint'), { code: 'E_PAINT' });
  },
  throwNull() {
    throw null;
  },
  misuse: (gl) => gl.clear('all'),
  destroy: (gl) => gl.destroy(),
  spin() {
    for (;;);
  },
  wait: () => new Promise(() => {}),
  exit: () => process.exit(3),
  kill: () => process.kill(process.pid, 'SIGKILL'),
  reject: () => void Promise.reject(new Error('left unhandled on purpose')),
  exitLater() {
    const thisJob = jobsBegun;
    setInterval(() => jobsBegun > thisJob && process.exit(4), 5);
  },
  chatter() {
    for (const message of ['ready', 'started', null, { tainted: false }]) process.send(message);
  },
  disconnect: () => new Promise(() => process.disconnect()),
  glError: (gl) => gl.popMatrix(),
  throwWithCause() {
    const root = Object.assign(new TypeError('root'), {
      errno: -2,
      cause: { at: [1n] },
      retry() {},
    });
    const several = new AggregateError([root, 'text'], 'several');
    const error = new Error('outer', { cause: several });
    throw Object.assign(error, { itself: error });
  },
  litter(gl) {
    gl.bindTexture(gl.TEXTURE_2D, 5);
    gl.newList(5, gl.COMPILE);
    gl.endList();
    gl.enable(gl.SCISSOR_TEST);
    gl.bindFramebufferEXT(gl.FRAMEBUFFER, 5);
    gl.bindRenderbufferEXT(gl.RENDERBUFFER, 5);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, 7, 7);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, 5);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 5);
    gl.enable(gl.TEXTURE_RECTANGLE);
    gl.enable(gl.POINT_SPRITE);
    gl.enable(0);
  },
  inspect(gl) {
    const left = [gl.isTexture(5), gl.isList(5), gl.isEnabled(gl.SCISSOR_TEST), gl.getError()];
    left.push(gl.isFramebuffer(5), gl.isRenderbuffer(5), gl.isBuffer(5));
    left.push(gl.isEnabled(gl.TEXTURE_RECTANGLE), gl.isEnabled(gl.POINT_SPRITE));
    if (left.some(Boolean)) throw new Error(`an earlier job left ${left}`);
  },
};

/** Does what its input says: writes a note, waits for a file, paints the top half, misbehaves. */
module.exports = async (gl, { note, gate, pause, colour, misdeed } = {}) => {
  jobsBegun++;
  if (note) writeFileSync(note, JSON.stringify([process.pid, process.env.LP_NUM_THREADS]));
  while (gate && !existsSync(gate)) await sleep(5);
  if (pause) await sleep(pause);
  if (colour) {
    gl.color4ubv(colour);
    gl.rectf(-1, 0, 1, 1);
  }
  await misdeeds[misdeed]?.(gl);
};
