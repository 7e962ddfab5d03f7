import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Pictures } from '../oracle/outcome';
import { encodePng } from '../oracle/png';
import { nextNumber } from './snapshot-state';

/** The part of a matcher's `this` that is used here. */
export interface MatcherContext {
  readonly isNot?: boolean;
  readonly testPath?: string;
  readonly currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
  currentTestIdentity?(): unknown;
}

export interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

const MOST_NAME_CHARACTERS = 80;
const GAP = 2;

/** A name that is safe on any file system. The hash keeps apart tests such as `a < b` and `a > b`. */
export function nameOfNextImage(context: MatcherContext, matcher: string): string {
  const test = context.currentConcurrentTestName?.() ?? context.currentTestName ?? '';
  const words = test.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const hash = createHash('sha256').update(test).digest('hex').slice(0, 6);
  return `${words.join('-').slice(0, MOST_NAME_CHARACTERS)}-${hash}-${nextNumber(context, `${matcher}\0${test}`)}`;
}

export function imagePath({ testPath = '' }: MatcherContext, file: string): string {
  return join(dirname(testPath), '__image_snapshots__', basename(testPath), file);
}

export function writeImage(path: string, png: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, png);
}

/** Saves the three pictures side by side, and returns a line that says where. */
export function saveDifference(
  path: string,
  { width, height, expected, actual, difference }: Pictures,
): string {
  const total = 3 * width + 2 * GAP;
  const data = new Uint8Array(4 * total * height).fill(255);
  for (const [at, side] of [expected, actual, difference].entries()) {
    for (let y = 0; y < height; y++) {
      data.set(
        side.subarray(4 * y * width, 4 * (y + 1) * width),
        4 * (y * total + at * (width + GAP)),
      );
    }
  }
  writeImage(path, encodePng({ width: total, height, data }));
  return `Expected, actual and difference: ${path}`;
}
