import type { Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { expectTexels } from '../../expect-pixels';
import {
  ALL_BUFFERS,
  attach,
  attachTexture,
  bindFramebuffer,
  COLOR0,
  COLOR_ONLY,
  emptyImage,
  framebuffer,
  type Images,
  NO_COLOR_BUFFER,
  painted,
  renderbuffer,
  REQUIRE_COMPLETE,
} from '../../framebuffers';
import { bytes } from '../../inputs';
import { pack } from '../../model/pack';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { box, COVER, coverAt, quad } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { coverMapped, defineLevel, TEXEL_FOR_PIXEL } from '../texturing/sampled-texture';
import { CUBE_FACES, useNearest } from '../texturing/sampling';

interface Image {
  readonly target: string;
  /** Of level 0. */
  readonly size: readonly number[];
  readonly level: number;
  readonly layer?: number;
  readonly command?: string;
}

const IMAGES: Readonly<Record<string, Image>> = {
  '1d': { target: 'TEXTURE_1D', size: [8], level: 0 },
  '1d-level': { target: 'TEXTURE_1D', size: [16], level: 2 },
  '2d': { target: 'TEXTURE_2D', size: [8, 4], level: 0 },
  '2d-level': { target: 'TEXTURE_2D', size: [8, 8], level: 1 },
  '3d': { target: 'TEXTURE_3D', size: [4, 4, 4], level: 0, layer: 2 },
  'layer-level': {
    target: 'TEXTURE_3D',
    size: [8, 4, 4],
    level: 1,
    layer: 1,
    command: 'framebufferTextureLayer',
  },
  rectangle: { target: 'TEXTURE_RECTANGLE', size: [5, 3], level: 0 },
  ...Object.fromEntries(
    CUBE_FACES.map((target) => [
      target.slice('TEXTURE_'.length),
      { target, size: [4, 4], level: 0 },
    ]),
  ),
};

/** Fills every image of a texture, draws into one, and expects a change there and nowhere else. */
function drawInto(s: Script, { target, size, level, layer, command }: Image): void {
  const isCube = CUBE_FACES.includes(target);
  const levels = level === 0 ? 1 : Math.log2(Math.max(...size)) + 1;
  s.call('bindTexture', isCube ? 'TEXTURE_CUBE_MAP' : target, 3);
  const images = (isCube ? CUBE_FACES : [target]).flatMap((face) =>
    sequence(levels, (at) => ({
      face,
      at,
      ...defineLevel(
        s,
        face,
        at,
        size.map((side) => Math.max(1, side >> at)),
      ),
    })),
  );
  s.call(...bindFramebuffer(1));
  s.call(
    command ?? `framebufferTexture${size.length}D`,
    'FRAMEBUFFER',
    COLOR0,
    ...(command ? [] : [target]),
    3,
    level,
    ...(layer ? [layer] : []),
  );
  s.callAll([...REQUIRE_COMPLETE, ['disable', 'DITHER'], ['color4f', ...FRONT]]);
  quad(s, box(1, 0, 3, 1));
  for (const image of images) {
    const [width, height = 1] = image.size;
    const start = (layer ?? 0) * width * height;
    const isDrawn = (at: number): boolean =>
      image.face === target && image.at === level && (at === start + 1 || at === start + 2);
    expectTexels(
      s,
      image.face,
      image.at,
      image.texels.map((texel, at) => (isDrawn(at) ? FRONT : texel)),
    );
  }
}

function textures(): Draft[] {
  return [
    ...clause(
      'render-target/texture',
      'Drawing changes the attached image of a texture, and no other.',
      forRows(IMAGES, drawInto),
    ),
    ...clause(
      'render-target/sampled',
      'What was drawn into a texture is sampled once its framebuffer is unbound.',
      forEach(['color', 'depth'], (s, buffer) => {
        const isDepth = buffer === 'depth';
        s.callAll([
          ['bindTexture', 'TEXTURE_2D', 3],
          emptyImage('TEXTURE_2D', isDepth ? 'DEPTH_COMPONENT24' : 'RGBA8'),
          ...framebuffer(2),
          bindFramebuffer(1),
        ]);
        s.callAll([
          attachTexture(isDepth ? 'DEPTH_ATTACHMENT' : COLOR0, 3),
          ...(isDepth ? NO_COLOR_BUFFER : []),
          ...REQUIRE_COMPLETE,
        ]);
        // The second round finds a texture that has been sampled before.
        for (let round = 0; round < 2; round++) {
          s.callAll([bindFramebuffer(1), ['disable', 'TEXTURE_2D']]);
          const drawn = painted(s, buffer);
          s.call(...bindFramebuffer(2));
          useNearest(s, 'TEXTURE_2D');
          coverMapped(s, TEXEL_FOR_PIXEL);
          s.expectWindow((x, y) =>
            isDepth ? [...sequence(3, () => drawn(x, y)[0]), 1] : drawn(x, y),
          );
        }
      }),
    ),
    ...clause(
      'render-target/changed-texture',
      'A framebuffer follows the uploads to its texture, and its new size.',
      (s) => {
        s.callAll([
          ['bindTexture', 'TEXTURE_2D', 3],
          emptyImage('TEXTURE_2D', 'RGBA', { width: 2, height: 2 }),
          bindFramebuffer(1),
          attachTexture(COLOR0, 3),
          ...REQUIRE_COMPLETE,
        ]);
        clearTo(s, FRONT);
        const { texels } = defineLevel(s, 'TEXTURE_2D', 0, [8, 8]);
        s.expectWindow((x, y) => texels[8 * y + x]);
        s.call(
          'texSubImage2D',
          'TEXTURE_2D',
          0,
          6,
          5,
          1,
          1,
          'RGBA',
          'UNSIGNED_BYTE',
          bytes(0, 102, 255, 204),
        );
        s.expectWindow((x, y) => (x === 6 && y === 5 ? BACK : texels[8 * y + x]));
      },
    ),
  ];
}

/** The bits that each format asks for, of red, green, blue and alpha. */
const COLOR_BITS: Readonly<Record<string, readonly number[]>> = {
  R3_G3_B2: [3, 3, 2],
  RGB5: [5, 5, 5],
  RGB8: [8, 8, 8],
  RGB10: [10, 10, 10],
  RGB16: [16, 16, 16],
  RGBA2: [2, 2, 2, 2],
  RGBA4: [4, 4, 4, 4],
  RGB5_A1: [5, 5, 5, 1],
  RGB10_A2: [10, 10, 10, 2],
  RGBA12: [12, 12, 12, 12],
  RGBA16: [16, 16, 16, 16],
  ALPHA8: [0, 0, 0, 8],
};

/** Values are kept to a step of the format, which for the deep ones is finer than a byte. */
function keepsColors(s: Script, format: string): void {
  const bits = COLOR_BITS[format];
  s.callAll([...framebuffer(1, { [COLOR0]: format }), ['disable', 'DITHER']]);
  for (const [at, name] of ['RED', 'GREEN', 'BLUE', 'ALPHA'].entries())
    if (bits[at]) s.requiresAtLeast(['getIntegerv', `${name}_BITS`], [bits[at]]);
  s.draw(8, 8, 'RGBA', 'UNSIGNED_SHORT');
  s.moveTo(3, 4);
  s.call('copyPixels', 1, 2, 4, 3, 'COLOR');
  const { groups } = s.model.surface.read('color', 0, 0, 8, 8);
  for (const [at, name] of ['RED', 'GREEN', 'BLUE', 'ALPHA'].entries()) {
    if (bits[at] === 0) continue;
    const stored = groups.map((group) => [bits[at] ? group[at] : 1]);
    const shape = { width: 8, height: 8, format: name, type: 'FLOAT' };
    const precision = 1e-4 + (bits[at] ? 1 / (2 ** bits[at] - 1) : 0);
    s.call(
      'readPixels',
      0,
      0,
      8,
      8,
      name,
      'FLOAT',
      pack(stored, shape, s.model.state.modes('PACK'), { precision }),
    );
  }
}

const DEPTH_IMAGES: Readonly<Record<string, Images>> = {
  'depth-16': { DEPTH_ATTACHMENT: 'DEPTH_COMPONENT16' },
  'depth-32': { DEPTH_ATTACHMENT: 'DEPTH_COMPONENT32' },
  'depth-of-both': { DEPTH_ATTACHMENT: 'DEPTH24_STENCIL8' },
  stencil: { STENCIL_ATTACHMENT: 'STENCIL_INDEX8' },
  'stencil-of-both': { STENCIL_ATTACHMENT: 'DEPTH24_STENCIL8' },
};

function formats(): Draft[] {
  return [
    ...clause(
      'render-target/color-format',
      'Pixels are drawn, copied and read to the precision of the format; a missing alpha reads as 1.',
      forEach(Object.keys(COLOR_BITS), keepsColors),
    ),
    ...clause(
      'render-target/no-colors',
      'A framebuffer with only depths or only stencil values can be drawn to, copied and read.',
      forRows(DEPTH_IMAGES, (s, images) => {
        const buffer = 'DEPTH_ATTACHMENT' in images ? 'depth' : 'stencil';
        s.callAll(framebuffer(1, images));
        s.requiresAtLeast(
          ['getIntegerv', `${buffer.toUpperCase()}_BITS`],
          [buffer === 'depth' ? 16 : 8],
        );
        s.paint(buffer);
        s.call('enable', 'DEPTH_TEST');
        s.moveTo(3, 4);
        s.call('copyPixels', 1, 2, 4, 3, buffer.toUpperCase());
        s.check(buffer);
        s.refuses(
          ['copyPixels', 0, 0, 1, 1, buffer === 'depth' ? 'STENCIL' : 'DEPTH'],
          'INVALID_OPERATION',
        );
      }),
    ),
    ...clause(
      'render-target/tests',
      'The depth and stencil tests use the attached images, and pass where there is none.',
      forRows({ both: ALL_BUFFERS, neither: COLOR_ONLY }, (s, images) => {
        s.callAll([
          ...framebuffer(1, images),
          ['clearDepth', 0.5],
          ['clearStencil', 1],
          ['clear', 'DEPTH_BUFFER_BIT'],
          ['clear', 'STENCIL_BUFFER_BIT'],
        ]);
        clearTo(s, BACK);
        s.callAll([
          ['enable', 'DEPTH_TEST'],
          ['enable', 'STENCIL_TEST'],
          ['stencilFunc', 'NEVER', 0, 255],
          ['stencilOp', 'ZERO', 'KEEP', 'KEEP'],
          ['color4f', ...BACK],
        ]);
        quad(s, box(0, 0, 3, 8));
        s.callAll([
          ['stencilFunc', 'EQUAL', 1, 255],
          ['stencilOp', 'KEEP', 'KEEP', 'KEEP'],
        ]);
        quad(s, box(0, 0, 8, 2), 0.1);
        s.call('color4f', ...FRONT);
        coverAt(s, -0.5);
        s.expectWindow((x, y) => (images === COLOR_ONLY || (x >= 3 && y >= 2) ? FRONT : BACK));
      }),
    ),
    ...clause(
      'render-target/sizes',
      'Images of different sizes can be used together, in the part that all of them have.',
      (s) => {
        s.callAll([
          ...framebuffer(1),
          ...renderbuffer(2, 'DEPTH_COMPONENT24', { width: 5, height: 11 }),
          attach('DEPTH_ATTACHMENT', 2),
          ...REQUIRE_COMPLETE,
        ]);
        s.callAll([['color4f', ...FRONT], COVER, attach('DEPTH_ATTACHMENT', 0)]);
        s.expectWindow((x) => (x < 5 ? FRONT : undefined));
      },
    ),
  ];
}

export function renderTargetCases(): Draft[] {
  return [...textures(), ...formats()];
}
