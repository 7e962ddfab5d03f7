// Jest's bookkeeping of snapshots, through the public members of its class SnapshotState.

type Tally = Record<'added' | 'updated' | 'matched' | 'unmatched', number>;

interface MatchOptions {
  testName: string;
  testIdentity?: unknown;
  received: unknown;
  isInline: true;
  inlineSnapshot?: string;
  error?: { stack: string };
  testFailing?: boolean;
}

interface SnapshotState extends Tally {
  match(options: MatchOptions): { pass: boolean; count: number };
  fail(testName: string, received: unknown, key?: string, testIdentity?: unknown): string;
}

/** The part of a matcher's `this` that is used here. */
interface SnapshotContext {
  currentTestIdentity?(): unknown;
}

/** No test has this name, so Jest's own snapshots keep their numbers. */
const OWN_NAME = '\0osmesa';

const stateOf = (context: SnapshotContext): SnapshotState =>
  (context as { snapshotState: SnapshotState }).snapshotState;

/** Keeps a question to Jest out of its summary. */
function untallied<Answer>(state: SnapshotState, ask: (before: Tally) => Answer): Answer {
  const { added, updated, matched, unmatched } = state;
  const before = { added, updated, matched, unmatched };
  try {
    return ask(before);
  } finally {
    Object.assign(state, before);
  }
}

/** Counts from 1 for each key. Jest does the counting, and winds it back when it retries a test. */
export function nextNumber(context: SnapshotContext, key: string): number {
  const state = stateOf(context);
  const alwaysMatches = { received: 0, isInline: true, inlineSnapshot: '0' } as const;
  const test = { testName: key, testIdentity: context.currentTestIdentity?.() };
  // With `testFailing`, Jest only compares, and a retry finds no tally to take back.
  return untallied(
    state,
    () => state.match({ ...test, ...alwaysMatches, testFailing: true }).count,
  );
}

/**
 * Whether Jest would replace a snapshot that differs (`-u`), or write a missing one (no `--ci`).
 * It does not say, so it is offered such an inline snapshot with no place in any source file. It
 * either turns that down, or takes it and throws as it looks for the place.
 */
export function mayWrite(context: SnapshotContext, exists: boolean): boolean {
  const state = stateOf(context);
  const offer = { testName: OWN_NAME, received: 0, isInline: true, error: { stack: '' } } as const;
  return untallied(state, (before) => {
    try {
      return state.match({ ...offer, inlineSnapshot: exists ? '1' : undefined }).pass;
    } catch {
      // Nothing is replaced on the strength of an exception alone.
      return !exists || state.updated > before.updated;
    }
  });
}

/** Counts a snapshot in Jest's summary. */
export function tally(context: SnapshotContext, result: keyof Tally): void {
  const state = stateOf(context);
  // Jest takes such a failure back when it retries the test.
  if (result === 'unmatched') state.fail(OWN_NAME, 0, undefined, context.currentTestIdentity?.());
  else state[result]++;
}
