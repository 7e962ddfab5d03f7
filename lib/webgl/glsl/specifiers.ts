// What comes before the name in a declaration: qualifiers, a precision and a type.
import { readArraySize, readTypeName } from './expressions';
import { SHADER_LIMITS } from './limits';
import type { Reader } from './reader';
import { integerValue } from './scanner';
import { type Field, structOf, type Type, withoutArray } from './types';
import { mesaIdentifier } from './words';

export interface Qualifiers {
  /** The keyword as written, or nothing. */
  storage: string;
  invariant: boolean;
  location: number | undefined;
}

export interface Specifier {
  readonly type: Type;
  /** Empty for a type that has none. */
  readonly precision: string;
}

const DEEPEST_STRUCT = 4;
export const PRECISIONS: ReadonlySet<string> = new Set(['lowp', 'mediump', 'highp']);
export const QUALIFIERS = {
  100: new Set(['const', 'uniform', 'invariant', 'attribute', 'varying']),
  300: new Set([
    'const',
    'uniform',
    'invariant',
    'in',
    'out',
    'centroid',
    'flat',
    'smooth',
    'layout',
  ]),
} as const;

function readLayout(reader: Reader, qualifiers: Qualifiers): void {
  reader.expect('(');
  do {
    const name = reader.next();
    if (name.text === 'location') {
      reader.expect('=');
      qualifiers.location = integerValue(reader.next().text);
      if (!((qualifiers.location ?? Infinity) < 1024)) reader.fail('invalid location', name);
    } else if (!/^(?:std140|row_major|column_major)$/.test(name.text)) {
      reader.fail('the layout is not allowed in WebGL', name);
    }
  } while (reader.accept(','));
  reader.expect(')');
}

export function readQualifiers(reader: Reader): Qualifiers {
  const qualifiers: Qualifiers = { storage: '', invariant: false, location: undefined };
  const inVertexShader = reader.setting.stage === 'vertex';
  while (QUALIFIERS[reader.language].has(reader.token.text)) {
    if (!reader.atGlobalScope && !reader.at('const')) reader.fail('only allowed at global scope');
    const token = reader.next();
    const { text } = token;
    if (text === 'layout') readLayout(reader, qualifiers);
    else if (text === 'invariant') {
      if (qualifiers.storage || qualifiers.invariant) reader.fail('must come first', token);
      qualifiers.invariant = true;
      // Later versions have no invariant inputs, so `linkFault` matches them up.
      if (reader.language === 100 && !inVertexShader) reader.rewrite('');
    } else if (text !== 'centroid' && text !== 'flat' && text !== 'smooth') {
      if (qualifiers.storage) reader.fail('too many storage qualifiers', token);
      if (text === 'attribute' && !inVertexShader) reader.fail('only for vertex shaders', token);
      qualifiers.storage = text;
      if (text === 'attribute') reader.rewrite('in');
      if (text === 'varying') reader.rewrite(inVertexShader ? 'out' : 'in');
    }
  }
  return qualifiers;
}

/** The type whose default precision this one takes, if it has a precision at all. */
function precisionOwner(type: Type): string | undefined {
  const { kind, name } = withoutArray(type);
  if (kind === 'sampler') return name;
  if (kind === 'float') return kind;
  return kind === 'int' || kind === 'uint' ? 'int' : undefined;
}

/** Reads `precision mediump float;`. */
export function readDefaultPrecision(reader: Reader): void {
  const start = reader.index;
  reader.expect('precision');
  if (!PRECISIONS.has(reader.token.text)) reader.fail('syntax error: a precision was expected');
  const precision = reader.next().text;
  const type = reader.typeAhead();
  if (!type || precisionOwner(type) !== type.name) reader.fail('the type has no default precision');
  reader.setDefaultPrecision(reader.next().text, precision);
  reader.expect(';');
  reader.output[start + 1] = 'highp';
}

/** Reads the members of a structure or a uniform block, with their braces. */
export function readFields(reader: Reader, inBlock: boolean): Map<string, Field> {
  const fields = new Map<string, Field>();
  let offset = 0;
  reader.expect('{');
  do {
    if (inBlock) readQualifiers(reader);
    const { type: shared, precision } = readSpecifier(reader, false);
    do {
      const name = reader.newName();
      reader.rewrite(mesaIdentifier(name.text));
      const type = readArraySize(reader, shared);
      if (type.size === 0) reader.fail('the array needs a size', name);
      if (fields.has(name.text)) reader.fail('redefinition', name);
      fields.set(name.text, { name: name.text, type, precision, offset });
      offset += type.size;
      if (offset > SHADER_LIMITS.typeSize) {
        reader.fail(`over the limit of ${SHADER_LIMITS.typeSize} scalars in a variable`, name);
      }
      reader.spend(1);
    } while (reader.accept(','));
    reader.expect(';');
  } while (!reader.accept('}'));
  return fields;
}

function readStruct(reader: Reader): Type {
  const keyword = reader.next();
  // Its constructor needs a name. For a uniform, both stages must come to the same one.
  const [name, mesaName] = reader.at('{')
    ? [
        undefined,
        reader.source.tokens[reader.index - 2]?.text === 'uniform' ? '' : reader.uniqueName(),
      ]
    : reader.newScopedName();
  if (!name) reader.append(mesaName);
  const type = structOf(mesaName, readFields(reader, false));
  if (type.structDepth > DEEPEST_STRUCT) {
    reader.fail(`structures nest more than ${DEEPEST_STRUCT} deep`, keyword);
  }
  if (name) reader.declare(name, { is: 'structure', type });
  return reader.language === 300 ? readArraySize(reader, type) : type;
}

export function readSpecifier(reader: Reader, mayDefineStruct = true): Specifier {
  let written: string | undefined;
  if (PRECISIONS.has(reader.token.text)) {
    written = reader.next().text;
    reader.rewrite('highp');
  }
  const { token } = reader;
  let type = reader.typeAhead();
  if (type) type = readTypeName(reader, type);
  else if (mayDefineStruct && reader.at('struct')) type = readStruct(reader);
  else reader.fail('syntax error: a type was expected');
  const owner = precisionOwner(type);
  if (!owner && written) reader.fail('the type cannot have a precision', token);
  const precision = owner ? (written ?? reader.defaultPrecision(owner)) : '';
  if (precision === undefined) reader.fail(`no precision specified for (${owner})`, token);
  return { type, precision };
}
