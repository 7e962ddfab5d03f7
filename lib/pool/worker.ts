import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import sharp from 'sharp';
import type { Image } from '..';
import { errorString } from '../glu/error-string';
import { encodeImage } from '../image/encode';
import { smoothReading } from '../image/picture-of';
import { loadScene } from '../scene/load-scene';
import { rendererFor } from '../rendering';
import { activeResources, IS_BUN } from './active-resources';
import { toFailure } from './failure';
import { unpack } from './parcel';
import { MESSAGE_KEY, type Message, type Order, type Outcome, type Report } from './protocol';

const failed = (thrown: unknown): Outcome => ({ failure: toFailure(thrown) });
const sendToParent = (process.send as NonNullable<typeof process.send>).bind(process);

/** Reports an error that no promise of the scene carries, such as a throw inside its timer. */
let reportStray: ((thrown: unknown) => void) | undefined;

/** Resolves once the message has left, so that a scene which spins cannot hold it back. */
function send(message: Message): Promise<void> {
  return new Promise((resolve) => {
    const onSent = (error: Error | null): void => (error ? process.exit(1) : resolve());
    sendToParent({ [MESSAGE_KEY]: message }, onSent);
  });
}

async function draw(order: Order, onLoaded: () => void): Promise<Outcome> {
  const scene = await loadScene(order.scene);
  const input = await unpack(order.input);
  const renderScene = await rendererFor(order.api);
  await nextTurn();
  onLoaded();
  const { context, supersample, encode } = order;
  const { picture, unreadError } = await renderScene('pool.render', {
    context,
    supersample,
    read:
      supersample > 1 || (order.api !== 'opengl' && encode?.format === 'jpeg')
        ? smoothReading(encode?.format, order.read)
        : order.read,
    mayTile: false,
    draw: (gl) => scene(gl, input),
  });
  const output = encode ? await encodeImage(picture, encode) : (picture as Image);
  return { output, unreadError: unreadError ? errorString(unreadError) : null };
}

async function render(order: Order): Promise<Report> {
  let atRest = Infinity;
  let stray: Outcome | undefined;
  const strayed = new Promise<Outcome>((resolve) => {
    reportStray = (thrown) => resolve((stray ??= failed(thrown)));
  });
  // Counted after loading, since a module may keep a connection open for all its jobs.
  const drawn = draw(order, () => (atRest = activeResources())).catch(failed);
  const first = await Promise.race([drawn, strayed]);
  // A rejection that the scene left unhandled comes out here, during its own job.
  await nextTurn();
  reportStray = undefined;
  const outcome = 'failure' in first ? first : (stray ?? first);
  return { ...outcome, tainted: stray !== undefined || activeResources() > atRest };
}

async function serve(order: Order): Promise<void> {
  await send('started');
  await send(await render(order));
}

function onStray(thrown: unknown): void {
  if (!reportStray) throw thrown;
  reportStray(thrown);
}

process.on('uncaughtException', onStray);
// Node.js turns these into exceptions by itself, unless the scene has a handler of its own.
if (IS_BUN) process.on('unhandledRejection', onStray);

new Worker(join(__dirname, 'watchdog.js'), {
  workerData: Number(process.argv[2]),
  execArgv: [],
  env: {},
}).unref();

// Ctrl-C reaches the whole process group, and the parent may want its jobs finished first.
process.on('SIGINT', () => undefined);
// Opened now, or a scene's first console.log would look like something left running.
process.stdout.write('');
process.stderr.write('');
sharp.cache(false);
sharp.concurrency(1);

process.on('message', (order: Order) => void serve(order));
process.on('disconnect', () => process.exit());
void send('ready');
