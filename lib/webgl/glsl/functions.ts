// Prototypes and definitions of functions.
import { findBuiltin } from './calls';
import { storageCost } from './cost';
import { readArraySize } from './expressions';
import type { Reader } from './reader';
import type { Token } from './scanner';
import { readSpecifier } from './specifiers';
import { readBlock } from './statements';
import { type Functions, signatureOf } from './symbols';
import { type Type, VOID, zeroOf } from './types';
import { newVariable } from './variables';
import { OWN_PREFIX } from './words';

/** No function of Mesa's has a longer name, and a prefix could take one past its limit. */
const LONGEST_RENAMED = 64;

interface Parameter {
  readonly type: Type;
  readonly direction: string;
  readonly mesaName: string | undefined;
}

function readParameter(reader: Reader): Parameter {
  reader.accept('const');
  const direction = /^(?:in|out|inout)$/.test(reader.token.text) ? reader.next().text : 'in';
  const specifier = readSpecifier(reader, false);
  const [name, mesaName] = reader.token.kind === 'name' ? reader.newScopedName() : [];
  const type = readArraySize(reader, specifier.type);
  if (type.size === 0) reader.fail('the array needs a size');
  reader.spend(storageCost(type));
  if (name && mesaName) {
    reader.declare(name, newVariable(name.text, mesaName, { ...specifier, type }, 'local'));
  }
  return { type, direction, mesaName };
}

function readParameters(reader: Reader): Parameter[] {
  const parameters: Parameter[] = [];
  reader.expect('(');
  if (reader.at('void') && reader.peek(1) === ')') reader.next();
  if (reader.accept(')')) return parameters;
  do parameters.push(readParameter(reader));
  while (reader.accept(','));
  reader.expect(')');
  return parameters;
}

/** Functions are renamed, since Mesa's GLSL has built-in ones that the shader's does not. */
function functionsNamed(reader: Reader, name: Token): Functions {
  const found = reader.find(name.text);
  if (found?.is === 'functions') return found;
  if (reader.language === 300 && findBuiltin(reader, name.text)) {
    reader.fail('built-in functions cannot be redefined or overloaded', name);
  }
  const mesaName = name.text.length > LONGEST_RENAMED ? name.text : OWN_PREFIX + name.text;
  const functions: Functions = { is: 'functions', mesaName, overloads: new Map() };
  reader.declare(name, functions);
  return functions;
}

/** Reads a function from its name on. */
export function readFunction(reader: Reader, result: Type): void {
  const name = reader.newName();
  const { mesaName, overloads } = functionsNamed(reader, name);
  reader.rewrite(mesaName);
  if (result.size === 0 || (reader.language === 100 && result.hasArray)) {
    reader.fail('the function cannot return such an array', name);
  }
  reader.openScope();
  const parameters = readParameters(reader);
  if (name.text === 'main' && (result !== VOID || parameters.length > 0)) {
    reader.fail('must take and return nothing', name);
  }
  const signature = signatureOf(parameters.map(({ type }) => type));
  let overload = overloads.get(signature);
  if (!overload) {
    const writes = parameters.map(({ direction }) => direction !== 'in');
    overload = { name, result, writes, defined: false, cost: 0, loops: 0, loopDepth: 0, calls: [] };
    overloads.set(signature, overload);
    reader.overloads.push(overload);
  }
  if (!reader.accept(';')) {
    if (overload.defined) reader.fail('the function already has a body', name);
    overload.defined = true;
    reader.current = overload;
    const start = reader.index;
    readBlock(reader);
    for (const { type, direction, mesaName: target } of parameters) {
      if (direction === 'out' && target) reader.output[start] += `${target}=${zeroOf(type)};`;
    }
    reader.current = reader.outside;
  }
  reader.closeScope();
}
