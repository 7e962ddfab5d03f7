import type { Preprocessed } from './preprocessor';
import type { ShaderSetting } from './shader';
import type { Storage, Variable } from './symbols';
import { arrayOf, BOOL, FLOAT, INT, structOf, type Type, VEC4, vector } from './types';

/** The limits that shaders can read, as `gl_MaxDrawBuffers` for `MAX_DRAW_BUFFERS`. */
const LIMITS_IN_BOTH = [
  'MAX_VERTEX_ATTRIBS',
  'MAX_VERTEX_UNIFORM_VECTORS',
  'MAX_VERTEX_TEXTURE_IMAGE_UNITS',
  'MAX_COMBINED_TEXTURE_IMAGE_UNITS',
  'MAX_TEXTURE_IMAGE_UNITS',
  'MAX_FRAGMENT_UNIFORM_VECTORS',
] as const;

const DEPTH_RANGE = structOf(
  'gl_DepthRangeParameters',
  new Map(
    ['near', 'far', 'diff'].map((name, offset) => [
      name,
      { name, type: FLOAT, precision: 'highp', offset },
    ]),
  ),
);

function variable(name: string, type: Type, storage: Storage, mesaName = name): Variable {
  return {
    is: 'variable',
    name,
    mesaName,
    type,
    storage,
    precision: 'highp',
    invariant: false,
    used: false,
  };
}

function constant(name: string, value: number): Variable {
  return { ...variable(name, INT, 'const', `(${value})`), value: [value] };
}

function constants({ language }: Preprocessed, setting: ShaderSetting): Variable[] {
  const { limits } = setting;
  const oneBuffer = setting.version === 1 && !setting.extensions.has('WEBGL_draw_buffers');
  const inBoth = LIMITS_IN_BOTH.map((limit) => {
    const parts = limit.split('_').map((part) => part[0] + part.slice(1).toLowerCase());
    return constant(`gl_${parts.join('')}`, limits[limit]);
  });
  inBoth.push(constant('gl_MaxDrawBuffers', oneBuffer ? 1 : limits.MAX_DRAW_BUFFERS));
  if (language === 100)
    return [...inBoth, constant('gl_MaxVaryingVectors', limits.MAX_VARYING_VECTORS)];
  return [
    ...inBoth,
    constant('gl_MaxVertexOutputVectors', limits.MAX_VERTEX_OUTPUT_COMPONENTS / 4),
    constant('gl_MaxFragmentInputVectors', limits.MAX_FRAGMENT_INPUT_COMPONENTS / 4),
    constant('gl_MinProgramTexelOffset', limits.MIN_PROGRAM_TEXEL_OFFSET),
    constant('gl_MaxProgramTexelOffset', limits.MAX_PROGRAM_TEXEL_OFFSET),
  ];
}

function ofVertexShader({ language, allInvariant }: Preprocessed): Variable[] {
  const outputs = [
    variable('gl_Position', VEC4, 'output'),
    variable('gl_PointSize', FLOAT, 'output'),
  ];
  for (const output of outputs) output.invariant = allInvariant;
  if (language === 100) return outputs;
  return [
    ...outputs,
    variable('gl_VertexID', INT, 'input'),
    variable('gl_InstanceID', INT, 'input'),
  ];
}

function ofFragmentShader(
  { language, extensions }: Preprocessed,
  setting: ShaderSetting,
): Variable[] {
  const variables = [
    variable('gl_FragCoord', VEC4, 'input'),
    variable('gl_FrontFacing', BOOL, 'input'),
    // Mesa declares it mediump, and would work on it in 16 bits.
    variable('gl_PointCoord', vector('float', 2), 'input', 'webgl_gl_PointCoord()'),
  ];
  if (language === 300) return [...variables, variable('gl_FragDepth', FLOAT, 'output')];
  const buffers = extensions.has('GL_EXT_draw_buffers') ? setting.limits.MAX_DRAW_BUFFERS : 1;
  variables.push(
    variable('gl_FragColor', VEC4, 'output', 'webgl_gl_FragColor'),
    variable('gl_FragData', arrayOf(VEC4, buffers), 'output', 'webgl_gl_FragData'),
  );
  if (extensions.has('GL_EXT_frag_depth')) {
    variables.push(variable('gl_FragDepthEXT', FLOAT, 'output', 'gl_FragDepth'));
  }
  return variables;
}

/** The variables that a shader has without declaring them. */
export function builtinVariables(source: Preprocessed, setting: ShaderSetting): Variable[] {
  return [
    variable('gl_DepthRange', DEPTH_RANGE, 'uniform'),
    ...constants(source, setting),
    ...(setting.stage === 'vertex' ? ofVertexShader(source) : ofFragmentShader(source, setting)),
  ];
}
