// Prints the public API: what each entry point exports, every type that those exports mention, and
// the command line. `npm run api:update` stores it, and a test compares the two.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { commands } from '../../lib/cli/commands';

const ROOT = join(__dirname, '../..');
const DIST = join(ROOT, 'dist');

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
  name: string;
  exports: Record<string, string>;
};
const entryPoints = Object.entries(manifest.exports)
  .filter(([, file]) => file.endsWith('.js'))
  .map(([subpath, file]) => ({
    name: join(manifest.name, subpath),
    typings: join(ROOT, file.replace(/\.js$/, '.d.ts')),
  }));
const program = ts.createProgram(
  entryPoints.map(({ typings }) => typings),
  { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const mentioned = new Set<ts.Symbol>();

function unalias(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol's top-level declarations in this package. */
function ownDeclarations(symbol: ts.Symbol): ts.Declaration[] {
  return (symbol.declarations ?? []).filter(
    (node) =>
      node.getSourceFile().fileName.startsWith(DIST) &&
      (ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent))),
  );
}

function noteMentions(node: ts.Node): void {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && ownDeclarations(unalias(symbol)).length > 0) mentioned.add(unalias(symbol));
  node.forEachChild(noteMentions);
}

/** Leaves out comments, private members and file names, which may change freely. */
function print(node: ts.Node): string {
  noteMentions(node);
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *private .*\n/gm, '')
    .replace(/import\("\.[^"]*"\)\./g, '');
}

const describe = (symbol: ts.Symbol): string => ownDeclarations(symbol).map(print).join('\n');

function section(title: string, entries: string[]): string {
  return [`## ${title}`, ...entries.sort()].join('\n');
}

function describeTypings(): string[] {
  const described = new Set<ts.Symbol>();
  const sections = entryPoints.map(({ name, typings }) => {
    const source = program.getSourceFile(typings);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${typings} is missing: run "npm run build"`);
    const exported = checker.getExportsOfModule(module).map((symbol) => {
      const target = unalias(symbol);
      described.add(target);
      return symbol.name === target.name
        ? describe(target)
        : `${symbol.name} = ${describe(target)}`;
    });
    const augmentations = source.statements.filter(ts.isModuleDeclaration).map(print);
    return section(name, [...exported, ...augmentations]);
  });
  const others: string[] = [];
  // The set grows while it is walked, until every type that is reached has been described.
  for (const symbol of mentioned) if (!described.has(symbol)) others.push(describe(symbol));
  return [...sections, section('mentioned, but not exported', others)];
}

async function describeCommand(name: string): Promise<string> {
  const { operands, flags } = await commands[name]();
  const lines = Object.entries(flags).map(([long, { short, value, required }]) =>
    [`--${long}`, short && `-${short}`, value, required && '(required)'].filter(Boolean).join(' '),
  );
  return section(['command: osmesa', name, ...operands].join(' '), lines);
}

void Promise.all(Object.keys(commands).map(describeCommand)).then((described) => {
  console.log([...describeTypings(), ...described].join('\n\n'));
});
