import { type Container, littleEndian, type Size } from './container';

const [ANIMATED, HAS_ALPHA] = [0x02, 0x10];
const DO_NOT_BLEND = 0x02;
const [RIFF_HEADER, FRAME_HEADER] = [12, 24];

const chunkHeader = (name: string, length: number): Buffer =>
  Buffer.concat([Buffer.from(name), littleEndian([length, 4])]);

const totalLength = (parts: Buffer[]): number => parts.reduce((sum, part) => sum + part.length, 0);

/** Every part must have an even length. */
const chunk = (name: string, ...parts: Buffer[]): Buffer =>
  Buffer.concat([chunkHeader(name, totalLength(parts)), ...parts]);

const sizeFields = ({ width, height }: Size): Buffer =>
  littleEndian([width - 1, 3], [height - 1, 3]);

function pixelChunks(still: Buffer): Buffer[] {
  const chunks: Buffer[] = [];
  for (let at = RIFF_HEADER; at < still.length;) {
    const length = still.readUInt32LE(at + 4);
    const end = at + 8 + length + (length % 2);
    const name = still.toString('latin1', at, at + 4);
    if (['ALPH', 'VP8 ', 'VP8L'].includes(name)) chunks.push(still.subarray(at, end));
    at = end;
  }
  return chunks;
}

/** A lossy frame has a chunk for its alpha, and a lossless one a bit after its size. */
function hasAlpha(frame: Buffer): boolean {
  const name = frame.toString('latin1', FRAME_HEADER, FRAME_HEADER + 4);
  return name === 'ALPH' || (name === 'VP8L' && (frame[FRAME_HEADER + 12] & 0x10) > 0);
}

export const webp: Container = {
  ticksPerSecond: 1000,
  mostFps: 90,
  frame(still, size, ticks) {
    const corner = littleEndian([0, 3], [0, 3]);
    const showing = littleEndian([ticks, 3], [DO_NOT_BLEND, 1]);
    return chunk('ANMF', corner, sizeFields(size), showing, ...pixelChunks(still));
  },
  file(frames, size, plays) {
    const transparentBackground = littleEndian([0, 4]);
    const flags = ANIMATED | (frames.some(hasAlpha) ? HAS_ALPHA : 0);
    const body = [
      Buffer.from('WEBP'),
      chunk('VP8X', littleEndian([flags, 4]), sizeFields(size)),
      chunk('ANIM', transparentBackground, littleEndian([plays, 2])),
      ...frames,
    ];
    return [chunkHeader('RIFF', totalLength(body)), ...body];
  },
};
