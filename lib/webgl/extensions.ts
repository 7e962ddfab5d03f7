// Which extensions a context has, and what enabling one brings with it.
import * as classes from '../generated/webgl/extensions';
import type { State } from './state';

type Classes = typeof classes;
/** Those of headless-gl, which a context from `createGL` has. */
export interface HeadlessExtensions {
  STACKGL_destroy_context: { destroy(): void };
  STACKGL_resize_drawingbuffer: { resize(width: number, height: number): void };
}
export type ExtensionMap = {
  [Name in keyof Classes]: Classes[Name]['prototype'];
} & HeadlessExtensions;

interface Offer {
  /** The one version of WebGL that has it. */
  readonly version?: 1 | 2;
  /** The extension of Mesa's that backs it, unless OpenGL ES 3.0 does. */
  readonly needs?: string;
  /** What it enables besides. */
  readonly brings?: readonly (keyof Classes)[];
}

const FLOAT_TARGETS = 'GL_EXT_color_buffer_float';

const OFFERS: Record<keyof Classes, Offer> = {
  ANGLE_instanced_arrays: { version: 1 },
  EXT_blend_minmax: { version: 1 },
  EXT_color_buffer_float: { version: 2, needs: FLOAT_TARGETS, brings: ['EXT_float_blend'] },
  EXT_color_buffer_half_float: { needs: FLOAT_TARGETS },
  EXT_float_blend: { needs: 'GL_EXT_float_blend' },
  EXT_frag_depth: { version: 1, needs: 'GL_EXT_frag_depth' },
  EXT_sRGB: { version: 1 },
  EXT_shader_texture_lod: { version: 1 },
  EXT_texture_compression_bptc: { needs: 'GL_EXT_texture_compression_bptc' },
  EXT_texture_compression_rgtc: { needs: 'GL_EXT_texture_compression_rgtc' },
  EXT_texture_filter_anisotropic: {},
  EXT_texture_norm16: { version: 2, needs: 'GL_EXT_texture_norm16' },
  OES_draw_buffers_indexed: { version: 2, needs: 'GL_OES_draw_buffers_indexed' },
  OES_element_index_uint: { version: 1 },
  OES_fbo_render_mipmap: { version: 1 },
  OES_standard_derivatives: { version: 1 },
  OES_texture_float: {
    version: 1,
    needs: 'GL_OES_texture_float',
    brings: ['WEBGL_color_buffer_float'],
  },
  OES_texture_float_linear: { needs: 'GL_OES_texture_float_linear' },
  OES_texture_half_float: {
    version: 1,
    needs: 'GL_OES_texture_half_float',
    brings: ['EXT_color_buffer_half_float'],
  },
  OES_texture_half_float_linear: { version: 1 },
  OES_vertex_array_object: { version: 1 },
  WEBGL_color_buffer_float: { version: 1, needs: FLOAT_TARGETS, brings: ['EXT_float_blend'] },
  WEBGL_compressed_texture_astc: { needs: 'GL_KHR_texture_compression_astc_ldr' },
  WEBGL_compressed_texture_etc: {},
  WEBGL_compressed_texture_etc1: {},
  WEBGL_compressed_texture_s3tc: { needs: 'GL_EXT_texture_compression_s3tc' },
  WEBGL_compressed_texture_s3tc_srgb: { needs: 'GL_EXT_texture_compression_s3tc_srgb' },
  WEBGL_debug_renderer_info: {},
  WEBGL_debug_shaders: {},
  WEBGL_depth_texture: { version: 1 },
  WEBGL_draw_buffers: { version: 1, needs: 'GL_EXT_draw_buffers' },
  WEBGL_lose_context: {},
};

export function extensionNames(state: State): (keyof Classes)[] {
  const backed = state.gl.extensionList().split(' ');
  return (Object.keys(OFFERS) as (keyof Classes)[]).filter((name) => {
    const { version = state.version, needs } = OFFERS[name];
    return version === state.version && (!needs || backed.includes(needs));
  });
}

export function enableExtension(state: State, asked: string): object | null {
  const name = extensionNames(state).find((one) => one.toLowerCase() === asked.toLowerCase());
  if (!name) return null;
  if (!state.has(name)) {
    state.extensions.set(name, new classes[name](state));
    // It may let a format be drawn to.
    state.imageChanges++;
    for (const other of OFFERS[name].brings ?? []) enableExtension(state, other);
  }
  return state.extensions.get(name) ?? null;
}
