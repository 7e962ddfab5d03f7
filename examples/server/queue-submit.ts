// Queues the frames of an animation, and saves each as the workers finish it.
//   REDIS_URL=redis://127.0.0.1:6379 node --import tsx examples/server/queue-submit.ts out 24
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Queue, QueueEvents } from 'bullmq';
import { connect, QUEUE_NAME, type Request, type Result } from './queue';

const AN_HOUR = { age: 3600 };

async function submit(folder: string, frames: number): Promise<void> {
  if (!Number.isInteger(frames) || frames < 1) throw new Error('Usage: queue-submit FOLDER FRAMES');
  await mkdir(folder, { recursive: true });
  const connection = connect();
  const queue = new Queue<Request, Result>(QUEUE_NAME, {
    connection,
    defaultJobOptions: { attempts: 3, removeOnComplete: AN_HOUR, removeOnFail: AN_HOUR },
  });
  queue.setMaxListeners(0);
  const events = new QueueEvents(QUEUE_NAME, { connection }).setMaxListeners(0);
  try {
    await events.waitUntilReady();
    const jobs = await queue.addBulk(
      Array.from({ length: frames }, (_, frame) => ({
        name: `frame-${frame}`,
        data: { width: 320, height: 240, input: { tilt: (90 * frame) / frames } },
      })),
    );
    await Promise.all(
      jobs.map(async (job) => {
        const png = await job.waitUntilFinished(events);
        await writeFile(join(folder, `${job.name}.png`), png, 'base64');
      }),
    );
    console.log(`Saved ${frames} frames in ${folder}`);
  } finally {
    await Promise.all([events.close(), queue.close()]);
    connection.disconnect();
  }
}

const [folder = 'out', frames = '24'] = process.argv.slice(2);
void submit(folder, Number(frames));
