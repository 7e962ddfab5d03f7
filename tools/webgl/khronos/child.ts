// Runs the pages that its parent names, one at a time, each in a window of its own.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type DOMWindow, JSDOM, VirtualConsole } from 'jsdom';
import { installCanvases } from './canvases';
import { installRequests } from './files';
import { decodeImagesIn, installImages } from './images';
import type { Lack, Outcome, Page } from './messages';
import { webgl } from './product';

const MESSAGES_KEPT = 6;
// In a browser, a page and its contexts share these, and pages test results with `instanceof`.
// prettier-ignore
const SHARED = {
  TypeError, ArrayBuffer, DataView, Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array,
  Int32Array, Uint32Array, Float32Array, Float64Array,
};

function installGlobals(window: DOMWindow): void {
  const classes = Object.entries(webgl).filter(([name]) => name.startsWith('WebGL'));
  Object.assign(window, SHARED, Object.fromEntries(classes), {
    // No screen sets a pace.
    requestAnimationFrame: (callback: (time: number) => void): number =>
      window.setTimeout(() => callback(window.performance.now())),
    cancelAnimationFrame: window.clearTimeout,
    // jsdom's leaves out the source, which pages check.
    postMessage(data: unknown): void {
      const event = Object.assign(new window.Event('message'), { data, source: window });
      window.setTimeout(() => window.dispatchEvent(event));
    },
  });
  Object.defineProperty(window.Array, Symbol.hasInstance, { value: Array.isArray });
}

/** jsdom fires `load` again if a handler of it adds a script, as finishing a test does. */
function loadOnce(window: DOMWindow): void {
  let loads = 0;
  window.addEventListener('load', (event) => loads++ > 0 && event.stopImmediatePropagation());
}

function watchForLacks(window: DOMWindow, leaveOut: (lack: Lack) => never): void {
  const { document } = window;
  const createElement = document.createElement.bind(document);
  Object.assign(document, {
    createElement: (name: string): HTMLElement =>
      name === 'video' ? leaveOut('video') : createElement(name),
  });
  Object.assign(window, {
    Worker: function (): never {
      return leaveOut('a worker');
    },
  });
}

async function run({ path, version }: Page): Promise<void> {
  const markup = readFileSync(path, 'utf8');
  // Some pages take their version from the address, as Khronos's harness gives it.
  const url = `${pathToFileURL(path).href}?webglVersion=${version}&quiet=1`;
  const messages: string[] = [];
  const endings: (() => void)[] = [];
  let [passes, count, hasEnded] = [0, 0, false];

  function report(isPass: boolean, message: unknown): void {
    if (isPass) passes++;
    else if (count++ < MESSAGES_KEPT) messages.push(String(message).slice(0, 400));
  }

  function end(lack?: Lack): void {
    if (hasEnded) return;
    hasEnded = true;
    // What the page does between finishing and returning still counts.
    setImmediate(() => {
      endings.forEach((ending) => ending());
      const result: Outcome =
        count > 0 ? { kind: 'failed', count, messages } : { kind: 'passed', passes };
      process.send?.(lack ? ({ kind: 'left out', lack } satisfies Outcome) : result);
    });
  }

  function abandon(error: unknown): void {
    report(false, (error as Error | undefined)?.stack ?? error);
    end();
  }

  function leaveOut(lack: Lack): never {
    end(lack);
    throw new Error(`the page needs ${lack}`);
  }

  process.removeAllListeners('uncaughtException').on('uncaughtException', abandon);
  if (/<video/.test(markup)) return end('video');
  await decodeImagesIn(markup, url);
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => {
    if ((error as { type?: string }).type === 'unhandled-exception') abandon(error.cause);
  });
  new JSDOM(markup, {
    url,
    virtualConsole,
    runScripts: 'dangerously',
    resources: 'usable',
    beforeParse(window): void {
      installGlobals(window);
      loadOnce(window);
      installRequests(window);
      installImages(window);
      watchForLacks(window, leaveOut);
      const destroyCanvases = installCanvases(window, () => leaveOut('a 2D canvas'));
      endings.push(() => window.close(), destroyCanvases);
      // A top window is its own parent, which is where pages look for Khronos's harness.
      window.webglTestHarness = {
        reportResults: (_: string, isPass: boolean, message: string) => report(isPass, message),
        notifyFinished: () => end(),
      };
    },
  });
}

process.on('message', (page: Page) => void run(page));
