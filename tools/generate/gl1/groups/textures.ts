import type { GroupRow } from '../../api';
import { COLOR_FORMATS, DEPTH_FORMATS, TABLE_FORMATS } from './formats';

// prettier-ignore
export const CUBE_FACES = [
  'TEXTURE_CUBE_MAP_POSITIVE_X', 'TEXTURE_CUBE_MAP_POSITIVE_Y', 'TEXTURE_CUBE_MAP_POSITIVE_Z',
  'TEXTURE_CUBE_MAP_NEGATIVE_X', 'TEXTURE_CUBE_MAP_NEGATIVE_Y', 'TEXTURE_CUBE_MAP_NEGATIVE_Z',
];

// prettier-ignore
const TEXTURE_PARAMETERS = [
  'TEXTURE_MIN_FILTER', 'TEXTURE_MAG_FILTER', 'TEXTURE_WRAP_S', 'TEXTURE_WRAP_T', 'TEXTURE_WRAP_R',
  'TEXTURE_BORDER_COLOR', 'TEXTURE_PRIORITY', 'TEXTURE_MIN_LOD', 'TEXTURE_MAX_LOD',
  'TEXTURE_BASE_LEVEL', 'TEXTURE_MAX_LEVEL', 'TEXTURE_LOD_BIAS', 'TEXTURE_COMPARE_MODE',
  'TEXTURE_COMPARE_FUNC', 'DEPTH_TEXTURE_MODE', 'GENERATE_MIPMAP', 'TEXTURE_MAX_ANISOTROPY',
];

// prettier-ignore
const S3TC_FORMATS = [
  'COMPRESSED_RGB_S3TC_DXT1_EXT', 'COMPRESSED_RGBA_S3TC_DXT1_EXT', 'COMPRESSED_RGBA_S3TC_DXT3_EXT',
  'COMPRESSED_RGBA_S3TC_DXT5_EXT',
];

/** The enums of textures. */
// prettier-ignore
export const textureGroups: Record<string, GroupRow> = {
  CompressedFormat: {
    members: [
      'COMPRESSED_ALPHA', 'COMPRESSED_LUMINANCE', 'COMPRESSED_LUMINANCE_ALPHA',
      'COMPRESSED_INTENSITY', 'COMPRESSED_RGB', 'COMPRESSED_RGBA', ...S3TC_FORMATS,
    ],
    uses: [
      'CompressedTexImage1D.internalformat', 'CompressedTexImage2D.internalformat',
      'CompressedTexImage3D.internalformat', 'CompressedTexSubImage1D.format',
      'CompressedTexSubImage2D.format', 'CompressedTexSubImage3D.format',
    ],
    unchecked: true,
  },
  MipmapTarget: {
    members: ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D', 'TEXTURE_CUBE_MAP'],
    uses: ['GenerateMipmap.target'],
  },
  TexEnvParameter: {
    members: [
      'TEXTURE_ENV_MODE', 'TEXTURE_ENV_COLOR', 'TEXTURE_LOD_BIAS', 'COMBINE_RGB', 'COMBINE_ALPHA',
      'SRC0_RGB', 'SRC0_ALPHA', 'SRC1_RGB', 'SRC1_ALPHA', 'SRC2_RGB', 'SRC2_ALPHA', 'OPERAND0_RGB',
      'OPERAND0_ALPHA', 'OPERAND1_RGB', 'OPERAND1_ALPHA', 'OPERAND2_RGB', 'OPERAND2_ALPHA',
      'RGB_SCALE', 'ALPHA_SCALE', 'COORD_REPLACE',
    ],
    counts: { TEXTURE_ENV_COLOR: 4 },
    uses: ['GetTexEnv.pname', 'TexEnvfv.pname', 'TexEnviv.pname'],
  },
  TexEnvScalar: {
    members: [
      'TEXTURE_ENV_MODE', 'TEXTURE_LOD_BIAS', 'COMBINE_RGB', 'COMBINE_ALPHA', 'SRC0_RGB',
      'SRC0_ALPHA', 'SRC1_RGB', 'SRC1_ALPHA', 'SRC2_RGB', 'SRC2_ALPHA', 'OPERAND0_RGB',
      'OPERAND0_ALPHA', 'OPERAND1_RGB', 'OPERAND1_ALPHA', 'OPERAND2_RGB', 'OPERAND2_ALPHA',
      'RGB_SCALE', 'ALPHA_SCALE', 'COORD_REPLACE',
    ],
    uses: ['TexEnvf.pname', 'TexEnvi.pname'],
  },
  TexEnvTarget: {
    members: ['TEXTURE_ENV', 'TEXTURE_FILTER_CONTROL', 'POINT_SPRITE'],
    uses: ['GetTexEnv.target', 'TexEnv.target'],
  },
  TexGenCoordinate: { members: ['S', 'T', 'R', 'Q'], uses: ['GetTexGen.coord', 'TexGen.coord'] },
  TexGenParameter: {
    members: ['TEXTURE_GEN_MODE', 'OBJECT_PLANE', 'EYE_PLANE'],
    counts: { OBJECT_PLANE: 4, EYE_PLANE: 4 },
    uses: ['GetTexGen.pname', 'TexGendv.pname', 'TexGenfv.pname', 'TexGeniv.pname'],
  },
  TexGenScalar: {
    members: ['TEXTURE_GEN_MODE'],
    uses: ['TexGend.pname', 'TexGenf.pname', 'TexGeni.pname'],
  },
  Texture1DOrProxy: {
    members: ['TEXTURE_1D', 'PROXY_TEXTURE_1D'],
    uses: ['CompressedTexImage1D.target', 'TexImage1D.target'],
  },
  Texture1DTarget: {
    members: ['TEXTURE_1D'],
    uses: [
      'CompressedTexSubImage1D.target', 'CopyTexImage1D.target', 'CopyTexSubImage1D.target',
      'TexSubImage1D.target',
    ],
  },
  Texture2DOrProxy: {
    members: [
      'TEXTURE_2D', 'PROXY_TEXTURE_2D', ...CUBE_FACES, 'PROXY_TEXTURE_CUBE_MAP',
      'TEXTURE_RECTANGLE', 'PROXY_TEXTURE_RECTANGLE',
    ],
    uses: ['CompressedTexImage2D.target', 'TexImage2D.target'],
  },
  Texture2DTarget: {
    members: ['TEXTURE_2D', ...CUBE_FACES, 'TEXTURE_RECTANGLE'],
    uses: [
      'CompressedTexSubImage2D.target', 'CopyTexImage2D.target', 'CopyTexSubImage2D.target',
      'TexSubImage2D.target',
    ],
  },
  Texture3DOrProxy: {
    members: ['TEXTURE_3D', 'PROXY_TEXTURE_3D'],
    uses: ['CompressedTexImage3D.target', 'TexImage3D.target'],
  },
  Texture3DTarget: {
    members: ['TEXTURE_3D'],
    uses: ['CompressedTexSubImage3D.target', 'CopyTexSubImage3D.target', 'TexSubImage3D.target'],
  },
  TextureFormat: {
    members: [
      ...TABLE_FORMATS, ...DEPTH_FORMATS, 'COMPRESSED_ALPHA', 'COMPRESSED_LUMINANCE',
      'COMPRESSED_LUMINANCE_ALPHA', 'COMPRESSED_INTENSITY', 'COMPRESSED_RGB', 'COMPRESSED_RGBA',
      ...S3TC_FORMATS,
    ],
    uses: [
      'CopyTexImage1D.internalformat', 'CopyTexImage2D.internalformat', 'TexImage1D.internalformat',
      'TexImage2D.internalformat', 'TexImage3D.internalformat',
    ],
    unchecked: true,
  },
  TextureImageFormat: {
    members: [...COLOR_FORMATS, 'DEPTH_COMPONENT', 'DEPTH_STENCIL'],
    uses: ['GetTexImage.format'],
  },
  TextureImageTarget: {
    members: ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D', ...CUBE_FACES, 'TEXTURE_RECTANGLE'],
    uses: ['GetCompressedTexImage.target', 'GetTexImage.target'],
  },
  TextureLevelQuery: {
    members: [
      'TEXTURE_WIDTH', 'TEXTURE_HEIGHT', 'TEXTURE_DEPTH', 'TEXTURE_BORDER',
      'TEXTURE_INTERNAL_FORMAT', 'TEXTURE_RED_SIZE', 'TEXTURE_GREEN_SIZE', 'TEXTURE_BLUE_SIZE',
      'TEXTURE_ALPHA_SIZE', 'TEXTURE_LUMINANCE_SIZE', 'TEXTURE_INTENSITY_SIZE',
      'TEXTURE_DEPTH_SIZE', 'TEXTURE_COMPRESSED', 'TEXTURE_COMPRESSED_IMAGE_SIZE',
      'TEXTURE_STENCIL_SIZE',
    ],
    uses: ['GetTexLevelParameter.pname'],
  },
  TextureLevelTarget: {
    members: [
      'TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D', 'PROXY_TEXTURE_1D', 'PROXY_TEXTURE_2D',
      'PROXY_TEXTURE_3D', ...CUBE_FACES, 'PROXY_TEXTURE_CUBE_MAP', 'TEXTURE_RECTANGLE',
      'PROXY_TEXTURE_RECTANGLE',
    ],
    uses: ['GetTexLevelParameter.target'],
  },
  TextureParameter: {
    members: TEXTURE_PARAMETERS,
    counts: { TEXTURE_BORDER_COLOR: 4 },
    uses: ['TexParameterfv.pname', 'TexParameteriv.pname'],
  },
  TextureQuery: {
    members: [...TEXTURE_PARAMETERS, 'TEXTURE_RESIDENT'],
    counts: { TEXTURE_BORDER_COLOR: 4 },
    uses: ['GetTexParameter.pname'],
  },
  TextureScalar: {
    members: [
      'TEXTURE_MIN_FILTER', 'TEXTURE_MAG_FILTER', 'TEXTURE_WRAP_S', 'TEXTURE_WRAP_T',
      'TEXTURE_WRAP_R', 'TEXTURE_PRIORITY', 'TEXTURE_MIN_LOD', 'TEXTURE_MAX_LOD',
      'TEXTURE_BASE_LEVEL', 'TEXTURE_MAX_LEVEL', 'TEXTURE_LOD_BIAS', 'TEXTURE_COMPARE_MODE',
      'TEXTURE_COMPARE_FUNC', 'DEPTH_TEXTURE_MODE', 'GENERATE_MIPMAP', 'TEXTURE_MAX_ANISOTROPY',
    ],
    uses: ['TexParameterf.pname', 'TexParameteri.pname'],
  },
  TextureSourceFormat: {
    members: [...COLOR_FORMATS, 'COLOR_INDEX', 'DEPTH_COMPONENT', 'DEPTH_STENCIL'],
    uses: [
      'TexImage1D.format', 'TexImage2D.format', 'TexImage3D.format', 'TexSubImage1D.format',
      'TexSubImage2D.format', 'TexSubImage3D.format',
    ],
  },
  TextureTarget: {
    members: ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D', 'TEXTURE_CUBE_MAP', 'TEXTURE_RECTANGLE'],
    uses: ['BindTexture.target', 'GetTexParameter.target', 'TexParameter.target'],
  },
  TextureUnit: {
    members: [
      'TEXTURE0', 'TEXTURE1', 'TEXTURE2', 'TEXTURE3', 'TEXTURE4', 'TEXTURE5', 'TEXTURE6',
      'TEXTURE7', 'TEXTURE8', 'TEXTURE9', 'TEXTURE10', 'TEXTURE11', 'TEXTURE12', 'TEXTURE13',
      'TEXTURE14', 'TEXTURE15', 'TEXTURE16', 'TEXTURE17', 'TEXTURE18', 'TEXTURE19', 'TEXTURE20',
      'TEXTURE21', 'TEXTURE22', 'TEXTURE23', 'TEXTURE24', 'TEXTURE25', 'TEXTURE26', 'TEXTURE27',
      'TEXTURE28', 'TEXTURE29', 'TEXTURE30', 'TEXTURE31',
    ],
    uses: ['ActiveTexture.texture', 'ClientActiveTexture.texture', 'MultiTexCoord.target'],
    unchecked: true,
  },
};
