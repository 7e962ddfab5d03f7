import { type Container, littleEndian } from './container';

const [EXTENSION, GRAPHIC_CONTROL, APPLICATION, TRAILER] = [0x21, 0xf9, 0xff, 0x3b];
const [HAS_PALETTE, PALETTE_SIZE, IS_TRANSPARENT] = [0x80, 0x07, 0x01];
/** Otherwise a frame would show through the transparent pixels of the next. */
const CLEAR_AFTERWARDS = 2 << 2;
const EIGHT_BIT_COLOURS = 0x70;
const [FILE_HEADER, IMAGE_DESCRIPTOR] = [13, 10];

interface Still {
  palette: Buffer;
  transparentIndex: number | undefined;
  /** The descriptor, any palette of the image's own, and the pixels. */
  image: Buffer;
}

function takeApart(file: Buffer): Still {
  const flags = file[10];
  let at = FILE_HEADER + (flags & HAS_PALETTE ? 3 * 2 ** ((flags & PALETTE_SIZE) + 1) : 0);
  const palette = file.subarray(FILE_HEADER, at);
  let transparentIndex: number | undefined;
  while (file[at] === EXTENSION) {
    const isControl = file[at + 1] === GRAPHIC_CONTROL;
    if (isControl && file[at + 3] & IS_TRANSPARENT) transparentIndex = file[at + 6];
    for (at += 2; file[at] > 0;) at += file[at] + 1;
    at++;
  }
  return { palette, transparentIndex, image: file.subarray(at, -1) };
}

/** The count is of repeats, so a file that plays once has none. */
function looping(plays: number): Buffer[] {
  if (plays === 1) return [];
  const name = Buffer.from('NETSCAPE2.0');
  const repeats = littleEndian([3, 1], [1, 1], [Math.max(plays - 1, 0), 2], [0, 1]);
  return [Buffer.of(EXTENSION, APPLICATION, name.length), name, repeats];
}

export const gif: Container = {
  ticksPerSecond: 100,
  mostFps: 50,
  frame(still, _, ticks) {
    const { palette, transparentIndex, image } = takeApart(still);
    const flags = CLEAR_AFTERWARDS | (transparentIndex === undefined ? 0 : IS_TRANSPARENT);
    const control = [
      Buffer.of(EXTENSION, GRAPHIC_CONTROL, 4, flags),
      littleEndian([ticks, 2], [transparentIndex ?? 0, 1], [0, 1]),
    ];
    const descriptor = Buffer.from(image.subarray(0, IMAGE_DESCRIPTOR));
    if (descriptor[9] & HAS_PALETTE) return Buffer.concat([...control, image]);
    // The palette of the still file becomes that of this frame alone.
    descriptor[9] |= HAS_PALETTE | (Math.log2(palette.length / 3) - 1);
    return Buffer.concat([...control, descriptor, palette, image.subarray(IMAGE_DESCRIPTOR)]);
  },
  file(frames, { width, height }, plays) {
    const screen = littleEndian([width, 2], [height, 2], [EIGHT_BIT_COLOURS, 1], [0, 2]);
    return [Buffer.from('GIF89a'), screen, ...looping(plays), ...frames, Buffer.of(TRAILER)];
  },
};
