const { call, enumGroups, member, noise } = require('../calls');
const { colorLayout, depthLayout, imageData, indexLayout, sourceBox } = require('./images');

const CUBE_FACES = enumGroups.Texture2DTarget.filter((target) => target.includes('CUBE'));
const facesOf = (target) => (target === 'TEXTURE_CUBE_MAP' ? CUBE_FACES : [target]);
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
  if (!internalformat.startsWith('DEPTH')) {
    return [internalformat, d.chance(0.9) ? colorLayout(d) : indexLayout(d, 'COLOR_INDEX')];
  }
  return /[12]D/.test(target) ? [internalformat, depthLayout(d)] : formats(d, target);
}

/** Gives every face an image, and sometimes all of its levels. */
function define(d, target) {
  const [internalformat, layout] = formats(d, target);
  const border = Number(d.chance(0.15));
  const sides = d.chance(0.25) ? [4, 2, 1] : [d.pick([2, 4, 4, 3])];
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

/** OpenGL 1.5 names no specific format, so this borrows one block of DXT1. Only 2D takes it. */
function compressed(d) {
  const DXT1 = 0x83f0;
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

module.exports = { compressed, define, facesOf, proxy, readBack, replacePart };
