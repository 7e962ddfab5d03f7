import { BUILTIN_FUNCTIONS, type BuiltinFunction } from './builtin-functions';
import { builtinCost, COSTS, valueCost } from './cost';
import { checkWritable, derive } from './operations';
import type { Reader } from './reader';
import type { Token } from './scanner';
import { type Expression, Known, signatureOf } from './symbols';
import { arrayOf, type Type } from './types';
import { foldCall, foldConstructor, type Value } from './values';

function valuesOf(given: readonly Expression[]): Value[] | undefined {
  const values: Value[] = [];
  for (const { value } of given) {
    if (!value) return undefined;
    values.push(value);
  }
  return values;
}

export function construction(
  reader: Reader,
  named: Type,
  given: readonly Expression[],
): Expression {
  if (given.length === 0) reader.fail('a constructor needs arguments');
  const type = named.length === 0 && named.element ? arrayOf(named.element, given.length) : named;
  if (type.hasSampler) reader.fail('samplers cannot be constructed');
  const scalars = given.reduce((sum, argument) => sum + argument.type.size, 0);
  if (scalars > type.size + 16) reader.fail('too many arguments for the constructor');
  const values = valuesOf(given);
  if (!values || type.size > 16) reader.spend(valueCost(type));
  return derive(reader, type, given, values && foldConstructor(type, given[0].type, values));
}

/** The built-in function of a name, if this shader has it. */
export function findBuiltin(reader: Reader, name: string): BuiltinFunction | undefined {
  const builtin = BUILTIN_FUNCTIONS[reader.language].get(name);
  if (builtin?.stage && builtin.stage !== reader.setting.stage) return undefined;
  return builtin?.extension && !reader.source.extensions.has(builtin.extension)
    ? undefined
    : builtin;
}

/** The later functions that stand in for those of GLSL ES 1.00 take more types than they did. */
function fitsOldBuiltin(name: string, builtin: BuiltinFunction, types: readonly Type[]): boolean {
  if (builtin.kind === 'texture')
    return types[0].name === (name.includes('Cube') ? 'samplerCube' : 'sampler2D');
  return (
    /^(?:less|greater|equal|not|any|all)/.test(name) || types.every((type) => type.kind === 'float')
  );
}

/** Mesa leaves an offset that is out of range undefined. It is the last argument, but for a bias. */
function checkTexelOffset(reader: Reader, name: Token, given: readonly Expression[]): void {
  const { MIN_PROGRAM_TEXEL_OFFSET: least, MAX_PROGRAM_TEXEL_OFFSET: most } = reader.setting.limits;
  const offset = given.findLast(({ type }) => type.kind === 'int')?.value;
  if (offset?.some((texels) => texels < least || texels > most))
    reader.fail('the texel offset is out of range', name);
}

/** Follows a call whose name is the token at `start`. */
export function call(
  reader: Reader,
  name: Token,
  start: number,
  given: readonly Expression[],
): Expression {
  const found = reader.find(name.text);
  if (found && found.is !== 'functions') reader.fail('not a function', name);
  const types = given.map((argument) => argument.type);
  const overload = found?.overloads.get(signatureOf(types));
  if (found && overload) {
    reader.output[start] = found.mesaName;
    overload.writes.forEach((writes, index) => writes && checkWritable(reader, given[index], name));
    reader.current.calls.push({ callee: overload, loopsAround: reader.loopsAround });
    reader.spend(
      types.reduce((sum, type) => sum + valueCost(type), COSTS.call + valueCost(overload.result)),
    );
    return derive(reader, overload.result, given, undefined, Known.AtRunTime);
  }
  const builtin = findBuiltin(reader, name.text);
  if (
    !builtin ||
    given.length === 0 ||
    (reader.language === 100 && !fitsOldBuiltin(name.text, builtin, types))
  ) {
    reader.fail('no matching overloaded function found', name);
  }
  if (name.text.endsWith('Offset')) checkTexelOffset(reader, name, given);
  reader.output[start] = builtin.mesaName;
  const type = builtin.result(types);
  reader.spend(builtin.kind === 'texture' ? COSTS.texture : builtinCost(name.text, types[0]));
  if (builtin.kind !== 'pure') return derive(reader, type, given, undefined, Known.AtRunTime);
  const values = valuesOf(given);
  return derive(reader, type, given, values && foldCall(name.text, type, values));
}
