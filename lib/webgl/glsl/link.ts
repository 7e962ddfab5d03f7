import type { Translation } from './shader';
import type { Variable } from './symbols';
import { type Type, withoutArray } from './types';

function precisionsMatch(
  a: { type: Type; precision: string },
  b: { type: Type; precision: string },
): boolean {
  const others = withoutArray(b.type).fields;
  const fields = [...(withoutArray(a.type).fields?.values() ?? [])];
  return (
    a.precision === b.precision &&
    fields.every((field) => precisionsMatch(field, others?.get(field.name) ?? field))
  );
}

/** The two stages may name an instance of one block differently. */
function uniformKey({ block, name, type }: Variable): string {
  return block !== undefined && withoutArray(type).name === block
    ? block
    : `${block ?? ''}.${name}`;
}

function uniformFault(vertex: Translation, fragment: Translation): string | undefined {
  const uniformsOf = ({ globals }: Translation): Variable[] =>
    globals.filter(({ storage }) => storage === 'uniform');
  const ofVertex = new Map(uniformsOf(vertex).map((uniform) => [uniformKey(uniform), uniform]));
  const attributes = new Set(
    vertex.globals
      .filter(({ storage, used }) => storage === 'input' && used)
      .map(({ name }) => name),
  );
  for (const uniform of uniformsOf(fragment)) {
    if (attributes.has(uniform.name) && uniform.block === undefined) {
      return `'${uniform.name}' names both an attribute and a uniform.`;
    }
    const other = ofVertex.get(uniformKey(uniform));
    const bothUse = other?.used === true && uniform.used;
    if (other && (bothUse || uniform.block !== undefined) && !precisionsMatch(uniform, other)) {
      return `The precisions of uniform '${uniform.name}' differ between the shaders.`;
    }
  }
  return undefined;
}

/** GLSL ES 1.00, section 4.6.4. */
function invarianceFault(vertex: Translation, fragment: Translation): string | undefined {
  const outputs = new Map(
    vertex.globals
      .filter(({ storage }) => storage === 'output')
      .map((output) => [output.name, output]),
  );
  for (const { name, storage, invariant } of fragment.globals) {
    if (storage !== 'input') continue;
    const source = { gl_FragCoord: 'gl_Position', gl_PointCoord: 'gl_PointSize' }[name];
    if (name.startsWith('gl_') && source && invariant && !outputs.get(source)?.invariant) {
      return `${name} is invariant, and ${source} is not.`;
    }
    if (outputs.get(name)?.invariant === !invariant) {
      return `Varying '${name}' is invariant in only one of the shaders.`;
    }
  }
  return undefined;
}

/** Why two shaders do not link in WebGL, where Mesa cannot tell from their translations. */
export function linkFault(vertex: Translation, fragment: Translation): string | undefined {
  if (vertex.language !== fragment.language)
    return 'The shaders are in different versions of GLSL.';
  return (
    uniformFault(vertex, fragment) ??
    (vertex.language === 100 ? invarianceFault(vertex, fragment) : undefined) ??
    vertex.packingFault ??
    fragment.packingFault
  );
}
