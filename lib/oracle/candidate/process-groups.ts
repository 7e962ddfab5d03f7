import type { ChildProcess } from 'node:child_process';

// Each candidate leads a process group, so that ending it also ends what a wrapper script
// started. Signals meant for this process then no longer reach it, and must be passed on.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const leaders = new Set<number>();

function endAll(): void {
  for (const leader of leaders) endGroup(leader);
}

function onSignal(signal: NodeJS.Signals): void {
  endAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', endAll);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** The listeners come first, or a signal just after the start would leave the group running. */
export function startGroup(start: () => ChildProcess): ChildProcess {
  if (leaders.size === 0) listen('on');
  try {
    const child = start();
    if (child.pid !== undefined) leaders.add(child.pid);
    return child;
  } finally {
    if (leaders.size === 0) listen('off');
  }
}

export function endGroup(leader: number): void {
  if (!leaders.delete(leader)) return;
  if (leaders.size === 0) listen('off');
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // The whole group has ended by itself.
  }
}
