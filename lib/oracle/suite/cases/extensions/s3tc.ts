import type { Draft } from '../../case';
import { clause, forRows, type Variants } from '../../clause';
import { expectTexels } from '../../expect-pixels';
import { bytes } from '../../inputs';
import { overlay, type Picture, pictureOf, sequence } from '../../model/picture';
import { blockSizeOf, decoded, S3TC_FORMATS } from '../../model/s3tc';
import type { Query, Script } from '../../script';
import { clearTo } from '../buffers';
import { coverMapped, TEXEL_FOR_PIXEL } from '../texturing/sampled-texture';
import { useNearest } from '../texturing/sampling';

/** The two ends are widened to bytes, and the steps between them rounded again. */
const SLACK = 2;

/** An encoder has a free hand, so this is a step of the coarsest field. */
const ENCODING_SLACK = 17;

const LEVEL = ['TEXTURE_2D', 0];
const INTERNAL_FORMAT: Query = ['getTexLevelParameteriv', ...LEVEL, 'TEXTURE_INTERNAL_FORMAT'];

function forFormats(body: (s: Script, format: string) => void): Variants {
  const shortName = (format: string): string => format.replace(/COMPRESSED_|S3TC_|_EXT/g, '');
  return forRows(
    Object.fromEntries(S3TC_FORMATS.map((format) => [shortName(format), format])),
    body,
  );
}

/** Arbitrary blocks, whose ends are in turn in rising and in falling order, as that picks the mode. */
function blocks(s: Script, format: string, count: number): number[] {
  return sequence(count, (at) => {
    const ends = [s.inputs.below(100), 150 + s.inputs.below(100)];
    const [first, last] = at % 2 ? ends : ends.toReversed();
    const colors = [
      s.inputs.below(256),
      first,
      s.inputs.below(256),
      last,
      0xe4,
      ...s.inputs.integers(3, 256),
    ];
    // Between them, the first three bytes of the codes hold all eight.
    const alphas = [first, last, 0x88, 0xc6, 0xfa, ...s.inputs.integers(3, 256)];
    return blockSizeOf(format) === 8 ? colors : [...alphas, ...colors];
  }).flat();
}

function load(s: Script, format: string, width: number, height: number): Picture {
  const data = blocks(s, format, Math.ceil(width / 4) * Math.ceil(height / 4));
  s.call('compressedTexImage2D', ...LEVEL, format, width, height, 0, data.length, bytes(...data));
  return decoded(format, data, width, height);
}

export function s3tcCases(): Draft[] {
  return [
    ...clause(
      's3tc/decoding',
      'Each kind of block gives its texels, in both of its modes, when it is read and when it is sampled.',
      forFormats((s, format) => {
        const { groups } = load(s, format, 8, 8);
        expectTexels(s, 'TEXTURE_2D', 0, groups, SLACK);
        useNearest(s, 'TEXTURE_2D');
        coverMapped(s, TEXEL_FOR_PIXEL);
        s.expectWindow((x, y) => groups[8 * y + x], SLACK);
      }),
    ),
    ...clause(
      's3tc/small',
      'An image smaller than a block takes a whole one, and uses its first rows and columns.',
      forFormats((s, format) => {
        expectTexels(s, 'TEXTURE_2D', 0, load(s, format, 2, 2).groups, SLACK);
        s.expectQuery(
          ['getTexLevelParameteriv', ...LEVEL, 'TEXTURE_COMPRESSED_IMAGE_SIZE'],
          [blockSizeOf(format)],
        );
        s.expectConstant(INTERNAL_FORMAT, format);
      }),
    ),
    ...clause(
      's3tc/sub-image',
      'Whole blocks can be replaced and the others stay; a part that starts within a block is refused.',
      forFormats((s, format) => {
        const base = load(s, format, 8, 8);
        const data = blocks(s, format, 1);
        const rest = [4, 4, format, data.length, bytes(...data)];
        s.call('compressedTexSubImage2D', ...LEVEL, 4, 0, ...rest);
        s.refuses(['compressedTexSubImage2D', ...LEVEL, 2, 0, ...rest], 'INVALID_OPERATION');
        s.refuses(['copyTexSubImage2D', ...LEVEL, 0, 2, 0, 0, 4, 4], 'INVALID_OPERATION');
        expectTexels(
          s,
          'TEXTURE_2D',
          0,
          overlay(base, decoded(format, data, 4, 4), 4, 0).groups,
          SLACK,
        );
      }),
    ),
    ...clause(
      's3tc/encoding',
      'Plain texels are compressed on their way in, and a block of one pure colour keeps it.',
      forFormats((s, format) => {
        const even = (side: number, color: number[]): Picture => pictureOf(side, side, () => color);
        const image = ({ groups }: Picture): ReturnType<typeof bytes> =>
          bytes(...groups.flat().map((value) => 255 * value));
        const [base, patch] = [even(8, [1, 0, 1, 1]), even(4, [0, 1, 0, 1])];
        s.call('texImage2D', ...LEVEL, format, 8, 8, 0, 'RGBA', 'UNSIGNED_BYTE', image(base));
        s.call('texSubImage2D', ...LEVEL, 0, 4, 4, 4, 'RGBA', 'UNSIGNED_BYTE', image(patch));
        s.expectQuery(
          ['getTexLevelParameteriv', ...LEVEL, 'TEXTURE_COMPRESSED_IMAGE_SIZE'],
          [4 * blockSizeOf(format)],
        );
        s.expectConstant(INTERNAL_FORMAT, format);
        expectTexels(s, 'TEXTURE_2D', 0, overlay(base, patch, 0, 4).groups, ENCODING_SLACK);
        clearTo(s, [1, 1, 0, 1]);
        s.call('copyTexImage2D', ...LEVEL, format, 0, 0, 4, 4, 0);
        s.expectConstant(INTERNAL_FORMAT, format);
        expectTexels(s, 'TEXTURE_2D', 0, even(4, [1, 1, 0, 1]).groups, ENCODING_SLACK);
      }),
    ),
    ...clause('s3tc/no-rectangles', 'A rectangle texture takes no compressed blocks.', (s) => {
      const [format] = S3TC_FORMATS;
      const block = [8, bytes(...blocks(s, format, 1))];
      load(s, format, 4, 4);
      s.call('texImage2D', 'TEXTURE_RECTANGLE', 0, 'RGB', 4, 4, 0, 'RGB', 'UNSIGNED_BYTE', null);
      s.refuses(
        ['compressedTexImage2D', 'PROXY_TEXTURE_RECTANGLE', 0, format, 4, 4, 0, ...block],
        'INVALID_ENUM',
      );
      s.refuses(
        ['compressedTexSubImage2D', 'TEXTURE_RECTANGLE', 0, 0, 0, 4, 4, format, ...block],
        'INVALID_ENUM',
        'INVALID_OPERATION',
      );
    }),
  ];
}
