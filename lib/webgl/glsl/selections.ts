// The parts of a value: elements, fields and swizzles.
import { COSTS, scatterCost, valueCost } from './cost';
import { derive } from './operations';
import type { Reader } from './reader';
import { type Expression, Known } from './symbols';
import { INT, type Type, UINT, vector } from './types';
import type { Value } from './values';
import { mesaIdentifier } from './words';

const SWIZZLE = /^(?:[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4})$/;

function part(
  reader: Reader,
  type: Type,
  operands: readonly Expression[],
  value?: Value,
): Expression {
  const { known, height, value: kept } = derive(reader, type, operands, value);
  const [{ variable, storeCost }] = operands;
  return { type, known, value: kept, variable, height, storeCost };
}

/** Appendix A of GLSL ES 1.00, section 5, and sections 4.1.7 and 4.3.6 of GLSL ES 3.00. */
function checkVariableIndex(
  reader: Reader,
  { type, variable }: Expression,
  index: Expression,
): void {
  const inVertexShader = reader.setting.stage === 'vertex';
  if (reader.language === 300) {
    const isOutput = !inVertexShader && variable?.storage === 'output' && type.kind === 'array';
    if (type.hasSampler || isOutput) reader.fail('the index must be a constant');
    return;
  }
  const takesAny = inVertexShader && variable?.storage === 'uniform' && !type.hasSampler;
  if (index.known > Known.PerIteration && !takesAny) {
    reader.fail('the index must be made of constants and loop indices');
  }
  if (variable?.name === 'gl_FragData' && type.kind === 'array' && type.length === 1) {
    reader.fail('the index of gl_FragData must be the constant 0');
  }
  reader.indexesSamplers ||= type.hasSampler;
}

/** Follows `whole[index]`, whose `[` is the token at `start` and whose `]` was just read. */
export function element(
  reader: Reader,
  whole: Expression,
  index: Expression,
  start: number,
): Expression {
  const { element: type, length } = whole.type;
  if (!type) reader.fail('only arrays, matrices and vectors can be indexed');
  if (index.type !== INT && index.type !== UINT) reader.fail('the index must be an integer');
  const position = index.value?.[0];
  if (position !== undefined && (position < 0 || position >= length)) {
    reader.fail('the index is out of range');
  }
  if (index.known !== Known.Constant) {
    checkVariableIndex(reader, whole, index);
    reader.output[start] = '[clamp(int((';
    reader.rewrite(`)),0,${length - 1})]`);
    const inMemory =
      (whole.variable?.storage === 'uniform' && !type.hasSampler) || whole.known === Known.Constant;
    reader.spend(4 * valueCost(type) + (inMemory ? 0 : length * COSTS.branch));
  }
  if (whole.variable?.name === 'gl_FragData' && whole.type.kind === 'array') {
    for (let each = 0; each < length; each++) reader.fragDataUsed.add(position ?? each);
  }
  const first = (position ?? 0) * type.size;
  const value = index.value && whole.value?.slice(first, first + type.size);
  const picked = part(reader, type, [whole, index], value);
  if (index.known === Known.Constant) return picked;
  return { ...picked, storeCost: scatterCost(whole.type) + (whole.storeCost ?? 0) };
}

/** Reads what follows the dot in `whole.name`. */
export function member(reader: Reader, whole: Expression): Expression {
  const name = reader.next();
  const { type, value } = whole;
  const field = type.fields?.get(name.text);
  if (field) {
    reader.rewrite(mesaIdentifier(name.text));
    return part(
      reader,
      field.type,
      [whole],
      value?.slice(field.offset, field.offset + field.type.size),
    );
  }
  if (name.text === 'length' && type.kind === 'array' && reader.language === 300) {
    reader.expect('(');
    reader.expect(')');
    return { ...derive(reader, INT, [whole]), known: Known.Constant, value: [type.length] };
  }
  if (type.fields || type.kind === 'array' || !type.element || !SWIZZLE.test(name.text)) {
    reader.fail('no such field', name);
  }
  const picked = value && [...name.text].map((letter) => value['xyzwrgbastpq'.indexOf(letter) % 4]);
  return part(reader, vector(type.kind, name.text.length), [whole], picked);
}
