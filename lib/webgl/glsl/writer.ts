// The text for Mesa. GLSL ES 1.00 is written as 3.10, since Mesa's 1.00 has no lookups by level in
// fragment shaders and no array constructors, and its 3.00 cannot index samplers in a loop.
import type { Inlined } from './cost';
import type { Reader } from './reader';
import type { FragmentOutput } from './shader';
import type { Variable } from './symbols';
import { SAMPLERS, withoutArray, zeroOf } from './types';

const ALL_HIGHP = ['float', 'int', ...SAMPLERS].map((name) => `precision highp ${name};`).join('');
const LONGEST_GAP = 8;
const MOST_BARE_LOOPS = 8;

function usedBuiltin(reader: Reader, name: string): Variable | undefined {
  return reader.globals.find((variable) => variable.used && variable.name === name);
}

/** For each draw buffer that a GLSL ES 1.00 shader writes, where its colour comes from. */
function oldColours(reader: Reader): [location: number, source: string][] {
  const data = usedBuiltin(reader, 'gl_FragData');
  if (data) return [...reader.fragDataUsed].map((index) => [index, `${data.mesaName}[${index}]`]);
  const colour = usedBuiltin(reader, 'gl_FragColor');
  if (!colour) return [];
  const toAll = reader.source.extensions.has('GL_EXT_draw_buffers');
  const length = toAll ? reader.setting.limits.MAX_DRAW_BUFFERS : 1;
  return Array.from({ length }, (_, index) => [index, colour.mesaName]);
}

/** The draw buffers that a shader writes. */
export function fragmentOutputs(reader: Reader): FragmentOutput[] {
  if (reader.setting.stage === 'vertex') return [];
  if (reader.language === 100)
    return oldColours(reader).map(([location]) => ({ location, kind: 'float' }));
  return reader.globals
    .filter(({ storage, used, name }) => storage === 'output' && used && !name.startsWith('gl_'))
    .flatMap(({ type, location = 0 }) => {
      const { kind } = withoutArray(type);
      return Array.from({ length: type.kind === 'array' ? type.length : 1 }, (_, index) => ({
        location: location + index,
        kind: kind === 'int' || kind === 'uint' ? kind : 'float',
      }));
    });
}

function preamble(reader: Reader): string {
  let text = `#version ${reader.language === 100 ? 310 : 300} es\n`;
  if (reader.indexesSamplers) text += '#extension GL_EXT_gpu_shader5 : require\n';
  if (reader.source.allInvariant && reader.setting.stage === 'vertex')
    text += '#pragma STDGL invariant(all)\n';
  text += `${ALL_HIGHP}layout(std140) uniform;`;
  const point = usedBuiltin(reader, 'gl_PointCoord');
  if (point) text += `vec2 ${point.mesaName}{return gl_PointCoord;}`;
  const colour = usedBuiltin(reader, 'gl_FragColor') ?? usedBuiltin(reader, 'gl_FragData');
  if (colour) text += `${colour.type.name} ${colour.mesaName};`;
  for (const [location] of oldColours(reader)) {
    text += `layout(location=${location}) out vec4 webgl_${location}_colour;`;
  }
  return text;
}

function body({ source: { tokens }, output }: Reader): string {
  let text = '';
  let line = -Infinity;
  for (let index = 0; index < tokens.length; index++) {
    const gap = tokens[index].line - line;
    line = tokens[index].line;
    if (gap === 0) text += ' ';
    else text += gap > 0 && gap <= LONGEST_GAP ? '\n'.repeat(gap) : `\n#line ${line}\n`;
    text += output[index];
  }
  return text;
}

/**
 * llvmpipe's loops share one counter, and LLVM takes twice as long over it for each loop in a row:
 * 14 loops take seconds. It gives up early if they lie in another loop, so they get one that runs
 * once, by a condition that Mesa cannot see through.
 */
function callOfMain(reader: Reader, { loops }: Inlined): string {
  if (loops <= MOST_BARE_LOOPS) return 'webgl_main();';
  const never = reader.setting.stage === 'vertex' ? 'gl_InstanceID<0' : 'gl_FragCoord.x< -1e6';
  return `do{webgl_main();}while(${never});`;
}

/** The real `main`, which gives every output a value and then calls the shader's own. */
function entryPoint(reader: Reader, inlined: Inlined): string {
  const inVertexShader = reader.setting.stage === 'vertex';
  const zeroed = reader.globals
    .filter(
      ({ storage, used, name }) =>
        storage === 'output' && (used || (inVertexShader && name !== 'gl_PointSize')),
    )
    .map(({ mesaName, type }) => `${mesaName}=${zeroOf(type)};`);
  const colours = oldColours(reader).map(
    ([location, source]) => `webgl_${location}_colour=${source};`,
  );
  return `void main(){${zeroed.join('')}${reader.prologue.join('')}${callOfMain(reader, inlined)}${colours.join('')}}\n`;
}

export function writeShader(reader: Reader, inlined: Inlined): string {
  return preamble(reader) + body(reader) + entryPoint(reader, inlined);
}
