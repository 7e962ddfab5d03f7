const RESETS = {
  COLOR_ARRAY: ['color4f', 0.9, 0.6, 0.3, 0.8],
  SECONDARY_COLOR_ARRAY: ['secondaryColor3f', 0.1, 0.2, 0.3],
  NORMAL_ARRAY: ['normal3f', 0, 0.6, 0.8],
  INDEX_ARRAY: ['indexi', 77],
  FOG_COORD_ARRAY: ['fogCoordf', 0.4],
  EDGE_FLAG_ARRAY: ['edgeFlag', true],
};
const INTERLEAVED = ['COLOR_ARRAY', 'NORMAL_ARRAY', 'TEXTURE_COORD_ARRAY'];

/**
 * After an array draw, the current values of the enabled arrays are indeterminate (section 2.8).
 * This sets them anew, for each array that the program enables anywhere.
 */
function withDefinedCurrentValues(calls) {
  const argumentsOf = (pattern) =>
    calls.filter(([name]) => pattern.test(name)).map(([, argument]) => argument);
  const arrays = new Set(argumentsOf(/^enable/));
  if (argumentsOf(/^interleaved/).length > 0) INTERLEAVED.forEach((array) => arrays.add(array));
  const resets = [...arrays].filter((array) => array in RESETS).map((array) => RESETS[array]);
  if (arrays.has('TEXTURE_COORD_ARRAY')) {
    for (const unit of new Set(['TEXTURE0', ...argumentsOf(/^clientActiveTexture$/)])) {
      if (typeof unit === 'string') resets.push(['multiTexCoord2f', unit, 0.3, 0.6]);
    }
  }
  const isArrayDraw = ([name]) => /^(multiD|d)raw(Range)?(Arrays|Elements)$/.test(name);
  return calls.flatMap((call) => (isArrayDraw(call) ? [call, ...resets] : [call]));
}

module.exports = { withDefinedCurrentValues };
