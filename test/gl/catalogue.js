const { readdirSync } = require('node:fs');
const { basename, join } = require('node:path');

const folder = join(__dirname, 'behaviours');

/**
 * Every test under behaviours/. They are plain functions of `(gl, open)`, so that the coverage
 * check can run them again with one command disabled.
 */
const behaviours = readdirSync(folder).flatMap((file) =>
  Object.entries(require(join(folder, file))).map(([title, body]) => ({
    title: `${basename(file, '.js')}: ${title}`,
    body,
  })),
);

/** Runs a behaviour on a fresh 8×8 context. It must leave no GL error unread. */
function run({ body }, open) {
  const contexts = [];
  const openTracked = (options) => contexts[contexts.push(open(options)) - 1];
  try {
    body(openTracked(), openTracked);
    for (const gl of contexts) expect(gl.getError()).toBe(gl.NO_ERROR);
  } finally {
    for (const gl of contexts) gl.destroy();
  }
}

module.exports = { behaviours, run };
