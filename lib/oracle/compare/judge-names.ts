import type { Context } from '../../index';
import type { Difference } from '../outcome';
import type { NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';

const TESTS = {
  genTextures: 'isTexture',
  genBuffers: 'isBuffer',
  genQueries: 'isQuery',
  genFramebuffers: 'isFramebuffer',
  genRenderbuffers: 'isRenderbuffer',
} as const;

export function generatesNames([name]: Call): boolean {
  return Object.hasOwn(TESTS, name);
}

/** Generated names may be any that are not 0, not repeated and not those of objects. */
export function judgeNames(gl: Context, call: Call, output: NumberArray): Difference | undefined {
  const test = TESTS[call[0] as keyof typeof TESTS];
  const seen = new Set([0]);
  for (const [element, name] of output.subarray(0, numberOf(call[1])).entries()) {
    if (seen.has(name) || gl[test](name))
      return { what: 'output', element, expected: ['an unused name'], actual: [name] };
    seen.add(name);
  }
  return undefined;
}
