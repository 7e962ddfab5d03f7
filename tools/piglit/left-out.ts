// Why each other test of the profile stays out. `--survey` runs them, and checks these reasons.

const anyOf = (...choices: RegExp[]): RegExp =>
  new RegExp(choices.map(({ source }) => source).join('|'));

/** Tests that not even the survey starts. */
export const NEVER_STARTED: readonly { reason: string; names: RegExp }[] = [
  {
    reason: 'tests GLX, WGL or EGL, or makes its context with EGL',
    names: anyOf(
      /^(glx@|wgl@|spec@egl)/,
      /@glsl-bug-110796$/,
      /@intel_performance_query-issue_2235$/,
    ),
  },
];

export interface Reason {
  reason: string;
  /** Without names, it is a rule for any test that skips. */
  names?: RegExp;
  /** Must match the test's output, followed by a line with its mishap if it had one. */
  evidence: RegExp;
}

const skipsAfter = (lastWords: RegExp): RegExp =>
  new RegExp(`^(?:${lastWords.source})\\nPIGLIT: \\{"result": "skip"`, 'm');

const refused = (what: string): RegExp =>
  skipsAfter(new RegExp(`The window system has no ${what}\\npiglit: info: Failed to create.*`));

const SILENT_SKIP = /^PIGLIT: \{"result": "skip" \}\s*$/;

export const REASONS: readonly Reason[] = [
  {
    reason: 'is not built by Debian',
    names: /@windowoverlap$|@ext_image_dma_buf_import@/,
    evidence: /^piglit has no /m,
  },
  {
    reason: 'needs a colour buffer without alpha',
    names: /@gl-1\.4-rgba-mipmap-texture-with-rgb-visual$/,
    evidence: SILENT_SKIP,
  },
  {
    reason: 'copies DEPTH_STENCIL (OpenGL 3.0) without asking',
    names: /@depthstencil-default_fb-copypixels( samples=[24])?$/,
    evidence: /^Testing glCopyPixels\(depthstencil\)/m,
  },
  {
    reason: 'makes DEPTH24_STENCIL8 textures (OpenGL 3.0) without asking',
    names: /@!opengl 1\.1@texsubimage-depth-formats$/,
    evidence: /^internal_format = GL_DEPTH24_STENCIL8.*fail/m,
  },
  {
    reason: 'queries TEXTURE_STENCIL_SIZE (OpenGL 3.0) without asking, and so reads garbage',
    names: /@sized-texture-format-channels$/,
    evidence: /^format GL_RGBA8 failure:\n.*\n +observed: +8 +8 +8 +8 +0 +0 +0 +-?[1-9]/m,
  },
  {
    reason: 'reads into a pixel buffer object (OpenGL 2.1) without asking',
    names: /@getteximage-targets (1d|2d|3d|cube)( s3tc)?$/,
    evidence: /into PBO\nUnexpected GL error: GL_INVALID_ENUM/,
  },
  {
    reason: 'draws with TEXTURE_RECTANGLE (OpenGL 3.1) without asking',
    names: /@texrect_simple_arb_texrect$/,
    evidence: /Observed: 1\.0+ 1\.0+ 1\.0+/,
  },
  {
    reason: 'needs GLSL, and crashes when it has no version of it to parse',
    names: /@texture_integer_glsl130$/,
    evidence: /^ended by SIGSEGV/m,
  },
  {
    reason: 'needs GLSL, and takes its limits from failed queries',
    names: /^shaders@glsl-uniform-interstage-limits@/,
    evidence: /too large for HW limits|GLSL not supported|Function "\w+" not supported/,
  },
  {
    reason: 'needs an extension that the package lacks, and skips without a word',
    names: anyOf(
      /@generatemipmap-base-change /,
      /@arb_robustness_client-mem-bounds$/,
      /@arb_clear_texture-srgb$/,
      /@nv_primitive_restart@/,
      /@blit-early$/,
    ),
    evidence: SILENT_SKIP,
  },

  { reason: 'needs OpenGL ES', evidence: refused('OpenGL ES') },
  { reason: 'needs more than 4 samples', evidence: refused('more samples') },
  { reason: 'needs a context of OpenGL 2.0 or later', evidence: refused('later OpenGL') },
  {
    reason: 'needs a later OpenGL, or an extension that the package lacks',
    evidence: anyOf(
      /requires .*(GL_\w+|GL (version )?[2-4]|pixel buffer objects)/,
      /GL_\w+ is requi?red/,
    ),
  },
  {
    reason: 'needs shaders, programs or transform feedback',
    evidence: skipsAfter(
      anyOf(
        /(GLSL|GL_ARB_\w+_program|Transform feedback).* not supported\./,
        /Requires ARB_shader_objects.*/,
      ),
    ),
  },
  {
    reason: 'calls a command from after OpenGL 1.5 without asking',
    evidence: skipsAfter(/Function "\w+" not supported on this implementation/),
  },
];
