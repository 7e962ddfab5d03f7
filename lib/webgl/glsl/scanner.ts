import { ShaderFault } from './fault';

export interface Token {
  readonly kind: 'name' | 'number' | 'sign' | 'invalid' | 'end';
  readonly text: string;
  readonly line: number;
  /** Whether white space comes before it, which tells `#define f(x)` from `#define f (x)`. */
  readonly spaced: boolean;
  /** Set on a macro's name inside its own expansion, where it is a plain name for good. */
  readonly spent?: boolean;
}

/** Stands for a line break that counts in line numbers but does not end a directive. */
const SOFT_BREAK = '\r';
const NUMBER = /0[xX]\w*|[\d.]+(?:[eE][+-]\d)?[\w.]*/y;
const LONG_SIGN = /<<=?|>>=?|\+\+|--|&&|\|\||\^\^|[-+*/%<>=!&|^]=/y;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;

const enum Class {
  Invalid,
  Space,
  Letter,
  Digit,
  Sign,
  Operator,
}

const CLASSES = new Uint8Array(128);
for (let code = 0; code < 128; code++) {
  const character = String.fromCharCode(code);
  if (/[ \t\v\f\r]/.test(character)) CLASSES[code] = Class.Space;
  else if (/\d/.test(character)) CLASSES[code] = Class.Digit;
  else if (/\w/.test(character)) CLASSES[code] = Class.Letter;
  else if ('()[]{}.,;:?~#'.includes(character)) CLASSES[code] = Class.Sign;
  else if ('+-*/%<>=!&|^'.includes(character)) CLASSES[code] = Class.Operator;
}

function classAt(text: string, index: number): Class {
  if (index >= text.length) return Class.Invalid;
  const code = text.charCodeAt(index);
  return code < 128 ? CLASSES[code] : Class.Invalid;
}

/** Joins continued lines. Their breaks go to the end, since one may lie inside a token. */
function joinContinuedLines(source: string): string {
  let owed = '';
  return source.replace(/\\?\n/g, (found) => {
    if (found !== '\n') {
      owed += '\n';
      return '';
    }
    const breaks = `${owed}\n`;
    owed = '';
    return breaks;
  });
}

/** The lines of a source as the preprocessor sees them: joined, and without comments. */
export function logicalLines(source: string): string[] {
  let text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  if (text.includes('\\\n')) text = joinContinuedLines(text);
  return text
    .replace(COMMENT, (comment: string, offset: number) => {
      if (comment[1] === '/') return ' ';
      if (comment.length < 4 || !comment.endsWith('*/')) {
        const line = text.slice(0, offset).split('\n').length;
        throw new ShaderFault({ text: '/*', line }, 'the comment is never closed');
      }
      return ` ${SOFT_BREAK.repeat(comment.split('\n').length - 1)}`;
    })
    .split('\n');
}

/** How many lines of the source a logical line covers. */
export function linesCovered(text: string): number {
  return text.includes(SOFT_BREAK) ? text.split(SOFT_BREAK).length : 1;
}

export function isDirective(text: string): boolean {
  let index = 0;
  while (classAt(text, index) === Class.Space) index++;
  return index < text.length && text[index] === '#';
}

/** Appends the tokens of a logical line. */
export function scanLine(text: string, firstLine: number, tokens: Token[]): void {
  let line = firstLine;
  let spaced = true;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const first = classAt(text, start);
    let kind: Token['kind'] = 'sign';
    if (first === Class.Space) {
      if (text[start] === SOFT_BREAK) line++;
      spaced = true;
      continue;
    }
    let next = classAt(text, end);
    if (first === Class.Letter) {
      kind = 'name';
      while (next === Class.Letter || next === Class.Digit) next = classAt(text, ++end);
    } else if (first === Class.Digit || (next === Class.Digit && text[start] === '.')) {
      kind = 'number';
      NUMBER.lastIndex = start;
      NUMBER.test(text);
      end = NUMBER.lastIndex;
    } else if (first === Class.Operator && next === Class.Operator) {
      LONG_SIGN.lastIndex = start;
      if (LONG_SIGN.test(text)) end = LONG_SIGN.lastIndex;
    } else if (first === Class.Invalid || text[start] === '#') {
      kind = 'invalid';
    }
    tokens.push({ kind, text: text.slice(start, end), line, spaced });
    spaced = false;
  }
}

/** The value of an integer literal, or undefined if the text is not one. */
export function integerValue(text: string): number | undefined {
  const digits = /^(?:0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)(?=[uU]?$)/.exec(text)?.[0];
  if (digits === undefined) return undefined;
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}
