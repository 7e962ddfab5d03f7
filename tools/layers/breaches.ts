import { posix } from 'node:path';
import { preProcessFile } from 'typescript';
import { STACKS } from './layers';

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

/** The paths, from the repository's root, of the project's files that one file uses. */
function dependenciesOf(path: string, text: string): string[] {
  if (path.startsWith('native/')) {
    const includes = text.matchAll(/^\s*#\s*include\s*(?:"(.+)"|<(.+\/.+)>)/gm);
    return [...includes].flatMap(([, quoted, bracketed]) => {
      if (!quoted) return placeOf(`native/${bracketed}`) ? `native/${bracketed}` : [];
      return posix.join(quoted.startsWith('.') ? posix.dirname(path) : 'native', quoted);
    });
  }
  return preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => name.startsWith('.'))
    .map((name) => posix.join(posix.dirname(path), name).replace(/\/$/, ''))
    .map((target) => (target === 'lib' ? 'lib/index' : target));
}

/** What is wrong with the includes or imports of one file. */
export function breachesIn(path: string, text: string): string[] {
  const from = placeOf(path);
  if (!from) return [`${path} is in no layer: add its folder to tools/layers/layers.ts`];
  const seesNapi = /#\s*include\s*[<"](napi|node_api|js_native_api)\.h/.test(text);
  const napi = seesNapi && !path.startsWith('native/binding/');
  const upward = dependenciesOf(path, text).filter((target) => {
    const to = placeOf(target);
    return !to || (to.part !== from.part && to.height >= from.height);
  });
  return [
    ...upward.map((target) => `${path} uses ${target}, which is not below it`),
    ...(napi ? [`${path} uses N-API, which is for native/binding alone`] : []),
  ];
}
