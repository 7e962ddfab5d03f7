export interface Size {
  width: number;
  height: number;
}

/**
 * Joins still files of one format into an animation. sharp makes animations only from all their
 * frames at once, which a long one does not leave room for.
 */
export interface Container {
  /** The units of a second in which the format counts time. */
  ticksPerSecond: number;
  /** Browsers slow a faster animation down to 10 frames a second. */
  mostFps: number;
  frame(still: Buffer, size: Size, ticks: number): Buffer;
  /** The pieces of the whole file. A `plays` of 0 means for ever. */
  file(frames: Buffer[], size: Size, plays: number): Buffer[];
}

/** Numbers of the given widths in bytes, least significant byte first. */
export function littleEndian(...fields: [value: number, bytes: number][]): Buffer {
  const output = Buffer.alloc(fields.reduce((sum, [, bytes]) => sum + bytes, 0));
  let at = 0;
  for (const [value, bytes] of fields) at = output.writeUIntLE(value, at, bytes);
  return output;
}
