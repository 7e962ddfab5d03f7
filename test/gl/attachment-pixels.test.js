/** readPixels, drawPixels and copyPixels on each format that can be attached. */
const { onSampledBackends } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');
const images = require('./support/attachments');
const model = require('./support/pixel-model');
const { diceFor } = require('./support/seeded');

const { COLOR_FORMATS, DEPTH_FORMATS, PIXEL_FORMATS, STENCIL_FORMATS } = images;
const { buffersOf, framebufferOf, paint, read } = images;
const SIZE = { width: 7, height: 6 };
const ROUNDS = FULL_TESTS ? 12 : 2;
const HOLDERS = [
  { holder: 'RENDERBUFFER' },
  { holder: 'TEXTURE_2D' },
  { holder: 'TEXTURE_2D', level: 1 },
  { holder: 'TEXTURE_RECTANGLE' },
  { holder: 'TEXTURE_3D' },
].slice(0, FULL_TESTS ? undefined : 2);
const FORMATS = [...COLOR_FORMATS, ...DEPTH_FORMATS, ...STENCIL_FORMATS];

function holdersOf(format) {
  if (STENCIL_FORMATS.includes(format)) return HOLDERS.slice(0, 1);
  return HOLDERS.filter(({ holder }) => holder !== 'TEXTURE_3D' || COLOR_FORMATS.includes(format));
}

const anyBox = (d) => ({
  x: d.int(-2, 3),
  y: d.int(-2, 3),
  width: d.int(3, 8),
  height: d.int(3, 8),
});

/** Sets where a rectangle lands. Eighths keep its edges off the centres of pixels. */
function place(gl, d) {
  const zoom = [0, 1].map(() => d.pick([1, 1, 1, -1, 2, 0.5, -1.5]));
  const position = zoom.map((factor) => (factor > 0 ? d.int(-2, 3) : d.int(4, 8)) + 0.125);
  const scissor = d.chance(0.3) ? anyBox(d) : undefined;
  gl.pixelZoom(...zoom);
  gl.windowPos2f(...position);
  if (scissor) gl.scissor(...Object.values(scissor));
  if (scissor) gl.enable(gl.SCISSOR_TEST);
  return { zoom, position, scissor };
}

/** Has `draw` write the pixels of `sourceAt` to `target`, under a random transfer and placement. */
function checkWrite(gl, d, target, { width, height }, sourceAt, draw) {
  const transfer = model.anyTransfer(d, target.buffer);
  const { zoom, position, scissor } = place(gl, d);
  model.withTransfer(gl, transfer, draw);
  const fragments = model.zoomed({ width, height }, position, zoom, (column, row) => {
    const pixel = sourceAt(column, row);
    return pixel && transfer.apply(pixel);
  });
  gl.disable(gl.SCISSOR_TEST);
  const [drawn] = gl.getIntegerv(gl.DRAW_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, drawn);
  target.resolve?.();
  const expected = model.written(target, scissor, fragments);
  return model.differences(target, read(gl, target.buffer, target), expected);
}

function checkRead(gl, d, picture) {
  const [box, transfer] = [anyBox(d), model.anyTransfer(d, picture.buffer)];
  const found = model.withTransfer(gl, transfer, () => read(gl, picture.buffer, box));
  const expected = model.gridOf(box, (column, row) => {
    const pixel = model.pixelOf(picture, box.x + column, box.y + row);
    return pixel && transfer.apply(pixel);
  });
  // A colour is read as it is stored, however few bits it has.
  const precision = picture.buffer === 'COLOR' ? { steps: [0, 0, 0, 0] } : picture;
  return model.differences(precision, found, expected);
}

function checkDraw(gl, d, target) {
  const { width, height } = anyBox(d);
  const anyValue = () => (target.buffer === 'STENCIL' ? d.int(0, 300) : Math.fround(d.real()));
  const pixels = model.gridOf({ width, height }, () => target.steps.map(anyValue));
  const layout = [gl[PIXEL_FORMATS[target.buffer]], gl.FLOAT];
  const sourceAt = (column, row) => pixels[row * width + column];
  return checkWrite(gl, d, target, { width, height }, sourceAt, () =>
    gl.drawPixels(width, height, ...layout, Float32Array.from(pixels.flat())),
  );
}

function checkCopy(gl, d, target, source = target) {
  const box = anyBox(d);
  const sourceAt = (column, row) => model.pixelOf(source, box.x + column, box.y + row);
  return checkWrite(gl, d, target, box, sourceAt, () =>
    gl.copyPixels(...Object.values(box), gl[target.buffer]),
  );
}

onSampledBackends('pixels of framebuffer objects', (open) => {
  /** Depths are written only by a test that passes. */
  function openForDepths(options) {
    const gl = open(options);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.ALWAYS);
    return gl;
  }

  test.each(FORMATS)('%s is read, drawn and copied onto itself as the model says', (format) => {
    const [gl, d] = [openForDepths(), diceFor(format)];
    for (const holder of holdersOf(format)) {
      framebufferOf(gl, { format, ...holder, ...SIZE });
      for (const buffer of buffersOf(format)) {
        for (let round = 0; round < ROUNDS; round++) {
          for (const check of [checkRead, checkDraw, checkCopy]) {
            const faults = check(gl, d, paint(gl, d, buffer, SIZE));
            expect(
              faults.map((fault) => `${check.name}, ${Object.values(holder)}: ${fault}`),
            ).toEqual([]);
          }
        }
      }
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  const SAMPLED = FULL_TESTS ? FORMATS : ['RGBA8', 'DEPTH24_STENCIL8'];

  test.each(SAMPLED)('%s is drawn and copied to all samples of a pixel', (format) => {
    const [gl, d] = [openForDepths(), diceFor(format)];
    gl.disable(gl.MULTISAMPLE);
    const [plain, sampled] = [0, 4].map((samples) =>
      framebufferOf(gl, { format, samples, ...SIZE }),
    );
    for (const buffer of buffersOf(format)) {
      const resolve = () => {
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, plain);
        gl.blitFramebuffer(0, 0, 7, 6, 0, 0, 7, 6, gl[`${buffer}_BUFFER_BIT`], gl.NEAREST);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, plain);
      };
      for (const check of [checkDraw, checkCopy]) {
        gl.bindFramebuffer(gl.FRAMEBUFFER, plain);
        const source = paint(gl, d, buffer, SIZE);
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, sampled);
        expect(check(gl, d, { ...paint(gl, d, buffer, SIZE), resolve }, source)).toEqual([]);
      }
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  const BLENDED = FULL_TESTS ? COLOR_FORMATS : ['RGB5', 'RGB16', 'ALPHA8', 'RGB10_A2'];

  test.each(BLENDED)('fragments are blended with the alpha of %s, and masked', (format) => {
    const [gl, d] = [open(), diceFor(format)];
    for (const holder of holdersOf(format)) {
      framebufferOf(gl, { format, ...holder, ...SIZE });
      const picture = paint(gl, d, 'COLOR', SIZE);
      gl.pushAttrib(gl.COLOR_BUFFER_BIT);
      gl.enable(gl.BLEND);
      gl.blendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ZERO);
      gl.colorMask(true, false, true, true);
      gl.windowPos2i(0, 0);
      gl.drawPixels(7, 6, gl.RGBA, gl.FLOAT, new Float32Array(4 * 7 * 6).fill(1));
      gl.popAttrib();
      const expected = model.written(picture, null, (x, y) => {
        const [, green, , alpha] = model.pixelOf(picture, x, y);
        return [1 - alpha, green, 1 - alpha, 1 - alpha];
      });
      expect(model.differences(picture, read(gl, 'COLOR', SIZE), expected)).toEqual([]);
    }
  });

  test.each(['COLOR', 'DEPTH', 'STENCIL'])('%s is copied between formats and sizes', (buffer) => {
    const [gl, d] = [openForDepths({ width: 5, height: 9 }), diceFor(buffer)];
    const formats = FORMATS.filter((format) => buffersOf(format).includes(buffer));
    const anyPicture = () => {
      const [format, isOwn] = [d.pick(formats), d.chance(0.25)];
      const size = isOwn ? gl : { width: d.int(4, 9), height: d.int(4, 9) };
      const name = isOwn ? 0 : framebufferOf(gl, { format, ...size });
      gl.bindFramebuffer(gl.FRAMEBUFFER, name);
      return { name, ...paint(gl, d, buffer, size) };
    };
    for (let round = 0; round < 5 * ROUNDS; round++) {
      const [source, target] = [anyPicture(), anyPicture()];
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.name);
      expect(checkCopy(gl, d, target, source.name === target.name ? target : source)).toEqual([]);
    }
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test.each([
    ['COLOR', 'RGBA8', 'DEPTH24_STENCIL8'],
    ['DEPTH', 'DEPTH_COMPONENT16', 'RGBA8'],
    ['STENCIL', 'DEPTH24_STENCIL8', 'RGBA8'],
  ])('all of %s is read, though another image is smaller', (buffer, format, other) => {
    const [gl, d] = [open(), diceFor(buffer)];
    framebufferOf(gl, { format, ...SIZE });
    const picture = paint(gl, d, buffer, SIZE);
    images.attach(gl, { format: other, width: 3, height: 2 });
    gl.readBuffer(gl.COLOR_ATTACHMENT0);
    expect(model.differences(picture, read(gl, buffer, SIZE), picture.pixels)).toEqual([]);
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test('all of a depth image is copied to a texture, though another image is smaller', () => {
    const [gl, d] = [open(), diceFor('texture')];
    framebufferOf(gl, { format: 'DEPTH_COMPONENT16', holder: 'TEXTURE_2D', ...SIZE });
    const picture = paint(gl, d, 'DEPTH', SIZE);
    images.attach(gl, { format: 'RGBA8', width: 3, height: 2 });
    gl.bindTexture(gl.TEXTURE_2D, 0);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT16, 0, 0, 7, 6, 0);
    const depths = [...gl.getTexImage(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, gl.FLOAT)];
    const found = depths.map((depth) => [depth]);
    expect(model.differences(picture, found, picture.pixels)).toEqual([]);
  });

  test('packed depths and stencil values are drawn, copied and read to the last bit', () => {
    const [gl, d] = [open(), diceFor('packed')];
    framebufferOf(gl, { format: 'DEPTH24_STENCIL8', width: 64, height: 2 });
    const values = Uint32Array.from(
      { length: 64 },
      () => d.int(0, 65535) * 65536 + d.int(0, 65535),
    );
    values.set([0, 0xffffffff, 0xfffffe01, 0x1ff, 0x80000000, 0x7fffff00]);
    const layout = [gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8];
    gl.windowPos2i(0, 0);
    gl.drawPixels(64, 1, ...layout, values);
    gl.windowPos2i(0, 1);
    gl.copyPixels(0, 0, 64, 1, gl.DEPTH_STENCIL);
    expect([...gl.readPixels(0, 0, 64, 2, ...layout)]).toEqual([...values, ...values]);
  });

  test('a framebuffer that is incomplete, multisampled or without the buffer gives its error', () => {
    const gl = open();
    const errors = () =>
      [
        () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE),
        () => gl.copyPixels(0, 0, 1, 1, gl.COLOR),
        () => gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4)),
        () => gl.copyPixels(0, 0, 1, 1, gl.STENCIL),
      ].map((call) => (call(), gl.getError()));
    const { INVALID_OPERATION: WRONG, NO_ERROR: NONE } = gl;
    gl.bindFramebufferEXT(gl.FRAMEBUFFER, 99);
    expect(errors()).toEqual(Array(4).fill(gl.INVALID_FRAMEBUFFER_OPERATION));
    framebufferOf(gl, { format: 'RGBA8', samples: 4, ...SIZE });
    expect(errors()).toEqual([WRONG, WRONG, NONE, WRONG]);
    framebufferOf(gl, { format: 'STENCIL_INDEX8', ...SIZE });
    expect(errors()).toEqual([WRONG, WRONG, NONE, NONE]);
  });
});
