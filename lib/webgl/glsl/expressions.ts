// The grammar of expressions.
import { call, construction } from './calls';
import { SHADER_LIMITS } from './limits';
import { assignment, binary, sequence, ternary, unary } from './operations';
import { PRECEDENCE } from './operators';
import type { Reader } from './reader';
import { integerValue } from './scanner';
import { element, member } from './selections';
import { type Expression, Known, type Storage } from './symbols';
import { arrayOf, BOOL, FLOAT, INT, type Type, UINT } from './types';
import { asScalar } from './values';

const FLOAT_LITERAL = /^(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)[fF]?$/;
const LARGEST_FLOAT = '3.4028234e38';
const PREFIXES = new Set(['+', '-', '!', '~', '++', '--']);
const ASSIGNMENTS = new Set(['=', '+=', '-=', '*=', '/=', '%=', '<<=', '>>=', '&=', '^=', '|=']);

const KNOWN: Readonly<Record<Storage, Known>> = {
  const: Known.Constant,
  'loop index': Known.PerIteration,
  uniform: Known.BeforeMain,
  global: Known.BeforeMain,
  local: Known.AtRunTime,
  input: Known.AtRunTime,
  output: Known.AtRunTime,
};

function literal(type: Type, value: number): Expression {
  return {
    type,
    known: Known.Constant,
    value: [asScalar(type.kind, value)],
    variable: undefined,
    height: 0,
  };
}

function readNumber(reader: Reader): Expression {
  const token = reader.next();
  const { text } = token;
  const isFloat = FLOAT_LITERAL.test(text);
  const suffixed = (isFloat ? /f$/i : /u$/i).test(text);
  if (suffixed && reader.language === 100) reader.fail('the suffix needs GLSL ES 3.00', token);
  if (isFloat) {
    const value = parseFloat(text);
    if (reader.language === 100 && Math.fround(value) === Infinity) reader.rewrite(LARGEST_FLOAT);
    return literal(FLOAT, value);
  }
  const value = integerValue(text);
  if (value === undefined) reader.fail('invalid number', token);
  if (value > 0xffffffff) {
    if (reader.language === 300) reader.fail('the integer does not fit 32 bits', token);
    reader.rewrite(String(0x7fffffff));
    return literal(INT, 0x7fffffff);
  }
  return literal(suffixed ? UINT : INT, value);
}

/** Reads `[size]` if it is next, and gives the array of `type`; or else `type`. */
export function readArraySize(reader: Reader, type: Type): Type {
  if (!reader.accept('[')) return type;
  if (type.kind === 'array') reader.fail('arrays of arrays are not allowed');
  if (reader.language === 300 && reader.accept(']')) return arrayOf(type, 0);
  const start = reader.index;
  const size = readAssignment(reader);
  if (size.known !== Known.Constant || (size.type !== INT && size.type !== UINT)) {
    reader.fail('the size of an array must be a constant integer');
  }
  if (!size.value) reader.fail('the size of the array is too complex to work out');
  const [length] = size.value;
  if (!(length > 0)) reader.fail('the size of an array must be greater than zero');
  if (length * type.size > SHADER_LIMITS.typeSize) {
    reader.fail(`over the limit of ${SHADER_LIMITS.typeSize} scalars in a variable`);
  }
  // Mesa still checks the expression, but cannot round it to a size other than the one checked.
  reader.output[start] = `(${reader.output[start]}`;
  reader.append(`)*0${size.type === UINT ? `u+${length}u` : `+${length}`}`);
  reader.expect(']');
  return arrayOf(type, length);
}

/** Reads the name of a type, and its size if that comes with it. */
export function readTypeName(reader: Reader, type: Type): Type {
  reader.next();
  reader.rewrite(type.name);
  return reader.language === 300 ? readArraySize(reader, type) : type;
}

function readArguments(reader: Reader): Expression[] {
  const given: Expression[] = [];
  reader.expect('(');
  if (reader.at('void') && reader.peek(1) === ')') reader.next();
  if (reader.accept(')')) return given;
  do given.push(readAssignment(reader));
  while (reader.accept(','));
  reader.expect(')');
  return given;
}

function readPrimary(reader: Reader): Expression {
  const { token, index: start } = reader;
  if (token.kind === 'number') return readNumber(reader);
  if (reader.accept('(')) {
    const inner = readExpression(reader);
    reader.expect(')');
    return inner;
  }
  if (token.kind !== 'name') reader.fail('syntax error');
  const found = reader.find(token.text);
  if (found?.is === 'variable' && reader.peek(1) !== '(') {
    reader.next();
    reader.rewrite(found.mesaName);
    found.used = true;
    return {
      type: found.type,
      known: KNOWN[found.storage],
      value: found.value,
      variable: found,
      height: 0,
    };
  }
  const named = reader.typeAhead();
  if (named) return construction(reader, readTypeName(reader, named), readArguments(reader));
  reader.next();
  if (token.text === 'true' || token.text === 'false')
    return literal(BOOL, Number(token.text === 'true'));
  if (!reader.at('(')) reader.fail('undeclared identifier', token);
  return call(reader, token, start, readArguments(reader));
}

function readUnary(reader: Reader): Expression {
  if (reader.token.kind === 'sign' && PREFIXES.has(reader.token.text)) {
    reader.descend();
    const result = unary(reader, reader.next(), readUnary(reader));
    reader.ascend();
    return result;
  }
  let result = readPrimary(reader);
  for (;;) {
    const start = reader.index;
    if (reader.accept('.')) result = member(reader, result);
    else if (reader.accept('[')) {
      const index = readExpression(reader);
      reader.expect(']');
      result = element(reader, result, index, start);
    } else if (reader.at('++') || reader.at('--')) result = unary(reader, reader.next(), result);
    else return result;
  }
}

/** Reads operands joined by operators that bind more tightly than the level `above`. */
export function readBinary(reader: Reader, above = 0): Expression {
  let left = readUnary(reader);
  for (;;) {
    const level = PRECEDENCE.get(reader.token.text) ?? 0;
    if (level <= above) return left;
    left = binary(reader, reader.next(), left, readBinary(reader, level));
  }
}

/** Reads an expression that has no comma outside brackets. */
export function readAssignment(reader: Reader): Expression {
  reader.descend();
  let result = readBinary(reader);
  const sign = reader.token;
  if (reader.accept('?')) {
    const ifTrue = readExpression(reader);
    reader.expect(':');
    result = ternary(reader, sign, [result, ifTrue, readAssignment(reader)]);
  } else if (ASSIGNMENTS.has(sign.text)) {
    result = assignment(reader, reader.next(), result, readAssignment(reader));
  }
  reader.ascend();
  return result;
}

export function readExpression(reader: Reader): Expression {
  let start = reader.index;
  let result = readAssignment(reader);
  while (reader.at(',')) {
    const sign = reader.next();
    // A sequence of constants is a constant only in GLSL ES 1.00.
    if (reader.language === 100 && result.known === Known.Constant) reader.cut(start);
    start = reader.index;
    result = sequence(reader, sign, result, readAssignment(reader));
  }
  return result;
}
