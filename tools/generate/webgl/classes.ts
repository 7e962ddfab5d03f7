/**
 * Writes the classes of the contexts and the extensions. A method converts its arguments as Web IDL
 * says, and calls the function of that name in lib/webgl/commands unless the context is lost.
 */
import { file, indent, lines } from '../emit/text';
import { type Members, membersOf, type Overload, type Parameter } from './interfaces';

// prettier-ignore
const EXTENSIONS = [
  'ANGLE_instanced_arrays', 'EXT_blend_minmax', 'EXT_color_buffer_float',
  'EXT_color_buffer_half_float', 'EXT_float_blend', 'EXT_frag_depth', 'EXT_sRGB',
  'EXT_shader_texture_lod', 'EXT_texture_compression_bptc', 'EXT_texture_compression_rgtc',
  'EXT_texture_filter_anisotropic', 'EXT_texture_norm16', 'OES_draw_buffers_indexed',
  'OES_element_index_uint', 'OES_fbo_render_mipmap', 'OES_standard_derivatives',
  'OES_texture_float', 'OES_texture_float_linear', 'OES_texture_half_float',
  'OES_texture_half_float_linear', 'OES_vertex_array_object', 'WEBGL_color_buffer_float',
  'WEBGL_compressed_texture_astc', 'WEBGL_compressed_texture_etc', 'WEBGL_compressed_texture_etc1',
  'WEBGL_compressed_texture_s3tc', 'WEBGL_compressed_texture_s3tc_srgb',
  'WEBGL_debug_renderer_info', 'WEBGL_debug_shaders', 'WEBGL_depth_texture', 'WEBGL_draw_buffers',
  'WEBGL_lose_context',
];

/** Mesa's rules for these are WebGL's, and lib/webgl need not know their state. */
const FORWARDED: Record<string, string> = {
  ...Object.fromEntries(
    [
      'clearColor',
      'clearStencil',
      'cullFace',
      'depthFunc',
      'finish',
      'flush',
      'frontFace',
      'polygonOffset',
      'sampleCoverage',
      'scissor',
      'stencilOpSeparate',
      'viewport',
    ].map((name) => [name, name]),
  ),
  clearDepth: 'clearDepthf',
};
const RUNS_WHEN_LOST = /^(getError|isContextLost|(lose|restore)Context|create(?!Shader))/;
const RESULTS_WHEN_REFUSED: Record<string, string> = {
  checkFramebufferStatus: 'state.isLost ? 0x8cdd : 0',
  clientWaitSync: '0x911d',
  getAttribLocation: '-1',
  getFragDataLocation: '-1',
  getUniformBlockIndex: 'state.isLost ? 0 : 0xffffffff',
};

const NUMBER = /\bGL(enum|u?int(64)?|sizei(ptr)?|intptr|bitfield|float|clampf)\b/g;

function typeOf(type: string): string {
  return type
    .replace(NUMBER, 'number')
    .replace(/\bGLboolean\b/g, 'boolean')
    .replace(/\b(\w+32)List\b/g, '$1Array | readonly number[]')
    .replace('AllowSharedBufferSource', 'ArrayBufferLike | ArrayBufferView')
    .replace('TexImageSource', 'object')
    .replace(/\bWebGL\w+/g, 'objects.$&');
}

function converted({ name, type }: Parameter, method: string): string {
  const where = `'${method}', '${name}', ${name}`;
  const [, object, orNull] = /^(WebGL\w+)( \| null)?$/.exec(type) ?? [];
  if (object) return `${orNull ? 'objectOrNull' : 'object'}(${where}, ${object})`;
  if (/^GL(enum|uint|bitfield)$/.test(type)) return `${name} >>> 0`;
  if (/^GL(int|sizei)\b/.test(type) && !type.endsWith('[]')) return `(${name} as number) | 0`;
  if (/^GL(float|clampf)$/.test(type)) return `+${name}`;
  if (/^(GL(intptr|sizeiptr|u?int64)|number)$/.test(type)) return `longLong(${name})`;
  if (/32List$/.test(type)) return `list(${where}, ${type.replace('List', 'Array')})`;
  const others: Record<string, string | undefined> = {
    GLboolean: `!!${name}`,
    string: `\`\${${name}}\``,
    'string[]': `strings(${where})`,
    'GLenum[]': `list(${where}, Uint32Array)`,
    'GLuint[]': `list(${where}, Uint32Array)`,
    ArrayBufferView: `view(${where})`,
  };
  const conversion = others[type];
  if (!conversion) throw new Error(`there is no conversion to ${type}, for ${method}`);
  return conversion;
}

const declared = ({ parameters, returns }: Overload): string =>
  `(${parameters.map(({ name, type, isOptional }) => `${name}${isOptional ? '?' : ''}: ${typeOf(type)}`).join(', ')}): ${typeOf(returns)}`;

/** Functions of these take the arguments as they come, since the form of the call decides their types. */
const TAKES_RAW = /^(buffer(Sub)?Data|(compressedT|t)ex(Sub)?Image.D|readPixels)$/;

function method(name: string, all: Overload[], used: Set<string>): string {
  const overloads = name === 'getExtension' ? all.slice(-1) : all;
  const [first] = overloads;
  const isRaw = TAKES_RAW.test(name);
  const command = name.replace(/(ANGLE|OES|WEBGL)$/, '');
  const least = Math.min(
    ...overloads.map(({ parameters }) => parameters.filter((one) => !one.isOptional).length),
  );
  const values = isRaw ? ['values'] : first.parameters.map((one) => `${one.name}_`);
  const call = FORWARDED[command]
    ? `state.gl.${FORWARDED[command]}(${values.join(', ')})`
    : `${command}(${['state', ...values].join(', ')})`;
  if (!FORWARDED[command]) used.add(command);
  const fallback =
    RESULTS_WHEN_REFUSED[name] ??
    { void: '', boolean: 'false', GLboolean: 'false', GLenum: '0', GLintptr: '0' }[first.returns] ??
    'null as never';
  const giveUp = `return${fallback && ` ${fallback}`};`;
  return lines(
    name === 'getExtension' &&
      'getExtension<Name extends keyof ExtensionMap>(name: Name): ExtensionMap[Name] | null;',
    (isRaw || name === 'getExtension') &&
      overloads.map((overload) => `${name}${declared(overload)};`),
    `${name}${isRaw ? '(...values: unknown[]): void' : declared(first)} {`,
    indent(
      least > 0 &&
        `if (arguments.length < ${least}) throw tooFew('${name}', ${least}, arguments.length);`,
      !isRaw &&
        first.parameters.map(
          (one) =>
            `const ${one.name}_ = ${converted(one, name).replace(/^(\w+) >>>/, one.isOptional ? '($1 as number) >>>' : '$&')};`,
        ),
      'const state = this[STATE];',
      !RUNS_WHEN_LOST.test(name) && `if (state.isLost) ${giveUp}`,
      'try {',
      indent(`return ${call};`),
      '} catch (thrown) {',
      indent('state.record(thrown);', fallback !== '' && giveUp),
      '}',
    ),
    '}',
  );
}

function classOf(
  head: string,
  { constants, methods }: Members,
  used: Set<string>,
  statics = true,
): string {
  const [, name] = /class (\w+)/.exec(head) ?? [];
  return lines(
    `export ${head} {`,
    indent(
      [...constants].map(([constant, value]) => [
        `declare readonly ${constant}: ${value};`,
        statics && `declare static readonly ${constant}: ${value};`,
      ]),
      [...methods].map(([member, overloads]) => method(member, overloads, used)),
    ),
    '}',
    `expose(${name}, { ${[...constants].map(([constant, value]) => `${constant}: ${value}`).join(', ')} });`,
  );
}

function moduleOf(
  imports: readonly string[],
  used: ReadonlySet<string>,
  body: readonly string[],
): string {
  const objects = new Set(body.join().match(/(?<=, )WebGL\w+(?=\))/g));
  return file(
    "import * as commands from '../../webgl/commands';",
    "import * as convert from '../../webgl/convert';",
    "import * as facade from '../../webgl/facade';",
    "import * as objects from '../../webgl/objects';",
    imports,
    '',
    '// V8 folds local constants into optimised code, but not the properties of a module.',
    `const { ${[...used].sort().join(', ')} } = commands;`,
    'const { list, longLong, object, objectOrNull, strings, tooFew, view } = convert;',
    `const { ${[...objects].sort().join(', ')} } = objects;`,
    'const { expose } = facade;',
    'const STATE: typeof facade.STATE = facade.STATE;',
    '',
    body,
  );
}

const BASE = 'WebGLRenderingContextBase';

export function contextsModule(): string {
  const used = new Set<string>();
  const body = [
    classOf(`abstract class ${BASE} extends facade.ContextFacade`, membersOf(BASE), used),
    classOf(
      `class WebGLRenderingContext extends ${BASE}`,
      membersOf('WebGLRenderingContextOverloads'),
      used,
    ),
    classOf(
      `class WebGL2RenderingContext extends ${BASE}`,
      membersOf('WebGL2RenderingContextBase', 'WebGL2RenderingContextOverloads'),
      used,
    ),
  ];
  return moduleOf(["import type { ExtensionMap } from '../../webgl/extensions';"], used, body);
}

export function extensionsModule(): string {
  const used = new Set<string>();
  const body = EXTENSIONS.map((name) =>
    classOf(`class ${name} extends facade.Facade`, membersOf(name), used, false),
  );
  return moduleOf([], used, body);
}

/** An enum that the compiler writes out as numbers, for lib/webgl's own use. */
export function constantsModule(): string {
  const { constants } = membersOf(BASE, 'WebGL2RenderingContextBase', ...EXTENSIONS);
  return file(
    'export const enum GL {',
    indent([...constants].map(([name, value]) => `${name} = ${value},`)),
    '}',
  );
}
