const { translateShader } = require('../../dist/webgl/glsl');

/** The least that OpenGL ES 3.0 allows. */
const LIMITS = {
  MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
  MAX_DRAW_BUFFERS: 4,
  MAX_FRAGMENT_INPUT_COMPONENTS: 60,
  MAX_FRAGMENT_UNIFORM_VECTORS: 224,
  MAX_PROGRAM_TEXEL_OFFSET: 7,
  MAX_TEXTURE_IMAGE_UNITS: 16,
  MAX_VARYING_VECTORS: 15,
  MAX_VERTEX_ATTRIBS: 16,
  MAX_VERTEX_OUTPUT_COMPONENTS: 64,
  MAX_VERTEX_TEXTURE_IMAGE_UNITS: 16,
  MAX_VERTEX_UNIFORM_VECTORS: 256,
  MIN_PROGRAM_TEXEL_OFFSET: -8,
};

function translate(source, { stage = 'vertex', version = 1, extensions = [] } = {}) {
  return translateShader(source, {
    stage,
    version,
    extensions: new Set(extensions),
    limits: LIMITS,
  });
}

const main = (body = '') => `void main() { ${body} }`;
const translate300 = (source, stage) =>
  translate(`#version 300 es\n${source}`, { stage, version: 2 });
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

module.exports = { main, repeat, translate, translate300 };
