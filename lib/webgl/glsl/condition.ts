import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import type { Macros } from './macros';
import { applyBinary, applyUnary, PRECEDENCE } from './operators';
import { integerValue, scanLine, type Token } from './scanner';

function resolveDefined(tokens: readonly Token[], macros: Macros): Token[] {
  const resolved: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.text !== 'defined') {
      resolved.push(token);
      continue;
    }
    const bracketed = tokens[index + 1]?.text === '(';
    index += bracketed ? 2 : 1;
    const name: Token | undefined = tokens[index];
    if (name?.kind !== 'name' || (bracketed && tokens[++index]?.text !== ')')) {
      throw new ShaderFault(token, 'the name of a macro must follow');
    }
    scanLine(macros.has(name.text) ? '1' : '0', token.line, resolved);
  }
  return resolved;
}

/** The values of the integer expressions that follow a directive such as `#if` or `#line`. */
export function evaluate(directive: Token, rest: readonly Token[], macros: Macros): number[] {
  const tokens = macros.expand(resolveDefined(rest, macros));
  let index = 0;

  // An operand that `&&` or `||` skips is not `live`, and may be undefined or divide by zero.
  function operand(live: boolean, depth: number): number {
    const token: Token | undefined = tokens[index++];
    if (!token) throw new ShaderFault(directive, 'the expression is incomplete');
    if (depth > SHADER_LIMITS.nesting) {
      throw new ShaderFault(token, `over the limit of ${SHADER_LIMITS.nesting} levels of nesting`);
    }
    if (token.text === '(') {
      const value = binary(1, live, depth + 1);
      if (tokens[index++]?.text !== ')') throw new ShaderFault(token, "')' is missing");
      return value;
    }
    if (/^[-+!~]$/.test(token.text)) return applyUnary(token.text, operand(live, depth + 1));
    if (token.kind === 'name' && token.text !== 'defined') {
      if (live) throw new ShaderFault(token, 'undefined macro in an expression');
      return 0;
    }
    const value = integerValue(token.text);
    if (value === undefined || value > 0xffffffff) throw new ShaderFault(token, 'syntax error');
    return value | 0;
  }

  function binary(least: number, live: boolean, depth: number): number {
    let left = operand(live, depth);
    while (index < tokens.length) {
      const sign = tokens[index];
      const level = PRECEDENCE.get(sign.text) ?? 0;
      if (level < least || sign.text === '^^') break;
      index++;
      const skipped = sign.text === (left === 0 ? '&&' : '||');
      const right = binary(level + 1, live && !skipped, depth);
      left = applyBinary(sign.text, left, right);
      if (live && !Number.isFinite(left)) throw new ShaderFault(sign, 'division by zero');
      left |= 0;
    }
    return left;
  }

  const values: number[] = [];
  do values.push(binary(1, true, 0));
  while (index < tokens.length);
  return values;
}
