/** The names that a program's lines may use, besides `gl`, `other` and `mapped`. */
import { createContext, type Context, type ContextOptions } from 'osmesa';
import { type Canvas, createCanvas } from 'osmesa/webgl';

type View = NodeJS.TypedArray & { fill(value: number): unknown };
type ViewClass = {
  new (buffer: ArrayBuffer, offset: number, length: number): View;
  BYTES_PER_ELEMENT: number;
};
type Resizable = ArrayBuffer & { resize(bytes: number): void };
const ResizableBuffer = ArrayBuffer as unknown as new (
  n: number,
  o: { maxByteLength: number },
) => Resizable;

/** A whole number of pages, on every platform. */
const PAGE = 65536;
const LONGEST_EDGE = 4096;

export const contexts: Context[] = [];
export const arrays: View[] = [];

export function open(options: ContextOptions): Context {
  contexts.push(createContext(options));
  return contexts[contexts.length - 1];
}

export const canvases: Canvas[] = [];

export function openWebgl(kind: string, attributes: object): unknown {
  canvases.push(createCanvas(16, 16));
  return canvases[canvases.length - 1].getContext(kind, attributes);
}

export const ramp = (i: number): number => i % 8;
export const noise = (i: number, floats: boolean): number =>
  (Math.imul(i + 1, 0x9e3779b1) >> 8) / (floats ? 2 ** 23 : 1);

/**
 * V8 reserves a resizable buffer's spare pages without access rights. A view that ends there makes
 * any overrun fault, even in Mesa, which the sanitizers do not see into.
 */
export function fenced(Class: ViewClass, length: number, fill: number | typeof noise): View {
  const bytes = length * Class.BYTES_PER_ELEMENT;
  const size = Math.ceil((bytes + 1) / PAGE) * PAGE;
  const buffer = new ResizableBuffer(size, { maxByteLength: size + 256 * PAGE });
  const view = new Class(buffer, size - bytes, length);
  const floats = view instanceof Float32Array || view instanceof Float64Array;
  if (typeof fill === 'number') view.fill(fill);
  else for (let i = 0; i < length; i++) view[i] = fill(i, floats);
  arrays.push(view);
  return view;
}

/** The array that `fenced` made `age` arrays ago. */
export const recent = (age: number): View => arrays.at(-1 - age) ?? new Uint8Array(0);

export function detach(view: View): View {
  try {
    structuredClone(view.buffer, { transfer: [view.buffer as ArrayBuffer] });
  } catch {
    // It is detached already, or cannot be transferred.
  }
  return view;
}

export function shrink(view: View, bytes: number): View {
  if (view.length > 0) (view.buffer as Resizable).resize(bytes);
  return view;
}

/** A plain array whose second element has a getter. */
export function trapped(length: number, mischief: () => void): number[] {
  return Object.defineProperty(Array(length).fill(1), 1, { get: () => (mischief(), 1) });
}

/** ERR_OSMESA_ADDON reports a fault of the addon's own. */
export const isRefusal = (error: unknown): boolean =>
  /^ERR_OSMESA_(?!ADDON)/.test(String((error as { code?: string } | undefined)?.code));

/** Bisects for the `n` at which `accepts` changes its answer, and so tries both sides of it. */
function bisect(accepts: (n: number) => boolean): void {
  let [low, high] = [0, LONGEST_EDGE];
  const atLow = accepts(low);
  if (accepts(high) === atLow) return;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (accepts(middle) === atLow) low = middle;
    else high = middle;
  }
}

/** Finds where `call` starts or stops throwing. */
export function edge(call: (n: number) => unknown): void {
  bisect((n) => {
    try {
      call(n);
      return true;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return false;
    }
  });
}

/** Finds the last offset into a pixel buffer that `call` takes without an error of GL's. */
export function slide(call: (offset: number) => unknown): void {
  const { gl } = globalThis as unknown as { gl: Context };
  bisect((n) => {
    gl.getError();
    call(4 * n);
    return gl.getError() === gl.NO_ERROR;
  });
}
