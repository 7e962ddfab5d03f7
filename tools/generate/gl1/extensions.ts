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

/** The constants of an extension that was shipped widely, but never registered. */
export const unregisteredExtensions: Record<string, Record<string, number>> = {
  EXT_texture_edge_clamp: { CLAMP_TO_EDGE_EXT: 0x812f },
};
