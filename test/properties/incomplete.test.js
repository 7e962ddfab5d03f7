const fc = require('fast-check');
const { open } = require('../support/contexts');
const { SIDE } = require('./support/calls');
const { programs } = require('./support/programs');
const { Session } = require('./support/session');

/** What section 4.4.4.3 of ARB_framebuffer_object refuses, and the lists that may hold it. */
const USES_FRAMEBUFFER =
  /^(accum|begin|bitmap|callLists?|clear|copy.*|(multiD|d)raw(Range)?(Arrays|Elements|Pixels)|evalMesh.|rasterPos.*|readPixels|rect.*)$/;

test('an incomplete framebuffer troubles only the commands that draw or read', () => {
  const refused = new Set();
  for (const { surface, calls } of fc.sample(programs('mixed'), { seed: 1, numRuns: 20 })) {
    const gl = open({ width: SIDE, height: SIDE, ...surface });
    const session = new Session(gl);
    gl.bindFramebufferEXT(gl.FRAMEBUFFER, 99);
    for (const call of calls.filter(([name]) => !/^(bind|blit)Framebuffer/.test(name))) {
      session.run(call, 'any result');
      if (gl.getError() === gl.INVALID_FRAMEBUFFER_OPERATION) refused.add(call[0]);
    }
  }
  expect([...refused]).toEqual(expect.arrayContaining(['begin', 'drawPixels']));
  expect([...refused].filter((name) => !USES_FRAMEBUFFER.test(name))).toEqual([]);
});
