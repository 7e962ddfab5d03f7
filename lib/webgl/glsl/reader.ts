import { builtinVariables } from './builtin-variables';
import { TOO_COSTLY } from './cost';
import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import type { Preprocessed } from './preprocessor';
import type { Token } from './scanner';
import type { Language, ShaderSetting } from './shader';
import type { Named, Overload, Variable } from './symbols';
import { BASIC_TYPES, type Type, VOID } from './types';
import { mesaIdentifier, OWN_PREFIX, RESERVED } from './words';

interface Scope {
  readonly names: Map<string, Named>;
  /** Default precisions, by the name of the type. */
  precisions?: Map<string, string>;
}

/**
 * A place in a shader's tokens, with what has been declared so far. The parser builds no tree: it
 * checks each construct as it passes, and rewrites its tokens in `output`.
 */
export class Reader {
  readonly language: Language;
  /** What Mesa is given for each token. */
  readonly output: string[];
  /** The variables outside any function, with the built-in ones. */
  readonly globals: Variable[];
  /** Statements to run before `main`. */
  readonly prologue: string[] = [];
  /** The elements of `gl_FragData` that the shader can reach. */
  readonly fragDataUsed = new Set<number>();
  /** Stands for the code outside any function. */
  readonly outside: Overload;
  readonly overloads: Overload[] = [];
  /** The function being read. */
  current: Overload;
  loopsAround = 0;
  indexesSamplers = false;
  index = 0;
  token: Token;
  private readonly scopes: Scope[];
  private depth = 0;
  private spent = 0;

  constructor(
    readonly source: Preprocessed,
    readonly setting: ShaderSetting,
  ) {
    this.language = source.language;
    this.output = source.tokens.map((token) => token.text);
    this.token = source.tokens[0];
    this.globals = builtinVariables(source, setting);
    const precisions = new Map([
      ['sampler2D', 'lowp'],
      ['samplerCube', 'lowp'],
      ['int', 'mediump'],
    ]);
    if (setting.stage === 'vertex') precisions.set('int', 'highp').set('float', 'highp');
    const names = new Map(this.globals.map((variable) => [variable.name, variable]));
    this.scopes = [{ names, precisions }];
    this.outside = {
      name: this.token,
      result: VOID,
      writes: [],
      defined: true,
      cost: 0,
      loops: 0,
      loopDepth: 0,
      calls: [],
    };
    this.current = this.outside;
  }

  fail(reason: string, at: Token = this.token): never {
    throw new ShaderFault(at, reason);
  }

  next(): Token {
    const { token } = this;
    if (token.kind === 'end') this.fail('unexpected end of the shader');
    this.token = this.source.tokens[++this.index];
    return token;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  peek(ahead: number): string | undefined {
    return this.source.tokens[this.index + ahead]?.text;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`syntax error: '${text}' was expected`);
  }

  /** Replaces the token that was just read. */
  rewrite(text: string): void {
    this.output[this.index - 1] = text;
  }

  /** Adds text after the token that was just read. */
  append(text: string): void {
    this.output[this.index - 1] += ` ${text}`;
  }

  /** Takes the text from a token up to here out of the output. */
  cut(start: number): string {
    const text = this.output.slice(start, this.index).join(' ');
    this.output.fill('', start, this.index);
    return text;
  }

  descend(): void {
    if (++this.depth > SHADER_LIMITS.nesting) {
      this.fail(`over the limit of ${SHADER_LIMITS.nesting} levels of nesting`);
    }
  }

  ascend(): void {
    this.depth--;
  }

  /** Adds to the cost of the function being read. */
  spend(cost: number): void {
    this.current.cost += cost;
    this.spent += cost;
    if (this.spent > SHADER_LIMITS.cost) this.fail(TOO_COSTLY);
  }

  get atGlobalScope(): boolean {
    return this.scopes.length === 1;
  }

  openScope(): void {
    this.scopes.push({ names: new Map() });
  }

  closeScope(): void {
    this.scopes.pop();
  }

  find(name: string): Named | undefined {
    for (let level = this.scopes.length - 1; level >= 0; level--) {
      const found = this.scopes[level].names.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The type that the next token names, if it names one. */
  typeAhead(): Type | undefined {
    const { kind, text } = this.token;
    if (kind !== 'name') return undefined;
    const basic = BASIC_TYPES[this.language].get(text);
    if (basic) return basic;
    const found = this.find(text);
    return found?.is === 'structure' ? found.type : undefined;
  }

  /** Reads a name that the shader is giving to something. */
  newName(): Token {
    const { kind, text } = this.token;
    if (kind !== 'name') this.fail('syntax error: a name was expected');
    if (RESERVED[this.language].has(text) || BASIC_TYPES[this.language].has(text)) {
      this.fail('illegal use of a reserved word');
    }
    if (/^(?:gl|_?webgl)_/.test(text)) this.fail('names with this prefix are reserved');
    return this.next();
  }

  /** Reads the name of a new variable or structure, and gives Mesa's name for it too. */
  newScopedName(): [Token, string] {
    const name = this.newName();
    // A structure must stay in sight, for the constructors that zero its variables.
    const hides = !this.atGlobalScope && this.find(name.text)?.is === 'structure';
    const mesaName = hides ? this.uniqueName() : mesaIdentifier(name.text);
    this.rewrite(mesaName);
    return [name, mesaName];
  }

  uniqueName(): string {
    return `${OWN_PREFIX}${this.index}`;
  }

  declare(name: Token, named: Named): void {
    const { names } = this.scopes[this.scopes.length - 1];
    if (names.has(name.text)) this.fail('redefinition', name);
    names.set(name.text, named);
    if (named.is === 'variable' && this.atGlobalScope) this.globals.push(named);
  }

  setDefaultPrecision(typeName: string, precision: string): void {
    (this.scopes[this.scopes.length - 1].precisions ??= new Map()).set(typeName, precision);
  }

  defaultPrecision(typeName: string): string | undefined {
    for (let level = this.scopes.length - 1; level >= 0; level--) {
      const found = this.scopes[level].precisions?.get(typeName);
      if (found) return found;
    }
    return undefined;
  }
}
