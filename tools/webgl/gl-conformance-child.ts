// Runs the tests of gl-conformance that its parent names, one at a time.
import { createRequire } from 'node:module';

export interface Outcome {
  readonly passes: number;
  /** The first few. */
  readonly failures: readonly string[];
}

interface Context {
  getExtension(name: 'STACKGL_destroy_context'): { destroy(): void } | null;
}

type CreateGL = (width: number, height: number, attributes?: object) => Context;

const FAILURES_KEPT = 5;
const load = createRequire(__filename);
const { createGL, ...classes } = load('osmesa/webgl') as { createGL: CreateGL };
// The tests expect `WebGLRenderingContext` and its kin as globals.
Object.assign(globalThis, classes);

// The tests wait for a browser to show frames. Here they need not, and none may outlive its test.
const timers = new Set<NodeJS.Immediate>();
Object.assign(globalThis, {
  setTimeout(callback: () => void): NodeJS.Immediate {
    const timer = setImmediate(callback);
    timers.add(timer);
    return timer;
  },
  clearTimeout: clearImmediate,
});
console.log = console.error = (): void => undefined;

function run(name: string): void {
  const destroyers: ({ destroy(): void } | null)[] = [];
  const failures: string[] = [];
  let passes = 0;
  let ended = false;

  function fail(message: unknown): void {
    if (failures.length < FAILURES_KEPT) failures.push(String(message).slice(0, 200));
  }

  function end(): void {
    if (ended) return;
    ended = true;
    // What the test does between calling this and returning still counts.
    process.nextTick(() => {
      timers.forEach(clearImmediate);
      timers.clear();
      for (const destroyer of destroyers) destroyer?.destroy();
      process.send?.({ passes, failures } satisfies Outcome);
    });
  }

  function abandon(error: unknown): void {
    fail(error);
    end();
  }

  process.removeAllListeners('uncaughtException').on('uncaughtException', abandon);
  try {
    const test = load(`gl-conformance/node-test/${name}.js`) as (environment: object) => void;
    test({
      tape: { pass: () => passes++, fail, end },
      createContext(width: number, height: number, attributes?: object): Context {
        const gl = createGL(Number(width), Number(height), attributes);
        destroyers.push(gl.getExtension('STACKGL_destroy_context'));
        return gl;
      },
    });
  } catch (error) {
    abandon(error);
  }
}

process.on('message', run);
