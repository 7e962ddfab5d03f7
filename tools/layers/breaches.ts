import { posix } from 'node:path';
import ts from 'typescript';
import { STACKS } from './layers';

const LOADERS = ['import', 'require', 'require.resolve'];

interface Place {
  height: number;
  part: readonly string[];
}

function placeOf(path: string): Place | undefined {
  const [root] = path.split('/');
  const candidates = (STACKS[root] ?? []).flatMap((layer, height) =>
    layer.flatMap((part) => part.map((start) => ({ height, part, start: `${root}/${start}` }))),
  );
  return candidates
    .filter(({ start }) => `${path}/`.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length)
    .at(0);
}

function includesOf(path: string, text: string): string[] {
  const includes = text.matchAll(/^\s*#\s*include\s*(?:"(.+?)"|<(.+?)>)/gm);
  return [...includes].flatMap(([, quoted, bracketed]) => {
    if (quoted) return posix.join(quoted.startsWith('.') ? posix.dirname(path) : 'native', quoted);
    const target = posix.join('native', bracketed);
    return placeOf(target) ? target : [];
  });
}

/** A path to resolve counts too, as it is there to be loaded or run. */
function specifierIn(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  const loads = ts.isCallExpression(node) && LOADERS.includes(node.expression.getText());
  return loads ? node.arguments.at(0) : undefined;
}

function importsOf(path: string, text: string): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    const specifier = specifierIn(node);
    if (specifier && ts.isStringLiteralLike(specifier)) names.push(specifier.text);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return names
    .flatMap((name) => {
      if (name.startsWith('.')) return posix.join(posix.dirname(path), name).replace(/\/$/, '');
      return /^osmesa(\/|$)/.test(name) ? name.replace('osmesa', 'lib') : [];
    })
    .filter((target) => target !== 'package.json')
    .map((target) => (target === 'lib' ? 'lib/index' : target));
}

/** What is wrong with the includes or imports of one file. */
export function breachesIn(path: string, text: string): string[] {
  const from = placeOf(path);
  if (!from) return [`${path} is in no layer: add its folder to tools/layers/layers.ts`];
  const seesNapi = /#\s*include\s*[<"](napi|node_api|js_native_api)/.test(text);
  const napi = seesNapi && !path.startsWith('native/binding/');
  const used = (path.startsWith('native/') ? includesOf : importsOf)(path, text);
  const upward = used.filter((target) => {
    const to = placeOf(target);
    return !to || (to.part !== from.part && to.height >= from.height);
  });
  return [
    ...upward.map((target) => `${path} uses ${target}, which is not below it`),
    ...(napi ? [`${path} uses N-API, which is for native/binding alone`] : []),
  ];
}
