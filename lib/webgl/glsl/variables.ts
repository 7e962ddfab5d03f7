// Declarations of variables and uniform blocks.
import { storageCost, valueCost } from './cost';
import { readArraySize, readAssignment } from './expressions';
import type { Reader } from './reader';
import type { Token } from './scanner';
import { type Qualifiers, readFields, type Specifier } from './specifiers';
import { type Expression, Known, type Storage, type Variable } from './symbols';
import { structOf, type Type, withoutArray, zeroOf } from './types';
import { mesaIdentifier } from './words';

export function newVariable(
  name: string,
  mesaName: string,
  { type, precision }: Specifier,
  storage: Storage,
): Variable {
  return {
    is: 'variable',
    name,
    mesaName,
    type,
    storage,
    precision,
    invariant: false,
    used: false,
  };
}

function storageOf(reader: Reader, keyword: string): Storage {
  if (keyword === 'const' || keyword === 'uniform') return keyword;
  if (keyword === '') return reader.atGlobalScope ? 'global' : 'local';
  const isOutput = keyword === 'varying' ? reader.setting.stage === 'vertex' : keyword === 'out';
  return isOutput ? 'output' : 'input';
}

function checkInvariant(reader: Reader, variable: Variable, at: Token): void {
  const isVarying = variable.storage === 'input' && reader.setting.stage === 'fragment';
  const mayBeInput = isVarying && reader.language === 100 && variable.name !== 'gl_FrontFacing';
  if (variable.storage !== 'output' && !mayBeInput) reader.fail('cannot be invariant', at);
  if (variable.used) reader.fail('must be made invariant before it is used', at);
}

/** Reads the names in `invariant a, b;`, whose keyword is the token at `start`. */
export function readInvariantNames(reader: Reader, start: number): void {
  const statements: string[] = [];
  do {
    const name = reader.next();
    const found = reader.find(name.text);
    if (found?.is !== 'variable') reader.fail('undeclared identifier', name);
    checkInvariant(reader, found, name);
    found.invariant = true;
    if (reader.setting.stage === 'vertex') statements.push(`invariant ${found.mesaName};`);
  } while (reader.accept(','));
  reader.expect(';');
  reader.cut(start);
  reader.rewrite(statements.join(''));
}

function readInitialiser(
  reader: Reader,
  name: Token,
  mesaName: string,
  storage: Storage,
  type: Type,
): Expression {
  const start = reader.index;
  reader.expect('=');
  if (reader.language === 100 && type.hasArray) {
    reader.fail('arrays cannot be initialised in GLSL ES 1.00', name);
  }
  const initialiser = readAssignment(reader);
  if (initialiser.known === Known.Constant || storage === 'local') return initialiser;
  if (storage !== 'global' || reader.language === 300 || initialiser.known > Known.BeforeMain) {
    reader.fail('the initialiser must be a constant expression', name);
  }
  // WebGL lets it use uniforms and other globals, and Mesa does not.
  reader.prologue.push(`\n#line ${name.line}\n${mesaName}${reader.cut(start)};`);
  reader.rewrite(`=${zeroOf(type)}`);
  return initialiser;
}

function checkOldInterface(reader: Reader, keyword: string, type: Type, name: Token): void {
  if (keyword !== 'attribute' && keyword !== 'varying') return;
  if ((keyword === 'varying' ? withoutArray(type) : type).kind !== 'float') {
    reader.fail(`the type is not allowed with '${keyword}'`, name);
  }
}

/** Reads one name of a declaration, with its size and initialiser. */
export function readDeclarator(reader: Reader, qualifiers: Qualifiers, specifier: Specifier): void {
  const [name, mesaName] = reader.newScopedName();
  const storage = storageOf(reader, qualifiers.storage);
  let type = readArraySize(reader, specifier.type);
  checkOldInterface(reader, qualifiers.storage, type, name);
  if (withoutArray(type).kind === 'void') reader.fail('a variable cannot be void', name);
  if (type.hasSampler && storage !== 'uniform') reader.fail('samplers must be uniforms', name);
  const initialiser = reader.at('=')
    ? readInitialiser(reader, name, mesaName, storage, type)
    : undefined;
  if (type.size === 0 && initialiser?.type.kind === 'array') type = initialiser.type;
  if (type.size === 0) reader.fail('the array needs a size', name);
  if (storage === 'const' && !initialiser) reader.fail('a constant needs an initialiser', name);
  reader.spend(storage === 'uniform' ? Math.ceil(valueCost(type) / 16) : storageCost(type));
  if (!initialiser && (storage === 'local' || storage === 'global'))
    reader.append(`=${zeroOf(type)}`);
  const variable: Variable = {
    is: 'variable',
    name: name.text,
    mesaName,
    type,
    storage,
    precision: specifier.precision,
    invariant: qualifiers.invariant,
    used: false,
    value: storage === 'const' ? initialiser?.value : undefined,
    location: qualifiers.location,
  };
  if (variable.invariant) checkInvariant(reader, variable, name);
  variable.invariant ||= reader.source.allInvariant && qualifiers.storage === 'varying';
  reader.declare(name, variable);
}

/** Reads the rest of a declaration of variables, which may have none. */
export function readDeclarators(
  reader: Reader,
  qualifiers: Qualifiers,
  specifier: Specifier,
): void {
  if (!reader.at(';') && !reader.at(',')) readDeclarator(reader, qualifiers, specifier);
  while (reader.accept(',')) readDeclarator(reader, qualifiers, specifier);
  reader.expect(';');
}

/** Reads a uniform block from its name on. */
export function readUniformBlock(reader: Reader): void {
  const [{ text: block, line }] = reader.newScopedName();
  const fields = readFields(reader, true);
  const declare = (name: string, specifier: Specifier): void => {
    const variable = { ...newVariable(name, mesaIdentifier(name), specifier, 'uniform'), block };
    reader.declare({ kind: 'name', text: name, line, spaced: true }, variable);
  };
  if (reader.at(';')) {
    for (const field of fields.values()) declare(field.name, field);
  } else {
    const [instance] = reader.newScopedName();
    const type = readArraySize(reader, structOf(block, fields));
    reader.spend(type.length * fields.size);
    declare(instance.text, { type, precision: '' });
  }
  reader.expect(';');
}
