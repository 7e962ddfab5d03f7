// Piglit's `opengl` profile: the name and the command line of each test.
import { existsSync, readFileSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { XMLParser } from 'fast-xml-parser';

export const PIGLIT_DIR = process.env.PIGLIT_DIR || `/usr/lib/${machine()}-linux-gnu/piglit`;

/** The program and its arguments, by the name of the test. */
export type Profile = Map<string, string[]>;

interface TestElement {
  name: string;
  type: string;
  option: { name: string; value: string }[];
}

function commandOf({ type, option }: TestElement): string[] {
  const pythonList = option.find(({ name }) => name === 'command')?.value ?? '';
  const [program, ...args] = Array.from(pythonList.matchAll(/'([^']*)'/g), ([, word]) => word);
  const takesFiles = type === 'gl_builtin';
  return [program, ...args.map((arg) => (takesFiles ? join(PIGLIT_DIR, 'tests', arg) : arg))];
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
  return new Map(tests.map((test) => [test.name, commandOf(test)]));
}
