/**
 * What the specification says of pixel rectangles. A picture is what `paint` returns. An expected
 * pixel is a list of components, or null where it is undefined.
 */

/** What a float, which carries depths and colours through GL, may lose in a few operations. */
const FLOAT_ERROR = 2 ** -22;

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const isInside = ({ x = 0, y = 0, width, height }, column, row) =>
  column >= x && column < x + width && row >= y && row < y + height;
const pixelOf = (picture, x, y) =>
  isInside(picture, x, y) ? picture.pixels[y * picture.width + x] : null;
const gridOf = ({ width, height }, valueAt) =>
  Array.from({ length: width * height }, (_, at) => valueAt(at % width, Math.floor(at / width)));

const CHANNELS = { COLOR: ['RED', 'GREEN', 'BLUE', 'ALPHA'], DEPTH: ['DEPTH'] };

/** Section 3.6.5. Gives the `modes` of `pixelTransfer`, and what they do to a pixel. */
function anyTransfer(d, buffer) {
  if (d.chance(0.3)) return { modes: {}, apply: (pixel) => pixel };
  if (buffer === 'STENCIL') {
    const modes = { INDEX_SHIFT: d.int(0, 2), INDEX_OFFSET: d.int(0, 9) };
    return { modes, apply: ([index]) => [(index << modes.INDEX_SHIFT) + modes.INDEX_OFFSET] };
  }
  const terms = CHANNELS[buffer].map((name) => [name, d.int(-4, 12) / 8, d.int(-2, 6) / 8]);
  const entries = terms.flatMap(([name, scale, bias]) => [
    [`${name}_SCALE`, scale],
    [`${name}_BIAS`, bias],
  ]);
  return {
    modes: Object.fromEntries(entries),
    apply: (pixel) => terms.map(([, scale, bias], c) => clamp(pixel[c] * scale + bias, 0, 1)),
  };
}

function withTransfer(gl, { modes }, body) {
  for (const [name, value] of Object.entries(modes)) gl.pixelTransferf(gl[name], value);
  const result = body();
  for (const name of Object.keys(modes)) gl.pixelTransferf(gl[name], Number(/SCALE/.test(name)));
  return result;
}

/** The picture after fragments are written. `fragmentAt` gives undefined where there is none. */
function written(picture, scissor, fragmentAt) {
  const stored = (value, c) => {
    if (picture.buffer === 'STENCIL') return value & picture.steps[0];
    return picture.steps[c] === 0 ? Number(c === 3) : value;
  };
  return gridOf(picture, (x, y) => {
    const fragment = !scissor || isInside(scissor, x, y) ? fragmentAt(x, y) : undefined;
    return fragment === undefined ? pixelOf(picture, x, y) : (fragment?.map(stored) ?? null);
  });
}

/** Section 3.6.4, for a rectangle none of whose edges goes through the centre of a pixel. */
const zoomed = (size, position, zoom, sourceAt) => (x, y) => {
  const [column, row] = [x, y].map((at, axis) =>
    Math.floor((at + 0.5 - position[axis]) / zoom[axis]),
  );
  return isInside(size, column, row) ? sourceAt(column, row) : undefined;
};

/**
 * Lists the pixels that are a whole step of the format or more from what is expected. Stencil
 * values, and components that the format lacks, must be exact.
 */
function differences({ buffer, steps }, found, expected) {
  const isNear = (value, wanted, c) =>
    buffer === 'STENCIL' || steps[c] === 0
      ? Math.abs(value - wanted) <= FLOAT_ERROR
      : Math.abs(value - wanted) < Math.max(0.99 / steps[c], FLOAT_ERROR);
  return expected.flatMap((wanted, at) =>
    !wanted || found[at].every((value, c) => isNear(value, wanted[c], c))
      ? []
      : [`pixel ${at} is ${found[at]}, not ${wanted}`],
  );
}

module.exports = {
  anyTransfer,
  clamp,
  differences,
  gridOf,
  isInside,
  pixelOf,
  withTransfer,
  written,
  zoomed,
};
