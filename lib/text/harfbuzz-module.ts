// Starts the WebAssembly build of HarfBuzz that `harfbuzzjs` exports. That package's own wrapper is
// an ES module that awaits at its top level, which neither `require` nor Jest can load.
import { readFileSync } from 'node:fs';

type Callback = (...values: number[]) => void;

/** Node's typings leave WebAssembly to those of the browser. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
};

/** The C functions of HarfBuzz, in which a pointer is an offset into `memory`. */
export type HarfBuzz = Record<
  `hb_${string}` | 'malloc' | 'free',
  (...values: number[]) => number
> & {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  __indirect_function_table: { grow(by: number): number; set(at: number, to: unknown): void };
  __wasm_call_ctors(): void;
};

const PAGE = 2 ** 16;
const MOST_MEMORY = 2 ** 30;

let compiled: object | undefined;

function abort(): never {
  throw new Error('HarfBuzz gave up');
}

/** An instance with memory of its own, all of which is freed when it is collected. */
export function startHarfBuzz(): HarfBuzz {
  compiled ??= new WebAssembly.Module(
    readFileSync(require.resolve('harfbuzzjs/dist/harfbuzz.wasm')),
  );
  const resizeHeap = (bytes: number): boolean => {
    if (bytes >>> 0 > MOST_MEMORY) return false;
    hb.memory.grow(Math.ceil((bytes - hb.memory.buffer.byteLength) / PAGE));
    return true;
  };
  const hb = new WebAssembly.Instance(compiled, {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      emscripten_resize_heap: resizeHeap,
      _abort_js: abort,
      _setitimer_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
    },
  }).exports as HarfBuzz;
  hb.__wasm_call_ctors();
  return hb;
}

const [I32, F32, FUNCTION_TYPE] = [0x7f, 0x7d, 0x60];
const [TYPES, IMPORTS, EXPORTS] = [1, 2, 7];

/**
 * Only a function of a module may be called through a pointer. This is the binary form of
 * `(module (import "m" "f" (func (param ...))) (export "f" (func 0)))`.
 */
function moduleThatPassesOn(parameters: number[]): Uint8Array {
  const counted = (bytes: number[]): number[] => [bytes.length, ...bytes];
  const name = (text: string): number[] => counted([...Buffer.from(text)]);
  const sectionOfOne = (id: number, entry: number[]): number[] => [id, ...counted([1, ...entry])];
  return Uint8Array.from([
    ...Buffer.from('\0asm\x01\0\0\0'),
    ...sectionOfOne(TYPES, [FUNCTION_TYPE, ...counted(parameters), 0]),
    ...sectionOfOne(IMPORTS, [...name('m'), ...name('f'), 0, 0]),
    ...sectionOfOne(EXPORTS, [...name('f'), 0, 0]),
  ]);
}

/** A pointer to a drawing callback: C passes three pointers, the coordinates, and one more. */
export function drawingCallback(hb: HarfBuzz, coordinates: number, callback: Callback): number {
  const parameters = [I32, I32, I32, ...Array<number>(coordinates).fill(F32), I32];
  const f: Callback = (...values) => callback(...values.slice(3, -1));
  const module = new WebAssembly.Module(moduleThatPassesOn(parameters));
  const { exports } = new WebAssembly.Instance(module, { m: { f } });
  const pointer = hb.__indirect_function_table.grow(1);
  hb.__indirect_function_table.set(pointer, (exports as { f: unknown }).f);
  return pointer;
}
