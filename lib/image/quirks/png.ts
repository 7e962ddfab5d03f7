import { makePngChunk, PNG_SIGNATURE, pngChunks } from '../png-chunks';

const FOR_PIXELS = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];
const FOR_APPEARANCE = ['iCCP', 'eXIf'];

function keeping(file: Buffer, types: string[]): Buffer {
  const end = makePngChunk('IEND', new Uint8Array(0));
  const output = Buffer.alloc(file.length + end.length);
  let length = PNG_SIGNATURE.copy(output);
  for (const { type, bytes } of pngChunks(file)) {
    if (type === 'IEND') break;
    if (types.includes(type)) length += bytes.copy(output, length);
  }
  return output.subarray(0, length + end.copy(output, length));
}

export function* tidiedPngs(file: Buffer): Generator<Buffer> {
  if (!PNG_SIGNATURE.equals(file.subarray(0, PNG_SIGNATURE.length))) return;
  yield keeping(file, [...FOR_PIXELS, ...FOR_APPEARANCE]);
  yield keeping(file, FOR_PIXELS);
}
