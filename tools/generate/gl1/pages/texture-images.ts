import type { Arguments } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  eachOf,
  enabled,
  integers,
  invalidOperation,
  invalidValue,
  negative,
  NO_ENUM,
  paragraphs,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import {
  COLOR_LAYOUT,
  LAYOUT,
  LAYOUT_ERRORS,
  NO_DEPTH_BUFFER,
  RGBA_BYTES,
  SOURCE_RECTANGLE,
  SOURCE_ROW,
} from './shared';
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
  OF_RECTANGLE,
  offsetTexts,
  PLANE,
  type Shape,
  sideTexts,
  TEXTURE_TARGET,
  VOLUME,
  WRONG_LEVEL,
  WRONG_LEVEL_OF_IMAGE,
} from './texture-shapes';

const BEYOND_ANY_LIMIT = 2 ** 24;
const FORMATS =
  '`ALPHA`, `LUMINANCE`, `LUMINANCE_ALPHA`, `INTENSITY`, `RGB`, `RGBA`, ' +
  '`DEPTH_COMPONENT` or `DEPTH_STENCIL`; a sized form such as `RGBA8`; or a `COMPRESSED_*` form';
const SIZES =
  'OpenGL 1.5 wants each side, without the border, to be a power of two, and raises ' +
  '`INVALID_VALUE` otherwise. Contexts here have GL_ARB_texture_non_power_of_two, and ' +
  'take any size.';
const UNPACKED =
  'The pixels are read bottom row first, under the `UNPACK_*` modes of `pixelStore`, and ' +
  'pass through pixel transfer as those of `drawPixels` do.';
const COPIED =
  'The pixels pass through pixel transfer as those of `copyPixels` do. A depth texture ' +
  'is copied from the depth buffer. Pixels outside the window have no defined value.';
const ONLY_PART =
  'The size and format of the level, and its other texels, stay as they are. If the ' +
  'level is compressed, its format may refuse the change with `INVALID_OPERATION`.';
const DEPTHS = { internalformat: 'DEPTH_COMPONENT', format: 'DEPTH_COMPONENT' };

/** `image` is the argument for an image of any size. */
function sizeErrors(shape: Shape, image: Arguments): PageError[] {
  const { sides, limit } = shape;
  const huge = eachOf(sides, BEYOND_ANY_LIMIT).map((side) => ({ ...side, ...image }));
  const cubeLimit = shape === PLANE ? ' (`MAX_CUBE_MAP_TEXTURE_SIZE` for a cube face)' : '';
  const ofRectangle = {
    ...invalidValue(
      'rectangle',
      'a rectangle texture is given a border, or a level other than 0',
      { level: 1 },
      { border: 1, width: 3, height: 3, ...image },
    ),
    ...OF_RECTANGLE,
  };
  return [
    WRONG_LEVEL,
    negative(...sides),
    invalidValue(
      'too-large',
      `a side exceeds \`${limit}\`${cubeLimit}, not counting the border`,
      ...huge,
    ),
    invalidValue(
      'border',
      '`border` is not 0 or 1',
      { border: -1 },
      { border: 2, ...byName(sides, () => 5), ...image },
    ),
    ...(shape === PLANE ? [NOT_SQUARE, ofRectangle] : []),
  ];
}

function regionErrors({ offsets }: Shape, sides: readonly string[]): PageError[] {
  const outside = [
    ...eachOf(offsets, -1),
    ...eachOf(offsets, DEFINED_SIDE),
    ...eachOf(sides, DEFINED_SIDE + 1),
  ];
  return [
    WRONG_LEVEL_OF_IMAGE,
    negative(...sides),
    invalidValue('region', 'the region reaches outside the image and its border', ...outside),
    NO_IMAGE,
  ];
}

function texImage(shape: Shape, summary: string): Page {
  const { name, sides, limit, wrongTargets } = shape;
  const depthError =
    shape === VOLUME
      ? invalidOperation(
          'depth',
          '`internalformat` or `format` holds depths',
          DEPTHS,
          { internalformat: 'DEPTH_COMPONENT' },
          { format: 'DEPTH_COMPONENT' },
        )
      : invalidOperation(
          'depth',
          'just one of `internalformat` and `format` holds depths',
          { internalformat: 'DEPTH_COMPONENT' },
          { format: 'DEPTH_COMPONENT' },
        );
  return {
    page: `TexImage${name}`,
    summary,
    remarks: paragraphs(
      `${UNPACKED} The initial minifying filter needs mipmaps: until all levels are defined, ` +
        'or `TEXTURE_MIN_FILTER` is `NEAREST` or `LINEAR`, the texture is not applied.',
      `${SIZES} A proxy target stores nothing and only tests the size: if it does not fit, ` +
        'no error is raised, and `getTexLevelParameter` gives a width of 0.',
    ),
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      internalformat:
        `What a texel holds: ${FORMATS}. The numbers 1 to 4 mean \`LUMINANCE\`, ` +
        '`LUMINANCE_ALPHA`, `RGB` and `RGBA`.',
      ...sideTexts(shape, 'in the image, with the border'),
      border: BORDER,
      ...LAYOUT,
      pixels: 'The image, which is copied; or `null` to leave the texels for later.',
    },
    valid: { internalformat: 'RGBA', ...byName(sides, () => 1), ...RGBA_BYTES },
    errors: [
      unknownEnum(['target', 'format', 'type'], ...wrongTargets),
      ...LAYOUT_ERRORS,
      invalidValue(
        'internal-format',
        '`internalformat` is not one of its accepted values',
        { internalformat: NO_ENUM },
        { internalformat: 0 },
        { internalformat: 5 },
      ),
      ...sizeErrors(shape, { pixels: null }),
      depthError,
    ],
    gets: [...imageGets(), ...enabled(shape.target), ...integers(limit)],
  };
}

function texSubImage(shape: Shape, summary: string): Page {
  const { name, sides, target, wrongTargets } = shape;
  return {
    page: `TexSubImage${name}`,
    summary,
    remarks: `${UNPACKED} ${ONLY_PART}`,
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      ...offsetTexts(shape),
      ...sideTexts(shape, 'to overwrite'),
      ...LAYOUT,
      pixels: 'The new texels.',
    },
    setup: [definition(shape)],
    valid: { ...byName(sides, () => 1), ...RGBA_BYTES },
    errors: [
      unknownEnum(['target', 'format', 'type'], ...wrongTargets, { target: `PROXY_${target}` }),
      ...LAYOUT_ERRORS,
      ...regionErrors(shape, sides),
      invalidOperation('depth', 'just one of the texture and `format` holds depths', {
        format: 'DEPTH_COMPONENT',
      }),
    ],
    gets: imageGets(),
  };
}

function copyTexImage(shape: Shape, summary: string): Page {
  const { name, sides, target, limit, wrongTargets } = shape;
  return {
    page: `CopyTexImage${name}`,
    summary,
    remarks: paragraphs(`${COPIED} The size includes the border.`, SIZES),
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      internalformat: `What a texel holds: ${FORMATS}. The numbers 1 to 4 are not accepted.`,
      ...(shape === LINE ? SOURCE_ROW : SOURCE_RECTANGLE),
      border: BORDER,
    },
    valid: { internalformat: 'RGBA', ...byName(sides, () => 1) },
    errors: [
      unknownEnum(
        ['target', 'internalformat'],
        ...wrongTargets,
        { target: `PROXY_${target}` },
        { internalformat: 1 },
        { internalformat: 4 },
      ),
      ...sizeErrors(shape, {}),
      {
        ...invalidOperation(
          'no-depth',
          '`internalformat` holds depths and the context has no depth buffer',
          { internalformat: 'DEPTH_COMPONENT' },
        ),
        context: NO_DEPTH_BUFFER,
      },
    ],
    gets: [...imageGets(), ...integers('READ_BUFFER', limit)],
  };
}

function copyTexSubImage(shape: Shape, summary: string): Page {
  const { name, target, wrongTargets } = shape;
  const sides = shape.sides.slice(0, 2);
  return {
    page: `CopyTexSubImage${name}`,
    summary,
    remarks: `${COPIED} ${ONLY_PART}`,
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      ...offsetTexts(shape),
      ...(shape === LINE ? SOURCE_ROW : SOURCE_RECTANGLE),
    },
    setup: [definition(shape)],
    valid: byName(sides, () => 1),
    errors: [
      unknownEnum(['target'], ...wrongTargets, { target: `PROXY_${target}` }),
      ...regionErrors(shape, sides),
      ...(shape === VOLUME ? [] : [depthsWithoutBuffer(shape)]),
    ],
    gets: [...imageGets(), ...integers('READ_BUFFER')],
  };
}

function depthsWithoutBuffer(shape: Shape): PageError {
  const error = wrongState(
    'no-depth',
    'the texture holds depths and the context has no depth buffer',
    [definition(shape, 'DEPTH_COMPONENT')],
    [definition(shape)],
  );
  return { ...error, setup: [], context: NO_DEPTH_BUFFER };
}

export const textureImagePages: readonly Page[] = [
  texImage(LINE, 'Defines a level of a 1D texture.'),
  texImage(PLANE, 'Defines a level of a 2D texture or cube face.'),
  texImage(VOLUME, 'Defines a level of a 3D texture.'),
  texSubImage(LINE, 'Overwrites part of a 1D texture.'),
  texSubImage(PLANE, 'Overwrites part of a 2D texture or cube face.'),
  texSubImage(VOLUME, 'Overwrites part of a 3D texture.'),
  copyTexImage(LINE, 'Defines a level of a 1D texture from a row of the read buffer.'),
  copyTexImage(
    PLANE,
    'Defines a level of a 2D texture or cube face from a rectangle of the read buffer.',
  ),
  copyTexSubImage(LINE, 'Overwrites part of a 1D texture with a row of the read buffer.'),
  copyTexSubImage(
    PLANE,
    'Overwrites part of a 2D texture or cube face with a rectangle of the read buffer.',
  ),
  copyTexSubImage(
    VOLUME,
    'Overwrites part of one slice of a 3D texture with a rectangle of the read buffer.',
  ),
  {
    page: 'GetTexImage',
    summary: 'Reads the texels of one level of a texture.',
    remarks:
      'The image, with its border, is stored bottom row first under the `PACK_*` modes of ' +
      '`pixelStore`. Pixel transfer plays no part. Luminance and intensity come back as red; ' +
      'missing colours are 0, and a missing alpha is 1. A depth texture is read as ' +
      '`DEPTH_COMPONENT`, as in later versions of OpenGL; one with stencil values also as ' +
      '`DEPTH_STENCIL`.',
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      ...COLOR_LAYOUT,
      pixels: 'Receives the image.',
    },
    setup: [definition(PLANE)],
    valid: { target: 'TEXTURE_2D', ...RGBA_BYTES },
    errors: [
      unknownEnum(
        ['target', 'format', 'type'],
        { target: 'PROXY_TEXTURE_2D' },
        { target: 'TEXTURE_CUBE_MAP' },
        { format: 'COLOR_INDEX' },
      ),
      ...LAYOUT_ERRORS,
      WRONG_LEVEL,
    ],
    gets: ['getTexLevelParameteriv(target, level, pname)', ...integers('PACK_ALIGNMENT')],
  },
  {
    page: 'GetTexLevelParameter',
    summary: 'Reads the size or format of one level of a texture.',
    remarks:
      'Sizes include the border. A level without an image has a width of 0, and so has a ' +
      'proxy whose last image did not fit. The sizes of components are the bits that are ' +
      'really stored.',
    parameters: {
      target: TEXTURE_TARGET,
      level: LEVEL,
      pname: 'What to read: {}.',
      params: 'Receives the value.',
    },
    valid: { target: 'TEXTURE_2D' },
    errors: [
      unknownEnum(
        ['target', 'pname'],
        { target: 'TEXTURE_CUBE_MAP' },
        { pname: 'TEXTURE_MIN_FILTER' },
      ),
      WRONG_LEVEL,
      {
        ...invalidOperation(
          'not-compressed',
          '`pname` is `TEXTURE_COMPRESSED_IMAGE_SIZE` and the image is uncompressed or a proxy',
          ...['TEXTURE_2D', 'PROXY_TEXTURE_2D'].map((target) => ({
            target,
            pname: 'TEXTURE_COMPRESSED_IMAGE_SIZE',
          })),
        ),
        setup: [definition(PLANE)],
      },
    ],
  },
];
