import type { Draft } from '../case';
import { type Body, clause, forEach, forRows } from '../clause';
import { floats } from '../inputs';
import {
  BASE_FORMAT_NAMES,
  COLOR_FORMATS,
  formatsOfPacked,
  PACKED_TYPES,
  PLAIN_TYPES,
} from '../model/formats';
import type { Script } from '../script';
import { colorMaps, overdrive, palette, scaleAndBias, SCATTERED, SHIFTS } from '../settings';
import { TextureScript } from '../texture-script';
import { compile } from './lists';

/** A command that fills a texture. */
export interface Fill {
  readonly dimensions: number;
  readonly copies?: true;
  /** The size of the texture of which it replaces a part. */
  readonly within?: readonly number[];
  readonly run: (texture: TextureScript) => void;
}

export const FILLS: Readonly<Record<string, Fill>> = {
  'image-1d': { dimensions: 1, run: (t) => t.upload([8]) },
  'image-2d': { dimensions: 2, run: (t) => t.upload([4, 4]) },
  'image-3d': { dimensions: 3, run: (t) => t.upload([4, 2, 2]) },
  'sub-image-1d': { dimensions: 1, within: [8], run: (t) => t.uploadPart([2], [5]) },
  'sub-image-2d': { dimensions: 2, within: [8, 4], run: (t) => t.uploadPart([2, 1], [5, 3]) },
  'sub-image-3d': {
    dimensions: 3,
    within: [4, 4, 2],
    run: (t) => t.uploadPart([1, 2, 1], [3, 2, 1]),
  },
  'copy-1d': { dimensions: 1, copies: true, run: (t) => t.copy(3, 5, [4]) },
  'copy-2d': { dimensions: 2, copies: true, run: (t) => t.copy(3, 1, [4, 4]) },
  'copy-sub-1d': {
    dimensions: 1,
    copies: true,
    within: [8],
    run: (t) => t.copyPart([2], 1, 6, [5]),
  },
  'copy-sub-2d': {
    dimensions: 2,
    copies: true,
    within: [8, 4],
    run: (t) => t.copyPart([2, 1], 1, 4, [5, 3]),
  },
  'copy-sub-3d': {
    dimensions: 3,
    copies: true,
    within: [4, 4, 2],
    run: (t) => t.copyPart([1, 2, 1], 5, 3, [3, 2]),
  },
};

/** Runs `setUp` just before the command, and expects the texels that result. */
export function filled(s: Script, { dimensions, copies, within, run }: Fill, setUp: Body): void {
  const texture = new TextureScript(s, dimensions);
  if (copies) s.paint('color');
  if (within) texture.upload(within);
  setUp(s);
  run(texture);
  texture.check();
}

function sized(base: string): string {
  return base === 'LUMINANCE_ALPHA' ? 'LUMINANCE8_ALPHA8' : `${base}8`;
}

function uploads(s: Script, pairs: readonly (readonly string[])[]): void {
  for (const [format, type] of pairs) new TextureScript(s, 2).upload([2, 2], format, type).expect();
}

export function textureCases(): Draft[] {
  return [
    ...clause(
      'texture/scale-bias',
      'Every command that fills a texture scales, biases and clamps.',
      forRows(FILLS, (s, fill) =>
        filled(s, fill, fill.dimensions === 2 ? overdrive : scaleAndBias),
      ),
    ),
    ...clause(
      'texture/color-map',
      'Every command that fills a texture obeys MAP_COLOR.',
      forRows(FILLS, (s, fill) => filled(s, fill, colorMaps)),
    ),
    ...clause(
      'texture/store-modes',
      'Uploads obey the unpack modes, the third dimension included; copies ignore them.',
      forRows(FILLS, (s, fill) =>
        filled(s, fill, () => s.store('UNPACK', { ...SCATTERED, IMAGE_HEIGHT: 5, SKIP_IMAGES: 1 })),
      ),
    ),
    ...clause(
      'texture/skips-and-transfer',
      'Rows are skipped once, whether or not the image is transferred.',
      (s) =>
        filled(s, FILLS['image-2d'], () => {
          s.store('UNPACK', { SKIP_ROWS: 1 });
          scaleAndBias(s);
        }),
    ),
    ...clause(
      'texture/sources',
      'An upload takes the formats and types that drawPixels takes for colour.',
      {
        formats: (s) =>
          uploads(
            s,
            COLOR_FORMATS.map((format) => [format, 'UNSIGNED_BYTE']),
          ),
        types: (s) =>
          uploads(
            s,
            PLAIN_TYPES.map((type) => ['RGBA', type]),
          ),
        packed: (s) =>
          uploads(
            s,
            PACKED_TYPES.flatMap((type) => formatsOfPacked(type).map((format) => [format, type])),
          ),
        swapped: (s) => {
          s.store('UNPACK', { SWAP_BYTES: 1 });
          uploads(s, [
            ['RGB', 'UNSIGNED_SHORT'],
            ['RGBA', 'FLOAT'],
            ['RGB', 'UNSIGNED_SHORT_5_6_5'],
          ]);
        },
        ...forEach(['UNSIGNED_BYTE', 'BITMAP'], (s, type) => {
          palette(s);
          s.transfer(SHIFTS.left);
          new TextureScript(s, 2).upload([4, 2], 'COLOR_INDEX', type).check();
        }),
      },
    ),
    ...clause(
      'texture/internal-formats',
      'A base format keeps only its components; luminance and intensity come from red.',
      forEach(BASE_FORMAT_NAMES, (s, base) => {
        s.paint('color');
        new TextureScript(s, 2, sized(base)).upload([2, 2]).expect();
        scaleAndBias(s);
        new TextureScript(s, 2, sized(base)).copy(1, 2, [2, 2]).check();
      }),
    ),
    ...clause(
      'texture/get-image',
      'getTexImage obeys the pack modes, and does no pixel transfer.',
      {
        'no-transfer': (s) => {
          const texture = new TextureScript(s, 2).upload([4, 2]);
          scaleAndBias(s);
          colorMaps(s);
          texture.expect();
          texture.expect('RGB', 'FLOAT');
        },
        formats: (s) => {
          const texture = new TextureScript(s, 2).upload([2, 2]);
          for (const format of ['RED', 'GREEN', 'BLUE', 'ALPHA', 'RGB', 'BGR', 'BGRA'])
            texture.expect(format);
          for (const type of PLAIN_TYPES) texture.expect('RGBA', type);
        },
        'store-modes': (s) => {
          const texture = new TextureScript(s, 3).upload([2, 2, 2]);
          s.store('PACK', { ...SCATTERED, IMAGE_HEIGHT: 3, SKIP_IMAGES: 1 });
          texture.expect('RGB');
        },
      },
    ),
    ...clause(
      'texture/other-images',
      'Pixel transfer reaches every level, and each face of a cube map.',
      forRows(
        { level: ['TEXTURE_2D', 1], face: ['TEXTURE_CUBE_MAP_NEGATIVE_Y', 0] } as const,
        (s, [target, level]) => {
          s.paint('color');
          scaleAndBias(s);
          const texture = new TextureScript(s, 2).at(target, level);
          texture.upload([4, 4]).copyPart([1, 2], 3, 4, [3, 2]).check();
        },
      ),
    ),
    ...clause(
      'texture/lists',
      'A list unpacks a texture image when compiled, and transfers it when run.',
      (s) => {
        s.store('UNPACK', SCATTERED);
        const texture = new TextureScript(s, 2);
        compile(s, 1, () => {
          scaleAndBias(s);
          texture.upload([4, 4], 'RGB').uploadPart([1, 1], [3, 2], 'BGRA', 'SHORT');
        });
        s.store('UNPACK', { SKIP_ROWS: 0, SWAP_BYTES: 1 });
        s.call('callList', 1);
        texture.check();
      },
    ),
    ...clause(
      'texture/generated-levels',
      'Generated mipmap levels come from the transferred image, and are not transferred again.',
      (s) => {
        s.call('texParameteri', 'TEXTURE_2D', 'GENERATE_MIPMAP', 1);
        s.transfer({ RED_SCALE: 0.5, GREEN_BIAS: 0.2 });
        s.call(
          'texImage2D',
          'TEXTURE_2D',
          0,
          'RGBA8',
          2,
          2,
          0,
          'RED',
          'FLOAT',
          floats(0.8, 0.8, 0.8, 0.8),
        );
        s.expectQuery(['getTexImage', 'TEXTURE_2D', 1, 'RGBA', 'FLOAT'], [0.4, 0.2, 0, 1], 1 / 255);
      },
    ),
    ...clause(
      'texture/depth',
      'Depth textures are scaled, biased and clamped as depths are.',
      forEach(['upload', 'copy'], (s, how) => {
        const depths = [0.1, 0.3, 0.6, 0.9];
        const image = [
          'DEPTH_COMPONENT',
          'FLOAT',
          { array: 'Float32Array', data: depths },
        ] as const;
        if (how === 'copy')
          s.callAll([
            ['enable', 'DEPTH_TEST'],
            ['depthFunc', 'ALWAYS'],
            ['drawPixels', 2, 2, ...image],
          ]);
        s.transfer({ DEPTH_SCALE: 1.5, DEPTH_BIAS: -0.25 });
        if (how === 'copy')
          s.call('copyTexImage2D', 'TEXTURE_2D', 0, 'DEPTH_COMPONENT24', 0, 0, 2, 2, 0);
        else s.call('texImage2D', 'TEXTURE_2D', 0, 'DEPTH_COMPONENT24', 2, 2, 0, ...image);
        s.resetTransfer();
        s.expectQuery(
          ['getTexImage', 'TEXTURE_2D', 0, 'DEPTH_COMPONENT', 'FLOAT'],
          [0, 0.2, 0.65, 1],
        );
      }),
    ),
  ];
}
