import { COSTS, unrollingCost } from './cost';
import { readAssignment, readBinary, readExpression } from './expressions';
import { SHADER_LIMITS } from './limits';
import { PRECEDENCE } from './operators';
import type { Reader } from './reader';
import {
  PRECISIONS,
  QUALIFIERS,
  readDefaultPrecision,
  readQualifiers,
  readSpecifier,
} from './specifiers';
import { type Expression, Known } from './symbols';
import { FLOAT, INT } from './types';
import { newVariable, readDeclarator, readDeclarators } from './variables';

/** Tells `float[2] a` from `float[2](a, b)`. */
function startsDeclaration(reader: Reader): boolean {
  const { text } = reader.token;
  if (text === 'struct' || PRECISIONS.has(text) || QUALIFIERS[reader.language].has(text))
    return true;
  if (!reader.typeAhead()) return false;
  let ahead = 1;
  for (let open = 0; open > 0 || reader.peek(ahead) === '['; ahead++) {
    const next = reader.peek(ahead);
    if (next === undefined) return true;
    open += Number(next === '[') - Number(next === ']');
  }
  return reader.peek(ahead) !== '(';
}

function readSimpleStatement(reader: Reader): void {
  if (startsDeclaration(reader))
    return readDeclarators(reader, readQualifiers(reader), readSpecifier(reader));
  if (!reader.at(';')) readExpression(reader);
  reader.expect(';');
}

function readCondition(reader: Reader): void {
  if (startsDeclaration(reader))
    readDeclarator(reader, readQualifiers(reader), readSpecifier(reader));
  else readExpression(reader);
}

function readBracketed(reader: Reader, read: (reader: Reader) => unknown = readExpression): void {
  reader.expect('(');
  read(reader);
  reader.expect(')');
}

/** Reads the head of a `for` loop, of the one form that Appendix A of GLSL ES 1.00 allows. */
function readCountingHead(reader: Reader): void {
  const expectConstant = ({ known }: Expression): void => {
    if (known !== Known.Constant) reader.fail('a loop must be controlled by constant expressions');
  };
  if (!startsDeclaration(reader)) reader.fail('a loop must declare its index');
  const specifier = readSpecifier(reader, false);
  if (specifier.type !== INT && specifier.type !== FLOAT)
    reader.fail('a loop index must be an int or a float');
  const [name, mesaName] = reader.newScopedName();
  const expectIndex = (): void => {
    if (!reader.accept(name.text)) reader.fail('the loop index was expected');
    reader.rewrite(mesaName);
  };
  reader.expect('=');
  expectConstant(readAssignment(reader));
  reader.declare(name, newVariable(name.text, mesaName, specifier, 'loop index'));
  reader.expect(';');

  let brackets = 0;
  for (; reader.accept('('); brackets++) reader.descend();
  expectIndex();
  if (!/^(?:[<>]=?|[=!]=)$/.test(reader.token.text)) reader.fail('a comparison was expected');
  expectConstant(readBinary(reader, PRECEDENCE.get(reader.next().text)));
  for (; brackets > 0; brackets--) {
    reader.expect(')');
    reader.ascend();
  }
  reader.expect(';');

  const prefixed = reader.accept('++') || reader.accept('--');
  expectIndex();
  if (prefixed || reader.accept('++') || reader.accept('--')) return;
  if (!reader.accept('+=') && !reader.accept('-='))
    reader.fail('the loop index must change by a constant');
  expectConstant(readAssignment(reader));
}

function readFreeHead(reader: Reader): void {
  readSimpleStatement(reader);
  if (!reader.at(';')) readCondition(reader);
  reader.expect(';');
  if (!reader.at(')')) readExpression(reader);
}

function readLoop(reader: Reader): void {
  if (reader.language === 100 && !reader.at('for')) reader.fail('this kind of loop is not allowed');
  const costBefore = reader.current.cost;
  reader.current.loops++;
  reader.current.loopDepth = Math.max(reader.current.loopDepth, ++reader.loopsAround);
  const { text } = reader.next();
  if (text === 'do') {
    readScoped(reader);
    reader.expect('while');
    readBracketed(reader);
    reader.expect(';');
  } else {
    const readFor = reader.language === 100 ? readCountingHead : readFreeHead;
    reader.openScope();
    readBracketed(reader, text === 'for' ? readFor : readCondition);
    if (reader.at('{')) readBlock(reader);
    else readStatement(reader);
    reader.closeScope();
  }
  reader.loopsAround--;
  reader.spend(COSTS.loop + unrollingCost(reader.current.cost - costBefore));
}

/** Reads a branch. Mesa gives it no scope of its own unless it has braces. */
function readScoped(reader: Reader): void {
  if (reader.at('{')) return readStatement(reader);
  reader.append('{');
  reader.openScope();
  readStatement(reader);
  reader.closeScope();
  reader.append('}');
}

function readIf(reader: Reader): void {
  for (let arms = 1; ; arms++) {
    if (arms > SHADER_LIMITS.chain)
      reader.fail(`over the limit of ${SHADER_LIMITS.chain} arms in a chain`);
    reader.expect('if');
    // Each arm lies inside the one before, and Mesa's work grows with the depth.
    reader.spend(COSTS.branch + (arms >> 2));
    readBracketed(reader);
    readScoped(reader);
    if (!reader.accept('else')) return;
    if (!reader.at('if')) return readScoped(reader);
  }
}

/** Mesa makes a loop of it, in which each label is tested after all those before. */
function readSwitch(reader: Reader): void {
  reader.current.loopDepth = Math.max(reader.current.loopDepth, ++reader.loopsAround);
  reader.spend(COSTS.loop);
  readBracketed(reader);
  reader.expect('{');
  reader.openScope();
  for (let labels = 0; !reader.accept('}');) {
    if (reader.at('case') || reader.at('default')) {
      reader.spend(COSTS.branch + (++labels >> 1));
      if (reader.next().text === 'case') readExpression(reader);
      reader.expect(':');
    } else readStatement(reader);
  }
  reader.closeScope();
  reader.loopsAround--;
}

/** Reads statements in braces, in the scope that is open. */
export function readBlock(reader: Reader): void {
  reader.expect('{');
  while (!reader.accept('}')) readStatement(reader);
}

function readByKeyword(reader: Reader): void {
  const { text } = reader.token;

  if (text === '{') {
    reader.openScope();
    readBlock(reader);
    reader.closeScope();
  } else if (text === 'if') readIf(reader);
  else if (text === 'for' || text === 'while' || text === 'do') readLoop(reader);
  else if (text === 'precision') readDefaultPrecision(reader);
  else if (text === 'return' || text === 'break' || text === 'continue' || text === 'discard') {
    reader.next();
    reader.spend(COSTS.jump);
    if (text === 'return' && !reader.at(';')) readExpression(reader);
    reader.expect(';');
  } else if (reader.language === 300 && reader.accept('switch')) {
    readSwitch(reader);
  } else readSimpleStatement(reader);
}

function readStatement(reader: Reader): void {
  reader.descend();
  readByKeyword(reader);
  reader.ascend();
}
