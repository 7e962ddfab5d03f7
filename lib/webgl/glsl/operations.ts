// What each operator gives, and the rules on it that Mesa would not apply.
import { COSTS, valueCost } from './cost';
import { SHADER_LIMITS } from './limits';
import { applyUnary } from './operators';
import type { Reader } from './reader';
import type { Token } from './scanner';
import { type Expression, Known } from './symbols';
import { BOOL, isMatrix, matrix, rowsOf, type Type, vector } from './types';
import { foldBinary, foldEach, type Value } from './values';

const GIVES_BOOL = new Set(['||', '^^', '&&', '==', '!=', '<', '>', '<=', '>=']);
const FROM_300 = /^(?:[%&|^~]|<<|>>)=?$/;

/** The result of an operation on operands. */
export function derive(
  reader: Reader,
  type: Type,
  operands: readonly Expression[],
  value?: Value,
  earliest = Known.Constant,
): Expression {
  let known = earliest;
  let height = 0;
  for (const operand of operands) {
    if (operand.known > known) known = operand.known;
    if (operand.height > height) height = operand.height;
  }
  if (known !== Known.Constant) reader.spend(COSTS.node);
  if (height >= SHADER_LIMITS.chain) {
    reader.fail(`over the limit of ${SHADER_LIMITS.chain} operators in a chain`);
  }
  return {
    type,
    known,
    value: known === Known.Constant ? value : undefined,
    variable: undefined,
    height: height + 1,
  };
}

export function checkWritable(reader: Reader, target: Expression, at: Token): void {
  reader.spend(target.storeCost ?? 0);
  if (target.variable?.storage === 'loop index') {
    reader.fail('a loop index cannot be changed inside its loop', at);
  }
  if (reader.language === 100 && target.type.hasArray && at.kind === 'sign') {
    reader.fail('arrays cannot be assigned in GLSL ES 1.00', at);
  }
}

function checkOperator(reader: Reader, sign: Token): void {
  if (reader.language === 100 && FROM_300.test(sign.text)) {
    reader.fail('the operator needs GLSL ES 3.00', sign);
  }
}

export function unary(reader: Reader, sign: Token, operand: Expression): Expression {
  const { type, value } = operand;
  checkOperator(reader, sign);
  reader.spend(valueCost(type));
  if (sign.text === '++' || sign.text === '--') {
    checkWritable(reader, operand, sign);
    return derive(reader, type, [operand], undefined, Known.AtRunTime);
  }
  const folded = value && foldEach(type, [value], (scalar) => applyUnary(sign.text, scalar));
  return derive(reader, type, [operand], folded);
}

/** The type of a product in the sense of linear algebra, if `left * right` is one. */
function productType(left: Type, right: Type): Type | undefined {
  if (left.size === 1 || right.size === 1) return undefined;
  if (isMatrix(left) && isMatrix(right)) return matrix(right.length, rowsOf(left));
  if (isMatrix(left)) return vector('float', rowsOf(left));
  return isMatrix(right) ? vector('float', right.length) : undefined;
}

function operationCost(sign: string, left: Type, right: Type): number {
  const isProduct = sign[0] === '*' && productType(left, right) !== undefined;
  return isProduct
    ? 2 * valueCost(left) * valueCost(right)
    : Math.max(valueCost(left), valueCost(right));
}

export function binary(
  reader: Reader,
  sign: Token,
  left: Expression,
  right: Expression,
): Expression {
  const { text } = sign;
  checkOperator(reader, sign);
  if (reader.language === 100 && left.type.hasArray) {
    reader.fail('arrays cannot be operands in GLSL ES 1.00', sign);
  }
  // Mesa compares arrays and structures by a chain of `&&`.
  const cost = operationCost(text, left.type, right.type);
  if (cost > SHADER_LIMITS.chain) {
    reader.fail(`over the limit of ${SHADER_LIMITS.chain} operators in a chain`, sign);
  }
  reader.spend(text === '&&' || text === '||' ? COSTS.branch : cost);
  const product = text === '*' ? productType(left.type, right.type) : undefined;
  const type = GIVES_BOOL.has(text) ? BOOL : (product ?? (left.type.size > 1 ? left : right).type);
  const shifted = text === '<<' || text === '>>' ? left.type : type;
  const value =
    !product && left.value && right.value
      ? foldBinary(text, shifted, left.value, right.value)
      : undefined;
  return derive(reader, shifted, [left, right], value);
}

export function assignment(
  reader: Reader,
  sign: Token,
  target: Expression,
  source: Expression,
): Expression {
  checkOperator(reader, sign);
  checkWritable(reader, target, sign);
  reader.spend(operationCost(sign.text, target.type, source.type));
  return derive(reader, target.type, [target, source], undefined, Known.AtRunTime);
}

function checkChoosable(reader: Reader, sign: Token, { type }: Expression): void {
  if (type.hasArray || type.kind === 'void') {
    reader.fail('the operator cannot be applied to void, or to what is or holds an array', sign);
  }
}

export function ternary(reader: Reader, sign: Token, operands: readonly Expression[]): Expression {
  const [condition, ifTrue, ifFalse] = operands;
  checkChoosable(reader, sign, ifTrue);
  reader.spend(COSTS.branch + 2 * valueCost(ifTrue.type));
  const value = condition.value && (condition.value[0] ? ifTrue : ifFalse).value;
  return derive(reader, ifTrue.type, operands, value);
}

export function sequence(
  reader: Reader,
  sign: Token,
  left: Expression,
  right: Expression,
): Expression {
  if (reader.language === 100) return derive(reader, right.type, [left, right], right.value);
  checkChoosable(reader, sign, left);
  checkChoosable(reader, sign, right);
  return derive(reader, right.type, [left, right], undefined, Known.AtRunTime);
}
