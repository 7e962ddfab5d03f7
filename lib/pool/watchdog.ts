import { workerData as parentPid } from 'node:worker_threads';

// A thread of its own, because a worker that spins never notices that its parent has gone.
setInterval(() => {
  if (process.ppid !== parentPid) process.kill(process.pid, 'SIGKILL');
}, 250);
