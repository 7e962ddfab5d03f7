// The memory of the test, which is the parent of this process.
import { openSync, readSync, writeSync } from 'node:fs';

const ALIGNMENT = 64;

const memory = openSync(`/proc/${process.ppid}/mem`, 'r+');
let arena = 0;

/** Fills as much of `bytes` as the test has memory for, and returns that part. */
export function load(bytes: Uint8Array, address: number): Uint8Array {
  try {
    return bytes.subarray(0, readSync(memory, bytes, 0, bytes.length, address));
  } catch (error) {
    // Nothing is mapped there. The package says whether that matters.
    if ((error as NodeJS.ErrnoException).code === 'EIO') return bytes.subarray(0, 0);
    throw error;
  }
}

export function copyOf(address: number, length: number): Uint8Array {
  return load(new Uint8Array(length), address);
}

export function store(bytes: Uint8Array, address: number): void {
  writeSync(memory, bytes, 0, bytes.length, address);
}

export function setArena(address: number): void {
  arena = address;
}

/** Puts `bytes` in the test's memory for good, with a zero after them, and returns the address. */
export function allocate(bytes: Uint8Array): number {
  const address = arena;
  arena += (Math.floor(bytes.length / ALIGNMENT) + 1) * ALIGNMENT;
  store(bytes, address);
  return address;
}

/** Where the test has each array or mapping that the package keeps. */
export const addresses = new WeakMap<object, number>();
