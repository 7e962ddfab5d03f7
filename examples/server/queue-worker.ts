// Renders jobs from Redis. Start one on each machine:
//   REDIS_URL=redis://127.0.0.1:6379 node --import tsx examples/server/queue-worker.ts
// Optional: WORKERS (one a core), and LOCK_MS (30000), after which a dead machine's jobs move on.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'bullmq';
import { createPool } from 'osmesa/pool';
import { connect, QUEUE_NAME, type Request, type Result } from './queue';

const SCENE = join(__dirname, 'planet.ts');
const workers = Number(process.env.WORKERS ?? availableParallelism());
const lockDuration = Number(process.env.LOCK_MS ?? 30_000);
const connection = connect();
const pool = createPool({ workers });

// The pool renders in other processes, so this one is always free to renew its locks.
const worker = new Worker<Request, Result>(
  QUEUE_NAME,
  async ({ data: { width, height, input } }) => {
    const options = { width, height, input, samples: 4 };
    const png = await pool.render(SCENE, { ...options, encode: { format: 'png' } });
    return png.toString('base64');
  },
  {
    connection,
    concurrency: workers,
    lockDuration,
    stalledInterval: lockDuration,
    maxStalledCount: 3,
  },
);

worker.on('ready', () => console.log('ready'));
worker.on('active', (job) => console.log(`started ${job.id}`));
worker.on('completed', (job) => console.log(`finished ${job.id}`));
worker.on('failed', (job, error) => console.error(`failed ${job?.id}: ${error.message}`));
worker.on('error', (error) => console.error(error.message));

async function stop(): Promise<void> {
  await worker.close();
  await pool.close();
  connection.disconnect();
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());
