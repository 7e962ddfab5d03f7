// Piglit's `opengl` profile: the name and the command line of each test.
import { existsSync, readFileSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { XMLParser } from 'fast-xml-parser';

export const PIGLIT_DIR = process.env.PIGLIT_DIR || `/usr/lib/${machine()}-linux-gnu/piglit`;

export interface Entry {
  /** The program and its arguments. */
  command: string[];
  /** Whether piglit's own runner has it draw to a framebuffer object. */
  prefersFbo: boolean;
}

/** By the name of the test. */
export type Profile = Map<string, Entry>;

interface TestElement {
  name: string;
  type: string;
  option: { name: string; value: string }[];
}

function entryOf({ type, option }: TestElement): Entry {
  const options = Object.fromEntries(option.map(({ name, value }) => [name, value]));
  // The command is a list of strings in Python's notation.
  const [program, ...args] = Array.from(options.command.matchAll(/'([^']*)'/g), ([, word]) => word);
  const locate = (arg: string): string =>
    type === 'gl_builtin' ? join(PIGLIT_DIR, 'tests', arg) : arg;
  // With both, a test would only skip.
  const hasSamples = args.some((arg) => arg.startsWith('-samples='));
  return {
    command: [program, ...args.map(locate)],
    prefersFbo: options.run_concurrent === 'True' && !hasSamples,
  };
}

export function readProfile(): Profile {
  const file = join(PIGLIT_DIR, 'tests/opengl.xml.gz');
  if (!existsSync(file)) throw new Error(`There is no ${file}. Install piglit, or set PIGLIT_DIR.`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    isArray: (tag) => tag === 'Test' || tag === 'option',
  });
  const tests: TestElement[] = parser.parse(gunzipSync(readFileSync(file))).PiglitTestList.Test;
  return new Map(tests.map((test) => [test.name, entryOf(test)]));
}
