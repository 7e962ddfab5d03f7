const { call, enumGroups, member, noise } = require('../calls');
const {
  DEPTH_STENCIL,
  colorLayout,
  depthLayout,
  imageData,
  indexLayout,
  sourceBox,
} = require('./images');

const CUBE_FACES = enumGroups.Texture2DTarget.filter((target) => target.includes('CUBE'));
const facesOf = (target) => (target === 'TEXTURE_CUBE_MAP' ? CUBE_FACES : [target]);
const isRectangle = (target) => target === 'TEXTURE_RECTANGLE';
const levelsOf = (target) => (isRectangle(target) ? [0] : [0, 1, 2]);
const dimensionsOf = (target) => /\dD/.exec(target)?.[0] ?? '2D';

function source(d, target, side, layout) {
  const [height, depth] = { '1D': [1, 0], '2D': [side, 0], '3D': [side, side] }[
    dimensionsOf(target)
  ];
  const pixels = imageData(d, layout.type, height, depth);
  return { ...sourceBox(d, side, side), ...layout, depth, pixels, level: 0 };
}

function formats(d, target) {
  const internalformat = d.pick(['RGBA', 'RGB', member(d, 'TextureFormat')]);
  // Mesa gives small images of it arbitrary alpha, a limit that docs/conformance.md states.
  if (internalformat === 'COMPRESSED_RGBA') return formats(d, target);
  if (internalformat.includes('S3TC') && target !== 'TEXTURE_2D') return formats(d, target);
  if (!internalformat.startsWith('DEPTH')) {
    return [internalformat, d.chance(0.9) ? colorLayout(d) : indexLayout(d, 'COLOR_INDEX')];
  }
  if (!/[12]D|RECT/.test(target)) return formats(d, target);
  return [internalformat, internalformat.includes('STENCIL') ? DEPTH_STENCIL : depthLayout(d)];
}

/** Gives every face an image, and sometimes all of its levels. */
function define(d, target) {
  const [internalformat, layout] = formats(d, target);
  const border = Number(d.chance(0.15) && !isRectangle(target));
  const sides = d.chance(0.25) && !isRectangle(target) ? [4, 2, 1] : [d.pick([2, 4, 4, 3])];
  const stem = target !== 'TEXTURE_3D' && d.chance(0.25) ? 'copyTexImage' : 'texImage';
  return sides.flatMap((side, level) =>
    facesOf(target).map((face) => {
      const given = source(d, target, side + 2 * border, layout);
      const shape = { target: face, level, border, internalformat };
      return call(d, stem + dimensionsOf(target), { ...given, ...shape });
    }),
  );
}

function replacePart(d, target) {
  const side = d.int(1, 2);
  const offset = () => d.int(0, 2 - side);
  return call(d, `(copyT|t)exSubImage${dimensionsOf(target)}`, {
    ...source(d, target, side, colorLayout(d)),
    ...{ xoffset: offset(), yoffset: offset(), zoffset: offset() },
    target: d.pick(facesOf(target)),
  });
}

const proxy = (d, target) =>
  call(d, `texImage${dimensionsOf(target)}`, {
    ...source(d, target, 4, colorLayout(d)),
    ...{ target: `PROXY_${target}`, internalformat: 'RGBA', border: 0, pixels: null },
  });

/** One block of DXT1, which only 2D takes. */
function compressed(d) {
  const DXT1 = 'COMPRESSED_RGB_S3TC_DXT1_EXT';
  const block = { level: 0, border: 0, width: 4, height: 4, depth: 1, imageSize: 8 };
  const given = {
    ...block,
    xoffset: 0,
    yoffset: 0,
    zoffset: 0,
    internalformat: DXT1,
    format: DXT1,
  };
  const make = (pattern, more) =>
    call(d, pattern, { ...given, data: noise(d, 'Uint8Array', 8, 0, 256), ...more });
  if (d.chance(0.3)) return [make('compressedTex(Sub)?Image[13]D')];
  const target = 'TEXTURE_2D';
  return [
    make('compressedTexImage2D', { target }),
    make('compressedTexSubImage2D|getCompressedTexImage', { target }),
  ];
}

const readBack = (d, target) =>
  call(d, 'getTexImage', { target: d.pick(facesOf(target)), level: 0, ...colorLayout(d) });

module.exports = { compressed, define, facesOf, levelsOf, proxy, readBack, replacePart };
