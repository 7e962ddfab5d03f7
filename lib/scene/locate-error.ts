import { execFile } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Node prints `file:line`, that line, and a mark under the fault, before the error itself. */
const EXCERPT = /^(file:\/\/.+|\/.+):(\d+)\n/m;
const MOST_SEARCH_MS = 10_000;

function placeIn(text: string): string | undefined {
  const [, file, line] = EXCERPT.exec(text) ?? [];
  return file && `${file.startsWith('file:') ? fileURLToPath(file) : file}:${line}`;
}

/**
 * Node tells where an ES module fails to parse only as it dies of that error. So another process
 * parses the module and its imports, and exits before any of them runs.
 */
function parseElsewhere(path: string): Promise<string> {
  const modules = ['data:text/javascript,process.exit()', pathToFileURL(path).href];
  const source = modules.map((url) => `import ${JSON.stringify(url)};`).join('');
  const words = ['--input-type=module', '--eval', source];
  const options = { timeout: MOST_SEARCH_MS, killSignal: 'SIGKILL' as const };
  return new Promise((resolve) => {
    execFile(process.execPath, words, options, (_error, _stdout, stderr) => resolve(stderr));
  });
}

interface Fault {
  name?: unknown;
  message?: unknown;
  stack?: unknown;
  /** From Bun's parser, which gathers several faults under `errors`. */
  position?: { file: string; line: number };
  errors?: Fault[];
}

/** The `file:line` of a syntax error that came from importing `path`, if it can be found. */
export async function locateError(path: string, thrown: unknown): Promise<string | undefined> {
  const { name, message, stack, position, errors } = Object(thrown) as Fault;
  const parsed = position ?? errors?.[0]?.position;
  if (parsed?.file) return `${parsed.file}:${parsed.line}`;
  if (name !== 'SyntaxError') return undefined;
  const known = placeIn(String(stack));
  if (known || 'bun' in process.versions || 'deno' in process.versions) return known;
  const printed = await parseElsewhere(path).catch(() => '');
  return printed.includes(String(message)) ? placeIn(printed) : undefined;
}
