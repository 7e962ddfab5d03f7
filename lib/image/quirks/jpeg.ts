const [FIRST_RESTART, START_OF_IMAGE, END_OF_IMAGE, START_OF_SCAN] = [0xd0, 0xd8, 0xd9, 0xda];
const [BASELINE, EXTENDED, PROGRESSIVE, JFIF] = [0xc0, 0xc1, 0xc2, 0xe0];

const isRestart = (marker: number): boolean => (marker & 0xf8) === FIRST_RESTART;

/** Where the next marker starts, or else the file's length. FF 00 and FF FF are no markers. */
function findMarker(file: Buffer, from: number): number {
  let at = file.indexOf(0xff, from);
  while (at >= 0 && (file[at + 1] < BASELINE || file[at + 1] === 0xff)) {
    at = file.indexOf(0xff, at + 1);
  }
  return at >= 0 && at + 1 < file.length ? at : file.length;
}

function withoutTrailingZeros(coded: Buffer): Buffer {
  let end = coded.length;
  while (end > 0 && coded[end - 1] === 0 && coded[end - 2] !== 0xff) end--;
  return coded.subarray(0, end);
}

/** Which zeros after coded pixels are taken for padding. Now and then they are pixels too. */
type Padding = 'none' | 'after scans' | 'before restarts too';

/** Copies the segments and the coded pixels, and nothing that stands between them. */
function rewrite(file: Buffer, padding: Padding): Buffer {
  const output = Buffer.alloc(file.length + 2);
  let length = file.copy(output, 0, 0, 2);
  const append = (bytes: Buffer): Buffer => {
    length += bytes.copy(output, length);
    return output.subarray(length - bytes.length, length);
  };
  let [isSequential, coefficientsToCome] = [false, 0];

  let at = findMarker(file, 2);
  while (at + 2 <= file.length && file[at + 1] !== END_OF_IMAGE) {
    const marker = file[at + 1];
    const hasLength = !isRestart(marker) && marker !== START_OF_IMAGE && at + 4 <= file.length;
    const end = at + 2 + (hasLength ? file.readUInt16BE(at + 2) : 0);
    const next = findMarker(file, end);
    const segment = append(file.subarray(at, end));
    // Version 1 is the only one, whatever the file says.
    if (marker === JFIF && segment.toString('latin1', 4, 9) === 'JFIF\0') segment[9] = 1;
    if ([BASELINE, EXTENDED, PROGRESSIVE].includes(marker)) {
      [isSequential, coefficientsToCome] = [marker !== PROGRESSIVE, 64 * segment[9]];
    }
    if (marker === START_OF_SCAN && segment.length > 8) {
      // A sequential scan holds all of each coefficient. Some cameras leave these fields at zero.
      if (isSequential) segment.set([0, 63, 0], segment.length - 3);
      const [first, last, approximation] = segment.subarray(-3);
      if ((approximation & 15) === 0) coefficientsToCome -= segment[4] * (last - first + 1);
    }
    if (marker === START_OF_SCAN || isRestart(marker)) {
      const coded = file.subarray(end, next);
      const isPadded = isRestart(file[next + 1])
        ? padding === 'before restarts too'
        : padding !== 'none';
      append(isPadded ? withoutTrailingZeros(coded) : coded);
    }
    at = next;
  }
  // Added to a file that lacks scans, the end marker would hide the loss.
  if (at < file.length || coefficientsToCome === 0) append(Buffer.of(0xff, END_OF_IMAGE));
  return output.subarray(0, length);
}

const isJpeg = (file: Buffer): boolean => file[0] === 0xff && file[1] === START_OF_IMAGE;

/** An unfinished download may end in zeros, which the codec would take for pixels in silence. */
export function withoutZeroFilling(file: Buffer): Buffer {
  return isJpeg(file) && file.at(-1) === 0 ? withoutTrailingZeros(file) : file;
}

/** A tidied JPEG with arbitrary data after its last scan, which shows only if that is cut short. */
export function withFiller(file: Buffer): Buffer | undefined {
  if (!isJpeg(file)) return undefined;
  return Buffer.concat([file.subarray(0, -2), Buffer.alloc(32, 0xb6), file.subarray(-2)]);
}

export function* tidiedJpegs(file: Buffer): Generator<Buffer> {
  if (!isJpeg(file)) return;
  for (const padding of ['none', 'after scans', 'before restarts too'] as const) {
    yield rewrite(file, padding);
  }
}
