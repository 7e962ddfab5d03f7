import type { Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { bytes } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { coverMapped } from './sampled-texture';
import { CUBE_FACES, useNearest } from './sampling';

/** OpenGL 1.5 has no compressed format of its own. This is the commonest, DXT1 without alpha. */
const DXT1 = 0x83f0;
const S3TC = { extension: 'GL_EXT_texture_compression_s3tc' };

/** A block whose sixteen texels have one colour, given as 5, 6 and 5 bits. */
const blockOf = (color: number): number[] => [color & 255, color >> 8, 0, 0, 0, 0, 0, 0];

/** Gives an image of four by four blocks, changes three by two of them, and returns the colours. */
function load(s: Script, target: string, level: number): number[] {
  const colors = s.inputs.integers(16, 2 ** 16);
  const patch = s.inputs.integers(6, 2 ** 16);
  const data = (list: number[]): ReturnType<typeof bytes> => bytes(...list.flatMap(blockOf), 0);
  s.call('compressedTexImage2D', target, level, DXT1, 16, 16, 0, 128, data(colors));
  s.call('compressedTexSubImage2D', target, level, 4, 8, 12, 8, DXT1, 48, data(patch));
  return colors.map((color, at) =>
    at % 4 > 0 && at >= 8 ? patch[3 * ((at >> 2) - 2) + (at % 4) - 1] : color,
  );
}

export function compressedCases(): Draft[] {
  return [
    ...clause(
      'compressed/stored',
      'Compressed blocks are stored, replaced in part and read back as they were given.',
      forRows({ '2d': ['TEXTURE_2D'], cube: CUBE_FACES }, (s, targets) => {
        const images = targets.flatMap((target) =>
          (target === 'TEXTURE_2D' ? [0, 2] : [0]).map((level) => ({
            target,
            level,
            colors: load(s, target, level),
          })),
        );
        for (const { target, level, colors } of images) {
          const expect = [...colors.flatMap(blockOf), 90];
          s.call('getCompressedTexImage', target, level, {
            out: 'Uint8Array',
            fill: 90,
            expect,
            tolerance: 0,
          });
        }
      }),
      S3TC,
    ),
    ...clause(
      'compressed/queries',
      'A level says whether it is compressed, and in how many bytes; so a proxy says if it would fit.',
      (s) => {
        load(s, 'TEXTURE_2D', 0);
        s.call('texImage2D', 'TEXTURE_2D', 1, 'RGBA', 1, 1, 0, 'RGBA', 'UNSIGNED_BYTE', null);
        for (const getter of ['getTexLevelParameteriv', 'getTexLevelParameterfv']) {
          s.expectQuery([getter, 'TEXTURE_2D', 0, 'TEXTURE_COMPRESSED'], [1]);
          s.expectQuery([getter, 'TEXTURE_2D', 1, 'TEXTURE_COMPRESSED'], [0]);
          s.expectQuery([getter, 'TEXTURE_2D', 0, 'TEXTURE_COMPRESSED_IMAGE_SIZE'], [128]);
        }
        for (const proxy of ['PROXY_TEXTURE_2D', 'PROXY_TEXTURE_CUBE_MAP']) {
          s.call(
            'compressedTexImage2D',
            proxy,
            0,
            DXT1,
            8,
            8,
            0,
            32,
            bytes(...sequence(32, () => 0)),
          );
          s.expectQuery(['getTexLevelParameteriv', proxy, 0, 'TEXTURE_WIDTH'], [8]);
        }
      },
      S3TC,
    ),
    ...clause(
      'compressed/applied',
      'A compressed texture is sampled as any other is.',
      (s) => {
        const colors = load(s, 'TEXTURE_2D', 0);
        useNearest(s, 'TEXTURE_2D');
        coverMapped(s, [
          [0.02, 1 / 8, 0],
          [0.02, 0, 1 / 8],
        ]);
        s.expectWindow((x, y) => {
          const color = colors[4 * (y >> 1) + (x >> 1)];
          return [(color >> 11) / 31, ((color >> 5) & 63) / 63, (color & 31) / 31, 1];
        }, 2);
      },
      S3TC,
    ),
  ];
}
