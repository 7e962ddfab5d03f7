/** Makes framebuffer objects, and fills them without the pixel commands that are under test. */

const words = (text) => text.trim().split(/\s+/);

const COLOR_FORMATS = words(`ALPHA ALPHA4 ALPHA8 ALPHA12 ALPHA16 RGB R3_G3_B2 RGB4 RGB5 RGB8 RGB10
  RGB12 RGB16 RGBA RGBA2 RGBA4 RGB5_A1 RGBA8 RGB10_A2 RGBA12 RGBA16`);
const DEPTH_FORMATS = words(`DEPTH_COMPONENT DEPTH_COMPONENT16 DEPTH_COMPONENT24 DEPTH_COMPONENT32
  DEPTH_STENCIL DEPTH24_STENCIL8`);
const STENCIL_FORMATS = words(`STENCIL_INDEX STENCIL_INDEX1 STENCIL_INDEX4 STENCIL_INDEX8
  STENCIL_INDEX16`);

/** What `copyPixels` calls the buffers that an image of this format is. */
function buffersOf(format) {
  if (!/DEPTH|STENCIL/.test(format)) return ['COLOR'];
  return ['DEPTH', 'STENCIL'].filter((buffer) => format.includes(buffer));
}

/** Gives the bound draw framebuffer an image. `holder` is RENDERBUFFER or a texture target. */
function attach(gl, { format, width, height, holder = 'RENDERBUFFER', samples = 0, level = 0 }) {
  const buffers = buffersOf(format);
  const point = gl[`${buffers.join('_')}_ATTACHMENT`] ?? gl.COLOR_ATTACHMENT0;
  if (holder === 'RENDERBUFFER') {
    const [name] = gl.genRenderbuffers(1);
    gl.bindRenderbuffer(gl.RENDERBUFFER, name);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, gl[format], width, height);
    gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, point, gl.RENDERBUFFER, name);
    return name;
  }
  const [name] = gl.genTextures(1);
  const layout = [buffers[0] === 'COLOR' ? gl.RGBA : gl.DEPTH_COMPONENT, gl.FLOAT];
  gl.bindTexture(gl[holder], name);
  if (holder === 'TEXTURE_3D') {
    gl.texImage3D(gl[holder], 0, gl[format], width, height, 3, 0, ...layout, null);
    gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, point, name, 0, 2);
    return name;
  }
  gl.texImage2D(gl[holder], 0, gl[format], width << level, height << level, 0, ...layout, null);
  if (level > 0) gl.texImage2D(gl[holder], level, gl[format], width, height, 0, ...layout, null);
  if (level > 0) gl.texParameteri(gl[holder], gl.TEXTURE_MAX_LEVEL, level);
  gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, point, gl[holder], name, level);
  return name;
}

/** Binds a new framebuffer object with these images, and returns its name. */
function framebufferOf(gl, ...images) {
  const [name] = gl.genFramebuffers(1);
  gl.bindFramebuffer(gl.FRAMEBUFFER, name);
  for (const image of images) attach(gl, image);
  if (!images.some(({ format }) => COLOR_FORMATS.includes(format))) {
    gl.drawBuffer(gl.NONE);
    gl.readBuffer(gl.NONE);
  }
  expect(gl.checkFramebufferStatus(gl.FRAMEBUFFER)).toBe(gl.FRAMEBUFFER_COMPLETE);
  return name;
}

/** The greatest stored value of each component, or 0 for one that the draw framebuffer lacks. */
function stepsOf(gl, buffer) {
  const components = buffer === 'COLOR' ? words('RED GREEN BLUE ALPHA') : [buffer];
  return components.map((name) => 2 ** gl.getIntegerv(gl[`${name}_BITS`])[0] - 1);
}

/** Clears each pixel of the draw framebuffer to a value that it can hold, and returns those. */
function paint(gl, d, buffer, { width, height }) {
  const steps = stepsOf(gl, buffer);
  const anyValue = (most, c) => {
    if (buffer === 'STENCIL') return d.int(0, most);
    // Section 4.3.2: a missing alpha is read as 1, and any other component as 0.
    return most === 0 ? Number(c === 3) : Math.round(d.int(0, 9973) * (most / 9973)) / most;
  };
  const clearTo = { COLOR: 'clearColor', DEPTH: 'clearDepth', STENCIL: 'clearStencil' }[buffer];
  gl.enable(gl.SCISSOR_TEST);
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const value = steps.map(anyValue);
    gl.scissor(at % width, Math.floor(at / width), 1, 1);
    gl[clearTo](...value);
    gl.clear(gl[`${buffer}_BUFFER_BIT`]);
    return value;
  });
  gl.disable(gl.SCISSOR_TEST);
  return { buffer, width, height, steps, pixels };
}

const PIXEL_FORMATS = { COLOR: 'RGBA', DEPTH: 'DEPTH_COMPONENT', STENCIL: 'STENCIL_INDEX' };

/** A rectangle of the read framebuffer, as a list of pixels. */
function read(gl, buffer, { x = 0, y = 0, width, height }) {
  const values = gl.readPixels(x, y, width, height, gl[PIXEL_FORMATS[buffer]], gl.FLOAT);
  const count = values.length / (width * height);
  return Array.from({ length: width * height }, (_, at) => [
    ...values.subarray(count * at, count * (at + 1)),
  ]);
}

module.exports = {
  COLOR_FORMATS,
  DEPTH_FORMATS,
  PIXEL_FORMATS,
  STENCIL_FORMATS,
  attach,
  buffersOf,
  framebufferOf,
  paint,
  read,
};
