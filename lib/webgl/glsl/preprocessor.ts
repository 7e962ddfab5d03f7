import { evaluate } from './condition';
import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import { Macros } from './macros';
import { isDirective, linesCovered, logicalLines, scanLine, type Token } from './scanner';
import type { Language, ShaderSetting } from './shader';

export interface Preprocessed {
  readonly language: Language;
  /** Ends with a token of the kind `end`. */
  readonly tokens: readonly Token[];
  /** The GLSL names of the extensions that `#extension` has turned on. */
  readonly extensions: ReadonlySet<string>;
  readonly allInvariant: boolean;
}

/** The extensions of GLSL ES 1.00, each with the WebGL extension that offers it. */
const EXTENSIONS_OF_100 = [
  ['GL_OES_standard_derivatives', 'OES_standard_derivatives'],
  ['GL_EXT_frag_depth', 'EXT_frag_depth'],
  ['GL_EXT_shader_texture_lod', 'EXT_shader_texture_lod'],
  ['GL_EXT_draw_buffers', 'WEBGL_draw_buffers'],
];

interface Conditional {
  readonly start: Token;
  readonly outerActive: boolean;
  taken: boolean;
  sawElse: boolean;
}

class Preprocessor {
  private language: Language = 100;
  private readonly macros = new Macros();
  private readonly offered = new Set<string>();
  private readonly extensions = new Set<string>();
  private readonly conditionals: Conditional[] = [];
  private readonly output: Token[] = [];
  private unexpanded: Token[] = [];
  private active = true;
  private allInvariant = false;
  private nextLine = 1;

  constructor(private readonly setting: ShaderSetting) {}

  run(source: string): Preprocessed {
    const lines = logicalLines(source);
    this.readVersion(lines);
    this.predefine();
    for (const text of lines) {
      const line = this.nextLine;
      this.nextLine += linesCovered(text);
      if (isDirective(text)) {
        const tokens: Token[] = [];
        scanLine(text, line, tokens);
        this.macros.spend(tokens.length, tokens[0]);
        if (tokens.length > 1) this.directive(tokens[1], tokens.slice(2));
      } else if (this.active) {
        scanLine(text, line, this.unexpanded);
      }
    }
    this.flush();
    const open = this.conditionals.pop();
    if (open) throw new ShaderFault(open.start, '#endif is missing');
    this.checkTokens(this.output);
    this.output.push({ kind: 'end', text: '', line: this.nextLine - 1, spaced: true });
    const { language, output: tokens, extensions, allInvariant } = this;
    return { language, tokens, extensions, allInvariant };
  }

  /** Reads `#version` if it comes first, and blanks it but for its line breaks. */
  private readVersion(lines: string[]): void {
    const index = lines.findIndex((text) => /[^ \t\v\f\r]/.test(text));
    if (index < 0 || !isDirective(lines[index])) return;
    const tokens: Token[] = [];
    scanLine(lines[index], index + 1, tokens);
    if (tokens[1]?.text !== 'version') return;
    const text = tokens
      .slice(2)
      .map((token) => token.text)
      .join(' ');
    if (text === '300 es' && this.setting.version === 2) {
      if (tokens[0].line > 1) throw new ShaderFault(tokens[1], 'must be on the first line');
      this.language = 300;
    } else if (text !== '100') {
      throw new ShaderFault({ text, line: index + 1 }, 'the version is not supported');
    }
    lines[index] = lines[index].replace(/\S/g, '');
  }

  private predefine(): void {
    this.macros.predefine('GL_ES', 1);
    this.macros.predefine('GL_FRAGMENT_PRECISION_HIGH', 1);
    this.macros.predefine('__VERSION__', this.language);
    this.macros.predefine('__FILE__', 0);
    this.macros.predefine('__LINE__', 0);
    if (this.setting.version === 2) return;
    for (const [name, webglName] of EXTENSIONS_OF_100) {
      if (!this.setting.extensions.has(webglName)) continue;
      this.offered.add(name);
      this.macros.predefine(name, 1);
    }
  }

  private flush(): void {
    if (this.unexpanded.length === 0) return;
    this.macros.spend(this.unexpanded.length, this.unexpanded[0]);
    this.macros.expand(this.unexpanded, this.output);
    this.unexpanded = [];
  }

  private checkTokens(tokens: readonly Token[], allowInvalid = false): void {
    const longest = this.setting.version === 1 ? 256 : 1024;
    let length = 0;
    for (const token of tokens) {
      if (token.kind === 'invalid' && !allowInvalid)
        throw new ShaderFault(token, 'invalid character');
      if (token.text.length > longest) {
        throw new ShaderFault(token, `the token is longer than ${longest} characters`);
      }
      length += token.text.length;
      if (length > SHADER_LIMITS.expandedLength) {
        const limit = SHADER_LIMITS.expandedLength;
        throw new ShaderFault(token, `over the limit of ${limit} characters after preprocessing`);
      }
    }
  }

  private directive(name: Token, rest: Token[]): void {
    if (this.conditional(name, rest) || !this.active) return;
    this.checkTokens(rest, true);
    // Text waits until a macro changes, so a macro's arguments may hold an `#if`.
    this.flush();
    switch (name.text) {
      case 'define':
        return this.macros.define(this.macroName(name, rest.slice(0, 1)), rest.slice(1));
      case 'undef':
        return this.macros.undefine(this.macroName(name, rest));
      case 'extension':
        return this.extension(name, rest);
      case 'pragma':
        return this.pragma(name, rest);
      case 'line':
        return this.line(name, rest);
      case 'error':
        throw new ShaderFault(
          name,
          rest
            .map((token) => token.text)
            .join(' ')
            .replace(/[^ -~]/g, '?'),
        );
      case 'version':
        throw new ShaderFault(name, 'must come before anything else');
      default:
        throw new ShaderFault(name, 'invalid directive');
    }
  }

  private macroName(directive: Token, rest: Token[]): Token {
    if (rest.length !== 1 || rest[0].kind !== 'name') {
      throw new ShaderFault(directive, 'the name of one macro must follow');
    }
    return rest[0];
  }

  private holds(name: Token, rest: Token[]): boolean {
    if (name.text.endsWith('def')) {
      return this.macros.has(this.macroName(name, rest).text) === (name.text === 'ifdef');
    }
    const values = evaluate(name, rest, this.macros);
    if (values.length > 1) throw new ShaderFault(name, 'unexpected token after the expression');
    return values[0] !== 0;
  }

  /** Follows `#if` and its kin, and says whether the directive was one of them. */
  private conditional(name: Token, rest: Token[]): boolean {
    const { text } = name;
    if (text === 'if' || text === 'ifdef' || text === 'ifndef') {
      const outerActive = this.active;
      this.active &&= this.holds(name, rest);
      this.conditionals.push({ start: name, outerActive, taken: this.active, sawElse: false });
      return true;
    }
    if (text !== 'elif' && text !== 'else' && text !== 'endif') return false;
    const open = this.conditionals.at(-1);
    if (!open) throw new ShaderFault(name, 'no #if comes before it');
    if (text !== 'elif' && rest.length > 0 && open.outerActive) {
      throw new ShaderFault(rest[0], `unexpected token after #${text}`);
    }
    if (text === 'endif') {
      this.conditionals.pop();
      this.active = open.outerActive;
      return true;
    }
    if (open.sawElse) throw new ShaderFault(name, 'comes after #else');
    open.sawElse = text === 'else';
    this.active = open.outerActive && !open.taken && (open.sawElse || this.holds(name, rest));
    open.taken ||= this.active;
    return true;
  }

  private extension(directive: Token, rest: Token[]): void {
    const [name, colon, behaviour] = rest.map((token) => token.text);
    if (rest.length !== 3 || colon !== ':' || !/^(require|enable|warn|disable)$/.test(behaviour)) {
      throw new ShaderFault(directive, 'a name, a colon and a behaviour must follow');
    }
    if (this.language === 300 && this.output.length > 0) {
      throw new ShaderFault(directive, 'must come before any code');
    }
    const all = name === 'all';
    if ((behaviour === 'require' && !this.offered.has(name)) || (all && behaviour === 'enable')) {
      throw new ShaderFault(rest[0], 'extension is not supported');
    }
    for (const offered of this.offered) {
      if (!all && offered !== name) continue;
      if (behaviour === 'disable') this.extensions.delete(offered);
      else this.extensions.add(offered);
    }
  }

  private pragma(directive: Token, rest: Token[]): void {
    if (rest.map((token) => token.text).join(' ') !== 'STDGL invariant ( all )') return;
    if (this.setting.stage === 'fragment' && this.language === 300) {
      throw new ShaderFault(directive, 'invariant(all) is for vertex shaders');
    }
    this.allInvariant = true;
  }

  private line(directive: Token, rest: Token[]): void {
    const values = evaluate(directive, rest, this.macros);
    if (values.length > 2 || values.some((value) => value < 0)) {
      throw new ShaderFault(directive, 'a line number must follow');
    }
    this.nextLine = values[0];
    if (values.length === 2) this.macros.predefine('__FILE__', values[1]);
  }
}

/** Follows the directives and expands the macros of a shader. */
export function preprocess(source: string, setting: ShaderSetting): Preprocessed {
  if (source.length > SHADER_LIMITS.sourceLength) {
    const limit = SHADER_LIMITS.sourceLength;
    throw new ShaderFault({ text: '', line: 1 }, `over the limit of ${limit} characters of source`);
  }
  return new Preprocessor(setting).run(source);
}
