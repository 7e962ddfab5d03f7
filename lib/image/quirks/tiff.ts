const ENTRY = 12;
/** Size, samples, strips, tiles, compression, palette, orientation and colour. */
// prettier-ignore
const TAGS_FOR_PIXELS = [
  256, 257, 258, 259, 262, 266, 273, 274, 277, 278, 279, 284, 292, 293, 317, 320, 322, 323, 324, 325,
  332, 338, 339, 347, 529, 530, 531, 532, 34675,
];

/** Gives the file with only its first image, and only the tags that its pixels need, in order. */
export function* tidiedTiffs(file: Buffer): Generator<Buffer> {
  const signature = file.toString('latin1', 0, 4);
  if (file.length < 8 || (signature !== 'II*\0' && signature !== 'MM\0*')) return;
  const isLittleEndian = signature.startsWith('II');
  const output = Buffer.from(file);
  const view = new DataView(output.buffer, output.byteOffset, output.length);
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > file.length) return;
  const count = view.getUint16(directory, isLittleEndian);
  if (directory + 2 + count * ENTRY + 4 > file.length) return;

  const starts = Array.from({ length: count }, (_, i) => directory + 2 + i * ENTRY);
  const kept = TAGS_FOR_PIXELS.flatMap(
    (tag) => starts.find((start) => view.getUint16(start, isLittleEndian) === tag) ?? [],
  );
  view.setUint16(directory, kept.length, isLittleEndian);
  kept.forEach((start, i) => file.copy(output, starts[i], start, start + ENTRY));
  view.setUint32(directory + 2 + kept.length * ENTRY, 0);
  yield output;
}
