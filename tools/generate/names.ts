/** Reads the names in an API's tables, and refuses any that names nothing. */
export class Names {
  constructor(
    private readonly families: Record<string, readonly string[] | undefined>,
    /** Each command, and each parameter as `Command.parameter`. */
    private readonly known: ReadonlySet<string>,
  ) {}

  /** The commands or parameters that one name stands for. */
  expand(name: string): string[] {
    const [stem, ...parameter] = name.split('.');
    const names = (this.families[stem] ?? [stem]).map((each) => [each, ...parameter].join('.'));
    const unknown = names.find((each) => !this.known.has(each));
    if (unknown) throw new Error(`a table names ${unknown}, which the API does not have`);
    return names;
  }

  setOf(names: readonly string[]): Set<string> {
    return new Set(names.flatMap((name) => this.expand(name)));
  }

  mapOf<Value>(rows: Iterable<readonly [name: string, value: Value]>): Map<string, Value> {
    const map = new Map<string, Value>();
    for (const [name, value] of rows) {
      for (const each of this.expand(name)) {
        if (map.has(each)) throw new Error(`a table has two rows for ${each}`);
        map.set(each, value);
      }
    }
    return map;
  }
}

export function known<Value>(table: Map<string, Value>, name: string): Value {
  const value = table.get(name);
  if (value === undefined) throw new Error(`${name} is unknown`);
  return value;
}

export const uncapitalised = (name: string): string => name[0].toLowerCase() + name.slice(1);
