/** What a shader's source is read under. */
export interface ShaderSetting {
  readonly stage: 'vertex' | 'fragment';
  readonly version: 1 | 2;
  /** The WebGL names of the extensions that have been enabled, such as `EXT_frag_depth`. */
  readonly extensions: ReadonlySet<string>;
}

/** A shader that keeps WebGL's rules. */
export interface Translation {
  /** What Mesa is given. */
  readonly text: string;
}
