/** OpenGL 1.5 has no specific compressed format, so the cases that need one take S3TC's first. */
import type { Step } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  alsoEarning,
  eachOf,
  integers,
  invalidEnum,
  invalidOperation,
  invalidValue,
  negative,
  unknownEnum,
} from '../../pages/phrases';
import {
  BORDER,
  byName,
  DEFINED_SIDE,
  definition,
  imageGets,
  LEVEL,
  LINE,
  NO_IMAGE,
  NOT_SQUARE,
  offsetTexts,
  PLANE,
  type Shape,
  sideTexts,
  TEXTURE_TARGET,
  VOLUME,
  WRONG_LEVEL,
  WRONG_LEVEL_OF_IMAGE,
} from './texture-shapes';

const S3TC = 'GL_EXT_texture_compression_s3tc';
const DXT1 = 'COMPRESSED_RGB_S3TC_DXT1_EXT';
const BLOCK = { width: 4, height: 4, imageSize: 8 };
const ONE_BLOCK: Step[] = [
  ['compressedTexImage2D', 'TEXTURE_2D', 0, DXT1, 4, 4, 0, 8, { length: 8 }],
];
const GENERIC = ['ALPHA', 'LUMINANCE', 'LUMINANCE_ALPHA', 'INTENSITY', 'RGB', 'RGBA'].map(
  (name) => `COMPRESSED_${name}`,
);

const SPECIFIC =
  'A specific compressed format, as `COMPRESSED_TEXTURE_FORMATS` lists them or ' +
  '`TEXTURE_INTERNAL_FORMAT` gives them. The generic `COMPRESSED_*` names are not ' +
  'accepted.';
const AS_IT_IS =
  'The bytes are taken as they are: storage modes and pixel transfer play no part, and ' +
  'badly encoded data has no defined result. Formats come from extensions, each of which ' +
  'may refuse some shapes, borders or regions with `INVALID_OPERATION`.';
const IMAGE_SIZE = 'Bytes of compressed data.';
const WRONG_SIZE = '`imageSize` is not what the format needs for that size';
const GETS = [
  ...imageGets('getCompressedTexImage(target, level)'),
  ...integers('NUM_COMPRESSED_TEXTURE_FORMATS', 'COMPRESSED_TEXTURE_FORMATS'),
];

/** With a format that is accepted, so that only the target is to blame. */
const WRONG_TARGET = invalidEnum(
  'target',
  '`target` is `TEXTURE_CUBE_MAP`, where one of its faces is needed',
  { target: 'TEXTURE_CUBE_MAP' },
);

const RECTANGLE = invalidEnum('rectangle', '`target` is that of a rectangle texture', {
  target: 'TEXTURE_RECTANGLE',
});

function sharedErrors({ sides }: Shape): PageError[] {
  return [
    WRONG_LEVEL,
    negative(...sides),
    invalidValue('image-size', WRONG_SIZE, { imageSize: -1 }, { imageSize: 7 }, { imageSize: 9 }),
  ];
}

function unknownFormat({ wrongTargets }: Shape, format: string): PageError {
  return unknownEnum(
    ['target', format],
    ...wrongTargets,
    ...GENERIC.map((name) => ({ [format]: name })),
  );
}

function compressedTexImage(shape: Shape, summary: string): Page {
  const isPlane = shape === PLANE;
  const inS3tc = (error: PageError): PageError =>
    isPlane ? { ...error, extension: S3TC, valid: { internalformat: DXT1, ...BLOCK } } : error;
  const border = alsoEarning(
    ['INVALID_OPERATION'],
    invalidValue('border', '`border` is not 0 or 1', { border: -1 }, { border: 2 }),
  );
  const notSquare = {
    ...NOT_SQUARE,
    triggers: NOT_SQUARE.triggers.map(({ changes }) => ({
      changes: { ...changes, imageSize: 16 },
    })),
  };
  return {
    page: `CompressedTexImage${shape.name}`,
    summary,
    remarks:
      `${AS_IT_IS} To have GL compress an image, give \`texImage${shape.name}\` a generic ` +
      'format.',
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      internalformat: SPECIFIC,
      ...sideTexts(shape, 'in the image, with the border'),
      border: BORDER,
      imageSize: IMAGE_SIZE,
      data: 'The compressed image, or `null` to leave the texels for later.',
    },
    valid: { ...byName(shape.sides, () => DEFINED_SIDE), imageSize: 8 },
    alwaysEarns: ['INVALID_ENUM'],
    errors: [
      unknownFormat(shape, 'internalformat'),
      ...[
        ...sharedErrors(shape),
        border,
        ...(isPlane ? [notSquare, WRONG_TARGET, RECTANGLE] : []),
      ].map(inS3tc),
    ],
    gets: GETS,
  };
}

function compressedTexSubImage(shape: Shape, summary: string): Page {
  const isPlane = shape === PLANE;
  const inS3tc = (error: PageError): PageError =>
    isPlane
      ? { ...error, extension: S3TC, setup: ONE_BLOCK, valid: { format: DXT1, ...BLOCK } }
      : error;
  const outside = [...eachOf(shape.offsets, -DEFINED_SIDE), ...eachOf(shape.offsets, DEFINED_SIDE)];
  const errors = [
    ...[
      ...sharedErrors(shape),
      invalidValue('region', 'the region reaches outside the image', ...outside),
    ].map((error) => alsoEarning(['INVALID_OPERATION'], error)),
    invalidOperation('format', '`format` is not the internal format of the level', {
      format: isPlane ? 'COMPRESSED_RGBA_S3TC_DXT1_EXT' : 'COMPRESSED_RGB',
    }),
    NO_IMAGE,
    ...(isPlane ? [WRONG_TARGET] : []),
  ];
  return {
    page: `CompressedTexSubImage${shape.name}`,
    summary,
    remarks: `${AS_IT_IS} Overwriting a whole level is always allowed.`,
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      ...offsetTexts(shape),
      ...sideTexts(shape, 'to overwrite'),
      format: SPECIFIC,
      imageSize: IMAGE_SIZE,
      data: 'The compressed texels.',
    },
    setup: [definition(shape)],
    valid: { ...byName(shape.sides, () => DEFINED_SIDE), imageSize: 8 },
    alwaysEarns: ['INVALID_ENUM', 'INVALID_OPERATION'],
    errors: [unknownFormat(shape, 'format'), ...errors.map(inS3tc)],
    gets: GETS,
  };
}

const COMPRESSED_IMAGE = { extension: S3TC, valid: {}, setup: ONE_BLOCK };

export const compressedTexturePages: readonly Page[] = [
  compressedTexImage(LINE, 'Defines a level of a 1D texture from compressed data.'),
  compressedTexImage(PLANE, 'Defines a level of a 2D texture or cube face from compressed data.'),
  compressedTexImage(VOLUME, 'Defines a level of a 3D texture from compressed data.'),
  compressedTexSubImage(LINE, 'Overwrites part of a 1D texture with compressed data.'),
  compressedTexSubImage(
    PLANE,
    'Overwrites part of a 2D texture or cube face with compressed data.',
  ),
  compressedTexSubImage(VOLUME, 'Overwrites part of a 3D texture with compressed data.'),
  {
    page: 'GetCompressedTexImage',
    summary: 'Reads a level of a compressed texture without decompressing it.',
    remarks:
      'The bytes can be given to `compressedTexImage2D` or its kin, with the size and ' +
      'internal format of this level. Storage modes and pixel transfer play no part.',
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      img: 'Receives `TEXTURE_COMPRESSED_IMAGE_SIZE` bytes.',
    },
    setup: [definition(PLANE)],
    valid: { target: 'TEXTURE_2D' },
    alwaysEarns: ['INVALID_OPERATION'],
    errors: [
      { ...unknownEnum(['target'], { target: 'PROXY_TEXTURE_2D' }), ...COMPRESSED_IMAGE },
      { ...WRONG_LEVEL_OF_IMAGE, ...COMPRESSED_IMAGE },
      invalidOperation('not-compressed', 'the level is not compressed', {}),
    ],
    gets: ['TEXTURE_COMPRESSED', 'TEXTURE_COMPRESSED_IMAGE_SIZE', 'TEXTURE_INTERNAL_FORMAT'].map(
      (name) => `getTexLevelParameteriv(target, level, ${name})`,
    ),
  },
];
