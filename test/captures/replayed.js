const { replay } = require('osmesa/oracle');

/** The options of the context that a capture leaves, and the colour of its top left pixel. */
async function replayed(path, options) {
  const gl = await replay(path, options);
  try {
    return { ...gl.options, error: gl.getError(), color: [...gl.readImage().data.subarray(0, 3)] };
  } finally {
    gl.destroy();
  }
}

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

module.exports = { BLUE, GREEN, RED, replayed };
