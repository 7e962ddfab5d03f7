/** Extensions whose features became part of OpenGL 1.5, without `GL_`. */
// prettier-ignore
export const absorbedExtensions = [
  'ARB_depth_texture', 'ARB_multisample', 'ARB_multitexture', 'ARB_occlusion_query',
  'ARB_point_parameters', 'ARB_shadow', 'ARB_texture_border_clamp', 'ARB_texture_compression',
  'ARB_texture_cube_map', 'ARB_texture_env_add', 'ARB_texture_env_combine',
  'ARB_texture_env_crossbar', 'ARB_texture_env_dot3', 'ARB_texture_mirrored_repeat',
  'ARB_transpose_matrix', 'ARB_vertex_buffer_object', 'ARB_window_pos', 'EXT_bgra',
  'EXT_blend_color', 'EXT_blend_func_separate', 'EXT_blend_logic_op', 'EXT_blend_minmax',
  'EXT_blend_subtract', 'EXT_copy_texture', 'EXT_draw_range_elements', 'EXT_fog_coord',
  'EXT_multi_draw_arrays', 'EXT_packed_pixels', 'EXT_point_parameters', 'EXT_rescale_normal',
  'EXT_secondary_color', 'EXT_separate_specular_color', 'EXT_shadow_funcs', 'EXT_stencil_wrap',
  'EXT_subtexture', 'EXT_texture', 'EXT_texture3D', 'EXT_texture_cube_map',
  'EXT_texture_edge_clamp', 'EXT_texture_env_add', 'EXT_texture_env_combine',
  'EXT_texture_lod_bias', 'EXT_texture_object', 'EXT_vertex_array', 'NV_blend_square',
  'SGIS_generate_mipmap', 'SGIS_texture_border_clamp', 'SGIS_texture_edge_clamp',
  'SGIS_texture_lod',
];

/** Later extensions that Mesa must have for a context to name them. */
// prettier-ignore
export const driverExtensions = [
  'ARB_point_sprite', 'ARB_texture_rectangle', 'EXT_texture_rectangle', 'NV_texture_rectangle',
  'ARB_pixel_buffer_object', 'EXT_pixel_buffer_object', 'EXT_packed_depth_stencil',
  'EXT_texture_filter_anisotropic', 'EXT_texture_compression_s3tc',
];

/** The same, for an RGBA context only. */
// prettier-ignore
export const framebufferExtensions = [
  'ARB_framebuffer_object', 'EXT_framebuffer_object', 'EXT_framebuffer_blit',
  'EXT_framebuffer_multisample',
];

/**
 * What an implementation must name to take each later command and constant. Most have no suffix
 * here, and the names that later versions gave them.
 */
// prettier-ignore
export const additions: Record<string, { commands?: string[]; constants: string[] }> = {
  ARB_point_sprite: { constants: ['POINT_SPRITE', 'COORD_REPLACE'] },
  ARB_texture_rectangle: {
    constants: [
      'TEXTURE_RECTANGLE', 'TEXTURE_BINDING_RECTANGLE', 'PROXY_TEXTURE_RECTANGLE',
      'MAX_RECTANGLE_TEXTURE_SIZE',
    ],
  },
  ARB_pixel_buffer_object: {
    constants: [
      'PIXEL_PACK_BUFFER', 'PIXEL_UNPACK_BUFFER', 'PIXEL_PACK_BUFFER_BINDING',
      'PIXEL_UNPACK_BUFFER_BINDING',
    ],
  },
  EXT_packed_depth_stencil: {
    constants: ['DEPTH_STENCIL', 'UNSIGNED_INT_24_8', 'DEPTH24_STENCIL8', 'TEXTURE_STENCIL_SIZE'],
  },
  EXT_texture_filter_anisotropic: {
    constants: [
      'TEXTURE_MAX_ANISOTROPY', 'MAX_TEXTURE_MAX_ANISOTROPY', 'TEXTURE_MAX_ANISOTROPY_EXT',
      'MAX_TEXTURE_MAX_ANISOTROPY_EXT',
    ],
  },
  EXT_texture_compression_s3tc: {
    constants: [
      'COMPRESSED_RGB_S3TC_DXT1_EXT', 'COMPRESSED_RGBA_S3TC_DXT1_EXT',
      'COMPRESSED_RGBA_S3TC_DXT3_EXT', 'COMPRESSED_RGBA_S3TC_DXT5_EXT',
    ],
  },
  // Unlike their namesakes, these take names that were never generated.
  EXT_framebuffer_object: { commands: ['BindFramebufferEXT', 'BindRenderbufferEXT'], constants: [] },
};

/** The constants of extensions that were shipped widely, but never registered. */
export const unregisteredExtensions: Record<string, Record<string, number>> = {
  EXT_texture_edge_clamp: { CLAMP_TO_EDGE_EXT: 0x812f },
  EXT_texture_rectangle: {
    TEXTURE_RECTANGLE_EXT: 0x84f5,
    TEXTURE_BINDING_RECTANGLE_EXT: 0x84f6,
    PROXY_TEXTURE_RECTANGLE_EXT: 0x84f7,
    MAX_RECTANGLE_TEXTURE_SIZE_EXT: 0x84f8,
  },
};
