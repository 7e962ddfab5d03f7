// What the commands that read a scene, a trace or a capture have in common.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Scene } from '..';
import { containerOf } from '../oracle/capture/containers';
import type { CompareOptions } from '../oracle/compare/source';
import { isModule } from '../scene/load-scene';
import { loadBlamedScene } from './blamed-scene';
import { type Arguments, integerFlag, UsageError } from './command';
import { expectTrace } from './expect-trace';
import { sizeFlag } from './scene-flags';

export function frameFlag(args: Arguments, path: string): number | undefined {
  const frame = integerFlag(args, 'frame', 0);
  if (frame === undefined || containerOf(path)) return frame;
  if (!isModule(path)) expectTrace(path);
  throw new UsageError('--frame is for apitrace captures');
}

/** The input is what the user cannot make again. */
export function expectOtherFile(input: string, output: string): void {
  const [one, other] = [input, output].map((path) => statSync(path, { throwIfNoEntry: false }));
  if (one && one.dev === other?.dev && one.ino === other.ino)
    throw new UsageError(`writing ${output} would replace the input`);
}

/** What to compare on, and the options that go with it. */
export async function comparedSource(
  args: Arguments,
  path: string,
): Promise<Pick<CompareOptions, 'context' | 'frame'> & { source: Scene<unknown> | string }> {
  const { size } = args.values;
  const frame = frameFlag(args, path);
  if (isModule(path)) {
    const context = size ? sizeFlag(size) : undefined;
    return { context, source: await loadBlamedScene(resolve(path)) };
  }
  if (size !== undefined) throw new UsageError('--size is for scenes, as a trace has its own');
  return { frame, source: expectTrace(path) };
}
