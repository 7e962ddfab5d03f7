import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import { scanLine, type Token } from './scanner';

interface Macro {
  readonly parameters: ReadonlyMap<string, number> | undefined;
  readonly body: readonly Token[];
  readonly builtIn: boolean;
  expanding: boolean;
}

/** What is still to be read, last first. A macro marks the end of its own expansion. */
type Pending = (Token | Macro)[];

function spelling({ parameters, body }: Macro): string {
  const words = body.map((token, index) => (index > 0 && token.spaced ? ' ' : '') + token.text);
  return `${parameters && [...parameters.keys()].join()}#${words.join('')}`;
}

/** The macros of one shader, and their expansion. */
export class Macros {
  private readonly table = new Map<string, Macro>();
  private tokensSpent = 0;

  has(name: string): boolean {
    return this.table.has(name);
  }

  predefine(name: string, value: number): void {
    const body: Token[] = [];
    scanLine(String(value), 0, body);
    this.table.set(name, { parameters: undefined, body, builtIn: true, expanding: false });
  }

  define(name: Token, rest: readonly Token[]): void {
    this.checkName(name);
    let parameters: Map<string, number> | undefined;
    let index = 0;
    if (rest[0]?.text === '(' && !rest[0].spaced) {
      parameters = new Map();
      if (rest[1]?.text === ')') index = 1;
      else {
        do {
          const parameter: Token | undefined = rest[++index];
          if (parameter?.kind !== 'name' || parameters.has(parameter.text)) {
            throw new ShaderFault(parameter ?? name, 'invalid macro parameter');
          }
          parameters.set(parameter.text, parameters.size);
        } while (rest[++index]?.text === ',');
      }
      if (rest[index++]?.text !== ')') throw new ShaderFault(name, "')' is missing");
    }
    const macro = { parameters, body: rest.slice(index), builtIn: false, expanding: false };
    const earlier = this.table.get(name.text);
    if (earlier && spelling(earlier) !== spelling(macro)) {
      throw new ShaderFault(name, 'macro redefined');
    }
    this.table.set(name.text, macro);
  }

  undefine(name: Token): void {
    this.checkName(name);
    this.table.delete(name.text);
  }

  /** Counts tokens against the limit on the preprocessor's work. */
  spend(count: number, at: Token): void {
    this.tokensSpent += count;
    if (this.tokensSpent > SHADER_LIMITS.tokens) {
      throw new ShaderFault(at, `over the limit of ${SHADER_LIMITS.tokens} tokens`);
    }
  }

  /** Appends `input` to `output` with its macros expanded. */
  expand(input: readonly Token[], output: Token[] = [], depth = 0): Token[] {
    const pending: Pending = input.toReversed();
    for (let token = this.take(pending); token; token = this.take(pending)) {
      const macro = token.kind === 'name' && !token.spent && this.table.get(token.text);
      if (!macro) output.push(token);
      else if (macro.expanding) output.push({ ...token, spent: true });
      else if (token.text === '__LINE__') scanLine(String(token.line), token.line, output);
      else if (!macro.parameters) this.substitute(macro, token, [], pending);
      else {
        const next = this.take(pending);
        if (next?.text === '(') {
          this.substitute(macro, token, this.takeArguments(macro, token, pending, depth), pending);
        } else {
          output.push(token);
          if (next) pending.push(next);
        }
      }
    }
    return output;
  }

  private checkName(name: Token): void {
    if (
      name.text === 'defined' ||
      name.text.startsWith('GL_') ||
      this.table.get(name.text)?.builtIn
    ) {
      throw new ShaderFault(name, 'the macro name is reserved');
    }
  }

  private take(pending: Pending): Token | undefined {
    for (let item = pending.pop(); item; item = pending.pop()) {
      if ('kind' in item) return item;
      item.expanding = false;
    }
    return undefined;
  }

  private takeArguments(macro: Macro, name: Token, pending: Pending, depth: number): Token[][] {
    if (depth >= SHADER_LIMITS.nesting) {
      throw new ShaderFault(name, `over the limit of ${SHADER_LIMITS.nesting} levels of nesting`);
    }
    const given: Token[][] = [[]];
    for (let open = 1; ;) {
      const token = this.take(pending);
      if (!token) throw new ShaderFault(name, "the macro's arguments are never closed");
      this.spend(1, name);
      if (token.text === '(') open++;
      if (token.text === ')' && --open === 0) break;
      if (token.text === ',' && open === 1) given.push([]);
      else given[given.length - 1].push(token);
    }
    if (macro.parameters?.size === 0 && given[0].length === 0) given.shift();
    if (given.length !== macro.parameters?.size) {
      throw new ShaderFault(name, 'wrong number of arguments for the macro');
    }
    return given.map((tokens) => this.expand(tokens, [], depth + 1));
  }

  private substitute(macro: Macro, name: Token, given: Token[][], pending: Pending): void {
    macro.expanding = true;
    pending.push(macro);
    for (let index = macro.body.length - 1; index >= 0; index--) {
      const { kind, text, spaced } = macro.body[index];
      const parameter = macro.parameters?.get(text);
      this.spend(parameter === undefined ? 1 : given[parameter].length + 1, name);
      if (parameter === undefined) pending.push({ kind, text, line: name.line, spaced });
      else for (const token of given[parameter].toReversed()) pending.push(token);
    }
  }
}
