/** blitFramebuffer against a model of section 4.3.3 of ARB_framebuffer_object. */
const { onSampledBackends } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');
const { COLOR_FORMATS, attach, framebufferOf, paint, read } = require('./support/attachments');
const { clamp, differences, isInside, pixelOf, written } = require('./support/pixel-model');
const { diceFor } = require('./support/seeded');

const ROUNDS = FULL_TESTS ? 300 : 20;
const SIZE = { width: 8, height: 6 };
const WHOLE = [0, 0, 8, 6];
const FAR = [-(2 ** 31), 2 ** 31 - 1, 2 ** 30, -65536, 65536, 32768, 40000, -32769];

/** Where the centre of a pixel comes from along one axis, or undefined if it is not covered. */
function sourceOf(pixel, [from0, from1], [to0, to1]) {
  const share = (pixel + 0.5 - to0) / (to1 - to0);
  return share > 0 && share < 1 && from0 !== from1 ? from0 + share * (from1 - from0) : undefined;
}

function interpolated(source, places, spans) {
  const [[left, right, across], [low, high, up]] = places.map((place, axis) => {
    const last = [source.width, source.height][axis] - 1;
    const first = Math.floor(place - 0.5);
    const ends = [first, first + 1].map((end) => clamp(end, 0, last));
    // Whether to clamp to the rectangle, inside the buffer, is the implementation's choice.
    const isFree = ends[0] < Math.min(...spans[axis]) || ends[1] >= Math.max(...spans[axis]);
    return [...ends, isFree ? NaN : place - 0.5 - first];
  });
  if (Number.isNaN(across + up)) return null;
  const mix = (one, other, weight) => one.map((value, c) => value + (other[c] - value) * weight);
  const row = (y) => mix(pixelOf(source, left, y), pixelOf(source, right, y), across);
  return mix(row(low), row(high), up);
}

const fragmentsOf = (source, from, to, filter) => (x, y) => {
  const spansOf = ([x0, y0, x1, y1]) => [
    [x0, x1],
    [y0, y1],
  ];
  const [spans, targets] = [spansOf(from), spansOf(to)];
  const places = [x, y].map((pixel, axis) => sourceOf(pixel, spans[axis], targets[axis]));
  if (places.includes(undefined)) return undefined;
  // A centre on the edge between two source pixels may take either.
  const isOnEdge = places.some((place) => Math.abs(place - Math.round(place)) < 1e-4);
  const nearest = places.map(Math.floor);
  if (isOnEdge) return null;
  if (!isInside(source, ...nearest)) return undefined;
  const isScaled = spans.some(
    ([a, b], axis) => Math.abs(b - a) !== Math.abs(targets[axis][1] - targets[axis][0]),
  );
  if (filter === 'NEAREST' || !isScaled) return pixelOf(source, ...nearest);
  return interpolated(source, places, spans);
};

function anyRectangles(d, mayScale) {
  const reach = d.pick([0, 0, 3]);
  const axes = [SIZE.width, SIZE.height].map((side) => {
    const span = () => [d.int(-reach, 2), side + d.int(-2, reach)];
    const [from, shift] = [span(), reach && d.int(-3, 3)];
    const to = mayScale && d.chance(0.7) ? span() : from.map((end) => end + shift);
    if (d.chance(0.15)) {
      const [end, far] = [d.int(0, 1), d.pick(FAR)];
      for (const ends of mayScale ? d.pick([[from], [to], [from, to]]) : []) ends[end] = far;
    }
    return [from, to].map((ends) => (d.chance(0.3) ? ends.reverse() : ends));
  });
  return [0, 1].map((side) => [0, 1].flatMap((end) => axes.map((axis) => axis[side][end])));
}

function blit(gl, source, target, from, to, filter = 'NEAREST') {
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.name);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target.name);
  gl.blitFramebuffer(...from, ...to, gl[`${source.buffer}_BUFFER_BIT`], gl[filter]);
  gl.disable(gl.SCISSOR_TEST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target.name);
}

/** A null `format` stands for the context's own buffers. */
function pictureOf(gl, d, buffer, format, samples = 0) {
  const name = format === null ? 0 : framebufferOf(gl, { format, samples, ...SIZE });
  gl.bindFramebuffer(gl.FRAMEBUFFER, name);
  return { name, ...paint(gl, d, buffer, SIZE) };
}

/** None of this may touch a blit. */
function obstruct(gl) {
  for (const name of [
    'BLEND',
    'ALPHA_TEST',
    'DEPTH_TEST',
    'STENCIL_TEST',
    'FOG',
    'COLOR_LOGIC_OP',
  ]) {
    gl.enable(gl[name]);
  }
  gl.logicOp(gl.INVERT);
  gl.alphaFunc(gl.NEVER, 0);
  gl.depthFunc(gl.NEVER);
  gl.stencilFunc(gl.NEVER, 0, 0);
  gl.colorMask(false, true, false, true);
  gl.depthMask(false);
  gl.stencilMask(1);
  gl.pixelZoom(2, -1);
  for (const name of ['RED_BIAS', 'DEPTH_BIAS', 'INDEX_OFFSET']) gl.pixelTransferf(gl[name], 1);
}

onSampledBackends('blitFramebuffer', (open) => {
  test.each([
    ['COLOR', 'NEAREST', [null, ...(FULL_TESTS ? COLOR_FORMATS : ['RGB5', 'RGBA16', 'ALPHA8'])]],
    ['COLOR', 'LINEAR', [null, 'RGBA8', 'RGB8', 'RGBA16']],
    ['DEPTH', 'NEAREST', [null, 'DEPTH24_STENCIL8', 'DEPTH_COMPONENT24']],
    ['DEPTH', 'NEAREST', ['DEPTH_COMPONENT16']],
    ['STENCIL', 'NEAREST', [null, 'DEPTH24_STENCIL8', 'STENCIL_INDEX8']],
  ])('%s by %s is flipped, scaled and clipped as the model says', (buffer, filter, formats) => {
    const [gl, d] = [open(SIZE), diceFor(buffer + filter)];
    for (let round = 0; round < ROUNDS; round++) {
      const pair = [d.pick(formats), d.pick(formats)];
      if (pair[0] === null && pair[1] === null) continue;
      const [source, target] = pair.map((format) => pictureOf(gl, d, buffer, format));
      const [from, to] = anyRectangles(d, true);
      const scissor = d.chance(0.3) && { x: d.int(-1, 3), y: d.int(-1, 3), width: 4, height: 3 };
      gl.pushAttrib(gl.ALL_ATTRIB_BITS);
      if (d.chance()) obstruct(gl);
      if (scissor) gl.scissor(...Object.values(scissor));
      if (scissor) gl.enable(gl.SCISSOR_TEST);
      blit(gl, source, target, from, to, filter);
      gl.popAttrib();
      const expected = written(target, scissor, fragmentsOf(source, from, to, filter));
      // Interpolation has the precision of the coarser format, and rounds once along each axis.
      const steps = target.steps.map((own, c) => Math.min(own, source.steps[c] || own) / 2);
      const precision = filter === 'LINEAR' ? { buffer, steps } : target;
      const faults = differences(precision, read(gl, buffer, SIZE), expected);
      expect({ pair, from, to, scissor, faults }).toEqual({ pair, from, to, scissor, faults: [] });
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test.each([
    ['COLOR', 'RGBA8'],
    ['COLOR', 'RGB10_A2'],
    ['DEPTH', 'DEPTH24_STENCIL8'],
    ['DEPTH', 'DEPTH_COMPONENT16'],
    ['STENCIL', 'DEPTH24_STENCIL8'],
    ['STENCIL', 'STENCIL_INDEX8'],
  ])('%s of %s goes into samples, between them and out again', (buffer, format) => {
    const [gl, d] = [open(), diceFor(format)];
    for (let round = 0; round < ROUNDS / 10; round++) {
      const chain = [0, 4, 4, 0].map((samples) => pictureOf(gl, d, buffer, format, samples));
      const last = chain.reduce((source, target) => {
        const [from, to] = anyRectangles(d, false);
        blit(gl, source, target, from, to);
        return { ...target, pixels: written(target, null, fragmentsOf(source, from, to)) };
      });
      expect(differences(last, read(gl, buffer, SIZE), last.pixels)).toEqual([]);
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test.each([
    ['RGB5', 'RGBA16'],
    ['RGBA8', 'ALPHA8'],
    [null, 'ALPHA16'],
  ])('%s is converted to %s, from samples too', (...formats) => {
    const [gl, d] = [open(SIZE), diceFor(formats.join())];
    for (const samples of [0, 4]) {
      const source = pictureOf(gl, d, 'COLOR', formats[0], samples);
      const target = pictureOf(gl, d, 'COLOR', formats[1]);
      blit(gl, source, target, WHOLE, WHOLE);
      const expected = written(target, null, (x, y) => pixelOf(source, x, y));
      expect(differences(target, read(gl, 'COLOR', SIZE), expected)).toEqual([]);
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test.each([
    ['COLOR', 'RGBA8', 'DEPTH24_STENCIL8'],
    ['DEPTH', 'DEPTH_COMPONENT16', 'RGBA8'],
  ])('a smaller image that is not copied does not limit the source of %s', (buffer, ...formats) => {
    const [gl, d] = [open(), diceFor(buffer)];
    const [target, source] = [0, 1].map(() => pictureOf(gl, d, buffer, formats[0]));
    attach(gl, { format: formats[1], width: 3, height: 2 });
    blit(gl, source, target, WHOLE, WHOLE);
    expect(differences(target, read(gl, buffer, SIZE), source.pixels)).toEqual([]);
  });

  test('it counts no samples, and an overlap changes nothing outside its target', () => {
    const [gl, d] = [open(), diceFor('overlap')];
    const picture = pictureOf(gl, d, 'COLOR', 'RGBA8');
    gl.beginQuery(gl.SAMPLES_PASSED, 1);
    blit(gl, picture, picture, [0, 0, 5, 5], [1, 1, 6, 6]);
    gl.endQuery(gl.SAMPLES_PASSED);
    const expected = written(picture, { x: 1, y: 1, width: 5, height: 5 }, () => null);
    expect(differences(picture, read(gl, 'COLOR', SIZE), expected)).toEqual([]);
    expect([...gl.getQueryObjectuiv(1, gl.QUERY_RESULT)]).toEqual([0]);
  });
});
