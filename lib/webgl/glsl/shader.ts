import type { Variable } from './symbols';

/** The version of GLSL ES. */
export type Language = 100 | 300;

/** The parameters of a context that a shader can read or must keep within. */
export interface ShaderParameters {
  readonly MAX_COMBINED_TEXTURE_IMAGE_UNITS: number;
  readonly MAX_DRAW_BUFFERS: number;
  readonly MAX_FRAGMENT_INPUT_COMPONENTS: number;
  readonly MAX_FRAGMENT_UNIFORM_VECTORS: number;
  readonly MAX_PROGRAM_TEXEL_OFFSET: number;
  readonly MAX_TEXTURE_IMAGE_UNITS: number;
  readonly MAX_VARYING_VECTORS: number;
  readonly MAX_VERTEX_ATTRIBS: number;
  readonly MAX_VERTEX_OUTPUT_COMPONENTS: number;
  readonly MAX_VERTEX_TEXTURE_IMAGE_UNITS: number;
  readonly MAX_VERTEX_UNIFORM_VECTORS: number;
  readonly MIN_PROGRAM_TEXEL_OFFSET: number;
}

/** What a shader's source is read under. */
export interface ShaderSetting {
  readonly stage: 'vertex' | 'fragment';
  readonly version: 1 | 2;
  /** The WebGL names of the extensions that have been enabled, such as `EXT_frag_depth`. */
  readonly extensions: ReadonlySet<string>;
  readonly limits: ShaderParameters;
}

export interface FragmentOutput {
  readonly location: number;
  readonly kind: 'float' | 'int' | 'uint';
}

/** A shader that keeps WebGL's rules. */
export interface Translation {
  /** What Mesa is given. */
  readonly text: string;
  readonly language: Language;
  /** The draw buffers that it writes. */
  readonly outputs: readonly FragmentOutput[];
  readonly globals: readonly Variable[];
  /** Set if its uniforms or varyings do not fit, which is for linking to report. */
  readonly packingFault: string | undefined;
}
