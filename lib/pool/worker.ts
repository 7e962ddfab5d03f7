import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import sharp from 'sharp';
import workerpool from 'workerpool';
import { createContext, type Image } from '..';
import { encodeImage } from '../image/encode';
import { loadScene } from '../scene/load-scene';
import { toFailure, type Order, type Report, type Started } from './protocol';

const activeResources = (): number => process.getActiveResourcesInfo().length;

/** Reports an error that no promise of the scene carries, such as a throw inside its timer. */
let reportStray: ((thrown: unknown) => void) | undefined;

async function attempt(order: Order): Promise<Report> {
  let atRest = Infinity;
  const draw = async (): Promise<Image | Buffer> => {
    const scene = await loadScene(order.scene);
    // Counted after loading, since a module may keep a connection open for all its jobs.
    await nextTurn();
    atRest = activeResources();
    using gl = createContext(order.context);
    await scene(gl, deserialize(order.input));
    const image = gl.readImage(order.read) as Image;
    return order.encode ? encodeImage(image, order.encode) : image;
  };
  const outcome = await draw().then(
    (output) => ({ output }),
    (thrown: unknown) => ({ failure: toFailure(thrown) }),
  );
  // A rejection that the scene left unhandled comes out here, during its own job.
  await nextTurn();
  return { ...outcome, tainted: activeResources() > atRest };
}

function render(order: Order): Promise<Report> {
  workerpool.workerEmit({ pid: process.pid } satisfies Started);
  return new Promise<Report>((resolve) => {
    reportStray = (thrown) => resolve({ failure: toFailure(thrown), tainted: true });
    void attempt(order).then(resolve);
  }).finally(() => (reportStray = undefined));
}

process.on('uncaughtException', (thrown) => {
  if (!reportStray) throw thrown;
  reportStray(thrown);
});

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
workerpool.worker({ render });
