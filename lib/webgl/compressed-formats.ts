import { GL } from '../generated/webgl/constants';
import type { Format } from './formats';
import type { State } from './state';

export interface CompressedFormat extends Format {
  /** As the program names it. */
  readonly internalFormat: number;
  readonly extension: string;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly blockBytes: number;
  /** Whether the sides of the first level must be whole blocks. */
  readonly needsWholeBlocks: boolean;
}

/** Formats with consecutive values. */
function run(
  extension: string,
  first: number,
  sizes: readonly number[],
  needsWholeBlocks = true,
): CompressedFormat[] {
  return sizes.map((blockBytes, at) => ({
    name: first + at,
    internalFormat: first + at,
    base: GL.NONE,
    kind: 'compressed',
    types: [],
    rendering: [],
    extension,
    blockWidth: 4,
    blockHeight: 4,
    blockBytes,
    needsWholeBlocks,
  }));
}

const ASTC_BLOCKS = '4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12'.split(' ');
const astc = (first: number): CompressedFormat[] =>
  run(
    'WEBGL_compressed_texture_astc',
    first,
    ASTC_BLOCKS.map(() => 16),
    false,
  ).map((row, at) => {
    const [blockWidth, blockHeight] = ASTC_BLOCKS[at].split('x').map(Number);
    return { ...row, blockWidth, blockHeight };
  });

const ALL: readonly CompressedFormat[] = [
  ...run('WEBGL_compressed_texture_s3tc', GL.COMPRESSED_RGB_S3TC_DXT1_EXT, [8, 8, 16, 16]),
  ...run('WEBGL_compressed_texture_s3tc_srgb', GL.COMPRESSED_SRGB_S3TC_DXT1_EXT, [8, 8, 16, 16]),
  ...run('EXT_texture_compression_rgtc', GL.COMPRESSED_RED_RGTC1_EXT, [8, 8, 16, 16]),
  ...run('EXT_texture_compression_bptc', GL.COMPRESSED_RGBA_BPTC_UNORM_EXT, [16, 16, 16, 16]),
  ...run(
    'WEBGL_compressed_texture_etc',
    GL.COMPRESSED_R11_EAC,
    [8, 8, 16, 16, 8, 8, 8, 8, 16, 16],
    false,
  ),
  // ETC2 reads every block of ETC1.
  ...run('WEBGL_compressed_texture_etc1', GL.COMPRESSED_RGB_ETC1_WEBGL, [8], false).map((row) => ({
    ...row,
    name: GL.COMPRESSED_RGB8_ETC2,
  })),
  ...astc(GL.COMPRESSED_RGBA_ASTC_4x4_KHR),
  ...astc(GL.COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR),
];

export const compressedFormats = (state: State): CompressedFormat[] =>
  ALL.filter(({ extension }) => state.has(extension));

export function compressedFormat(
  state: State,
  internalFormat: number,
): CompressedFormat | undefined {
  return compressedFormats(state).find((row) => row.internalFormat === internalFormat);
}
