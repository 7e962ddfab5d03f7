const LITERAL = 0;
const COPY_WITH_11_BITS = 1;
const COPY_WITH_16_BITS = 2;
/** From this on, a literal's tag says how many bytes hold its length. */
const LONG_LITERAL = 60;
/** Runs are copied a word at a time, and the last word may reach past the end. */
const WORD = 4;

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView =>
  new DataView(buffer, byteOffset, length);

/** The length that a block claims to unpack to, and where its elements start. */
function readLength(block: Buffer, most: number): [length: number, start: number] {
  let [length, at] = [0, 0];
  for (let scale = 1; at < block.length; scale *= 128) {
    length += (block[at] & 0x7f) * scale;
    if (length > most || at > 4) throw new Error(`a chunk claims more than ${most} bytes`);
    if (block[at++] < 0x80) break;
  }
  return [length, at];
}

/** Unpacks a block of raw Snappy. Of one that is cut short, it gives as much as is there. */
export function unsnappy(block: Buffer, most: number, isWhole: boolean): Buffer {
  const [length, start] = readLength(block, most);
  const out = Buffer.allocUnsafe(length + WORD);
  const input = viewOf(block);
  const output = viewOf(out);
  let at = start;
  let written = 0;
  while (at < block.length) {
    const tag = block[at++];
    const kind = tag & 3;
    let run = (tag >> 2) + 1;
    const extra = kind === LITERAL ? Math.max(0, run - LONG_LITERAL) : 1 << (kind - 1);
    if (at + extra > block.length) break;
    let distance = 0;
    if (kind === LITERAL) {
      if (extra > 0) run = block.readUIntLE(at, extra) + 1;
    } else if (kind === COPY_WITH_11_BITS) {
      run = ((tag >> 2) & 7) + 4;
      distance = ((tag >> 5) << 8) | block[at];
    } else {
      distance =
        kind === COPY_WITH_16_BITS ? block[at] | (block[at + 1] << 8) : block.readUInt32LE(at);
    }
    at += extra;
    if (written + run > length || (kind !== LITERAL && (distance === 0 || distance > written)))
      throw new Error('a chunk is not valid Snappy');

    const isLiteral = kind === LITERAL;
    if (isLiteral && (run > LONG_LITERAL || at + run + WORD > block.length)) {
      written += block.copy(out, written, at, Math.min(at + run, block.length));
    } else if (isLiteral || distance >= WORD) {
      const source = isLiteral ? input : output;
      const from = isLiteral ? at : written - distance;
      for (let done = 0; done < run; done += WORD)
        output.setInt32(written + done, source.getInt32(from + done, true), true);
      written += run;
    } else {
      for (const end = written + run; written < end; written++)
        out[written] = out[written - distance];
    }
    if (isLiteral) at += run;
  }
  if (isWhole && (written !== length || at !== block.length))
    throw new Error('a chunk is not valid Snappy');
  return out.subarray(0, written);
}
