/** What can be seen of a context after a program, and how two of those differ. */
const { printScript } = require('./print');
const { differences } = require('./same');
const { Session } = require('./session');
const { readState } = require('./state');

function readBuffers({ gl, seen }) {
  const { colorMode, doubleBuffer, accumBits } = gl.options;
  const read = (label, format) => seen.set(label, gl.readImage({ format }).data);
  gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
  read('the depth buffer', 'depth');
  read('the stencil buffer', 'stencil');
  for (const side of doubleBuffer ? ['BACK', 'FRONT'] : ['FRONT']) {
    gl.readBuffer(gl[side]);
    read(`the ${side} buffer`, colorMode);
  }
  if (!accumBits) return;
  gl.drawBuffer(gl.FRONT);
  gl.disable(gl.SCISSOR_TEST);
  gl.colorMask(true, true, true, true);
  for (const factor of [1, -1]) {
    gl.accum(gl.RETURN, factor);
    read(`the accumulation buffer times ${factor}`, 'rgba');
  }
}

/** Adds all state, pixels and outputs to what the session has seen. It spoils the context. */
function inspect(session) {
  const { gl, seen } = session;
  seen.set('the last error', gl.getError());
  for (const [label, value] of readState(gl)) seen.set(label, value);
  const error = gl.getError();
  if (error !== gl.NO_ERROR) throw new Error(`reading the state raises error ${error}`);
  seen.set('the last result of renderMode', gl.renderMode(gl.RENDER));
  session.outputs.forEach((values, at) => seen.set(`output array ${at}`, values));
  readBuffers(session);
}

/**
 * Has `play` run a program on two contexts, inspects them, and throws if they differ. `adjust`
 * may first correct what was seen, where they are meant to differ.
 */
function expectSameOutcome({ contexts, surface, titles, play, adjust }) {
  const pair = contexts.take(surface);
  const sessions = titles.map((title, at) => new Session(pair[at], title));
  try {
    play(...sessions);
    sessions.forEach(inspect);
    adjust?.(...sessions);
    const found = differences(sessions[0].seen, sessions[1].seen);
    if (found.length > 0) {
      throw new Error([`${titles.join(' against ')}:`, ...found.slice(0, 8)].join('\n//   '));
    }
  } catch (error) {
    error.message = `// ${error.message}\n${printScript(sessions, { ...contexts.options, ...surface })}`;
    for (const gl of pair) gl.destroy();
    throw error;
  }
  contexts.giveBack(surface, pair);
}

module.exports = { expectSameOutcome };
