// What `check`, `fuzz` and `shrink` have in common.
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { OsmesaError } from '../errors';
import { replaceFile } from '../image/replace-file';
import { BACKENDS, type CandidateOptions, MOST_TIMEOUT } from '../oracle/candidate/candidate';
import type { Tolerance } from '../oracle/compare/tolerance';
import { type Arguments, choiceFlag, type Flag, integerFlag, UsageError } from './command';

export const EXIT_DIFFERS = 1;

export const CANDIDATE_HELP =
  'C is a JavaScript module that exports createContext, a shared library with OSMesa or EGL,\n' +
  'an executable that speaks the protocol, "driver" (Mesa, unaided) or "osmesa" (this package).\n' +
  'The exit code is 0 if all matches, 1 if something differs, and 2 if it could not run.';

export const CANDIDATE_FLAGS = {
  candidate: { value: 'C', description: 'The implementation under test' },
  backend: { value: 'NAME', description: "The candidate's backend option: osmesa or egl" },
  env: {
    value: 'NAME=VALUE',
    description: 'Set a variable for the candidate alone; may be repeated',
  },
  timeout: { value: 'MS', description: 'The time limit for one call (default 5000)' },
  tolerance: { value: 'LIST', description: 'Like color=2,depth=0.001,edge=0.5' },
  json: { description: 'Print the result as JSON' },
  html: { value: 'FILE', description: 'Write a report with pictures' },
} satisfies Record<string, Flag>;

function toleranceFlag(text: string | undefined): Tolerance {
  const entries = (text?.split(',') ?? []).map((item) => {
    const [, name, value] = /^\s*(color|depth|edge)=([\d.][\d.e-]*)\s*$/.exec(item) ?? [];
    if (Number.isFinite(Number(value))) return [name, Number(value)];
    throw new UsageError(`--tolerance must be like color=2,depth=0.001,edge=0.5, not "${text}"`);
  });
  return Object.fromEntries(entries);
}

function envFlag({ repeated }: Arguments): Record<string, string> {
  const entries = (repeated.env ?? []).map((text) => {
    const [, name, value] = /^([^=]+)=([^]*)$/.exec(text) ?? [];
    if (name) return [name, value];
    throw new UsageError(`--env must be like GALLIUM_DRIVER=softpipe, not "${text}"`);
  });
  return Object.fromEntries(entries);
}

export function candidateOptions(args: Arguments): CandidateOptions & { tolerance: Tolerance } {
  const { candidate } = args.values;
  if (candidate === undefined) throw new UsageError('--candidate is required');
  return {
    candidate,
    backend: choiceFlag(args, 'backend', BACKENDS),
    env: envFlag(args),
    timeout: integerFlag(args, 'timeout', 1, MOST_TIMEOUT),
    tolerance: toleranceFlag(args.values.tolerance),
  };
}

export async function writeOutput(path: string, text: string | Iterable<string>): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await replaceFile(path, text);
  } catch (cause) {
    if (cause instanceof OsmesaError) throw cause;
    throw new OsmesaError('ERR_OSMESA_FILE', `cannot write ${path}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
