// A whole shader: its declarations at global scope.
import { type Inlined, measureInlined } from './cost';
import { readFunction } from './functions';
import type { Reader } from './reader';
import { PRECISIONS, readDefaultPrecision, readQualifiers, readSpecifier } from './specifiers';
import { readDeclarators, readInvariantNames, readUniformBlock } from './variables';

function readExternalDeclaration(reader: Reader): void {
  if (reader.at('precision')) return readDefaultPrecision(reader);
  if (reader.accept(';')) return reader.rewrite('');
  const start = reader.index;
  const qualifiers = readQualifiers(reader);
  const qualified = reader.index > start;
  if (
    qualified &&
    !reader.typeAhead() &&
    !reader.at('struct') &&
    !PRECISIONS.has(reader.token.text)
  ) {
    if (qualifiers.invariant && !qualifiers.storage) return readInvariantNames(reader, start);
    if (qualifiers.storage === 'uniform' && reader.language === 300) {
      if (reader.accept(';')) return undefined;
      if (reader.peek(1) === '{') return readUniformBlock(reader);
    }
  }
  const specifier = readSpecifier(reader);
  if (reader.token.kind !== 'name' || reader.peek(1) !== '(') {
    return readDeclarators(reader, qualifiers, specifier);
  }
  if (qualified) reader.fail('a function cannot have qualifiers');
  return readFunction(reader, specifier.type);
}

export function readUnit(reader: Reader): Inlined {
  while (reader.token.kind !== 'end') readExternalDeclaration(reader);
  const main = reader.overloads.find(({ name, defined }) => name.text === 'main' && defined);
  if (!main) reader.fail('main() is missing');
  reader.outside.calls.push({ callee: main, loopsAround: 0 });

  const used = (name: string): boolean =>
    reader.globals.some((each) => each.name === name && each.used);
  if (used('gl_FragColor') && used('gl_FragData')) {
    reader.fail('a shader cannot use both gl_FragColor and gl_FragData');
  }
  return measureInlined(reader.outside, reader.overloads);
}
