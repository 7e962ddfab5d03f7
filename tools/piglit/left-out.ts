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
    reason: 'needs more than 4 samples',
    names: /@blit-multiple-render-targets (6|8|16|32)$/,
    evidence: SILENT_SKIP,
  },
  {
    reason: 'needs a colour buffer without alpha',
    names: /@gl-1\.4-rgba-mipmap-texture-with-rgb-visual$/,
    evidence: SILENT_SKIP,
  },
  {
    reason: 'draws to or reads a colour attachment with no image, which only OpenGL 4.1 allows',
    names: anyOf(
      /@arb_framebuffer_object-depth-stencil-blit /,
      /@(negative-readpixels-no-rb|fbo-pbo-readpixels-small|cubemap-getteximage-pbo)$/,
      /@ext_packed_depth_stencil@fbo-clear-formats stencil$/,
    ),
    evidence:
      /status.* 0x8(CDB|cdb)|GL_INVALID_FRAMEBUFFER_OPERATION|^Incomplete framebuffer object/m,
  },
  {
    reason: 'blits depths or stencil values so, and does not ask whether that is complete',
    names: /@framebuffer-blit-levels (draw|read) (depth|stencil)$/,
    evidence: /^Probe at \(0,0\)/m,
  },
  {
    reason: 'attaches luminance, or depths and stencil values apart, which may be unsupported',
    names: anyOf(
      /@fbo-luminance-alpha$|-fbo-d24-s8$/,
      /-render-miplevels \d+ [ds]=z24(_s8)?_[ds]=z24/,
    ),
    evidence: /status = 0x8cdd|This buffer combination is unsupported/,
  },
  {
    reason: "wants OpenGL 4.5's error for a rectangle's base level, not the extension's",
    names: /@arb_texrect-texture-base-level-error$/,
    evidence: /GL_INVALID_VALUE.*\n.*\nExpected GL error: GL_INVALID_OPERATION/,
  },
  {
    reason: 'needs depths as floats',
    names: /-depth-stencil-blit \w+ gl_depth(32f_stencil8|_component32f)$/,
    evidence: /format is not supported by test/,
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
      /@arb_depth_buffer_float@depthstencil-render-miplevels /,
      /@arb_robustness_client-mem-bounds$/,
      /@arb_clear_texture-srgb$/,
      /@nv_primitive_restart@/,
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
