const c = require('osmesa/c');
const { onBothBackends } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { loadTool } = require('../support/load-tool');

const named = (prefix, text) => text.split(/\s+/).map((name) => `GL_${prefix}_${name}`);

/** Those whose features appendices B to G of the specification make part of OpenGL 1.5. */
const ABSORBED = [
  ...named(
    'ARB',
    `depth_texture multisample multitexture occlusion_query point_parameters shadow
    texture_border_clamp texture_compression texture_cube_map texture_env_add texture_env_combine
    texture_env_crossbar texture_env_dot3 texture_mirrored_repeat transpose_matrix
    vertex_buffer_object window_pos`,
  ),
  ...named(
    'EXT',
    `bgra blend_color blend_func_separate blend_logic_op blend_minmax blend_subtract copy_texture
    draw_range_elements fog_coord multi_draw_arrays packed_pixels point_parameters rescale_normal
    secondary_color separate_specular_color shadow_funcs stencil_wrap subtexture texture texture3D
    texture_cube_map texture_edge_clamp texture_env_add texture_env_combine texture_lod_bias
    texture_object vertex_array`,
  ),
  ...named('NV', 'blend_square'),
  ...named('SGIS', 'generate_mipmap texture_border_clamp texture_edge_clamp texture_lod'),
];
const LATER = [
  ...named('ARB', 'pixel_buffer_object point_sprite texture_rectangle'),
  ...named('EXT', 'packed_depth_stencil texture_compression_s3tc texture_filter_anisotropic'),
];
const FRAMEBUFFERS = [
  ...named('ARB', 'framebuffer_object'),
  ...named('EXT', 'framebuffer_object framebuffer_blit framebuffer_multisample'),
];
/** Other names for the same, and what Mesa has of the rest that was there before them. */
const OPTIONAL = [
  ...named('ARB', 'imaging texture_non_power_of_two'),
  ...named('EXT', 'pixel_buffer_object texture_rectangle'),
  ...['GL_NV_texture_rectangle', 'GL_3DFX_texture_compression_FXT1'],
];

const extensionsOf = (gl) => gl.getString(gl.EXTENSIONS).split(' ');
const without = (names, others) => names.filter((name) => !others.includes(name));

onBothBackends('the extensions', (open) => {
  test('spec mode names all that OpenGL 1.5 absorbed, and the later ones, each once', () => {
    const names = extensionsOf(open());
    expect(without([...ABSORBED, ...LATER, ...FRAMEBUFFERS], names)).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  });

  test('an index context names no framebuffer objects', () => {
    const names = extensionsOf(open({ colorMode: 'index' }));
    expect(without(FRAMEBUFFERS, names)).toEqual(FRAMEBUFFERS);
  });

  test.each(['spec', 'driver'])('%s mode claims OpenGL 1.5, and nothing else', (conformance) => {
    const gl = open({ conformance });
    const names = extensionsOf(gl);
    expect(gl.getString(gl.VERSION)).toMatch(/^1\.5 /);
    expect(without([...LATER, ...FRAMEBUFFERS], names)).toEqual([]);
    expect(without(names, [...ABSORBED, ...LATER, ...FRAMEBUFFERS, ...OPTIONAL])).toEqual([]);
  });

  test('driver mode names the imaging subset only if Mesa takes its commands', () => {
    const gl = open({ conformance: 'driver' });
    gl.histogram(gl.HISTOGRAM, 4, gl.RGBA, false);
    expect(extensionsOf(gl).includes('GL_ARB_imaging')).toBe(gl.getError() === gl.NO_ERROR);
  });

  // The registry is among what a full run installs.
  inFullRun(() => {
    test.each(['spec', 'driver'])(
      'each command that %s mode claims is in osmesa/c',
      (conformance) => {
        const { features } = loadTool('generate/registry.ts').readRegistry('gl');
        const commands = extensionsOf(open({ conformance })).flatMap(
          (name) => features.get(name)?.commands ?? [],
        );
        expect(commands).toContain('glBlitFramebufferEXT');
        expect(commands.filter((name) => typeof c[name] !== 'function')).toEqual([]);
      },
    );
  });
});
