import { arrayClasses, arrayFromBytes, arrayNameOf, bytesOf } from '../program/arrays';

export interface Change {
  readonly byteOffset: number;
  readonly contents: ArrayBufferView;
}

/** Memory that a program may write to between calls, and what the trace knows of it. */
export class WatchedMemory {
  private readonly known: Buffer;

  constructor(readonly view: ArrayBufferView) {
    this.known = Buffer.from(bytesOf(view));
  }

  /** The span of whole elements that has changed since the last call. */
  takeChange(): Change | undefined {
    const now = bytesOf(this.view).subarray(0, this.known.length);
    if (now.equals(this.known.subarray(0, now.length))) return undefined;
    const name = arrayNameOf(this.view);
    const size = arrayClasses[name].BYTES_PER_ELEMENT;
    let first = 0;
    let last = now.length - 1;
    while (first < last && now[first] === this.known[first]) first++;
    while (last > first && now[last] === this.known[last]) last--;
    const byteOffset = first - (first % size);
    const changed = now.subarray(byteOffset, last - (last % size) + size);
    this.known.set(changed, byteOffset);
    return { byteOffset, contents: arrayFromBytes(name, changed) };
  }
}
