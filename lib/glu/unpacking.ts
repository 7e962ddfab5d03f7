import type { Context } from '..';

const TIGHT = {
  UNPACK_ALIGNMENT: 1,
  UNPACK_ROW_LENGTH: 0,
  UNPACK_SKIP_ROWS: 0,
  UNPACK_SKIP_PIXELS: 0,
  UNPACK_SWAP_BYTES: 0,
};

/** The settings that say how a 2D image lies in memory. */
type Unpacking = typeof TIGHT;

const NAMES = Object.keys(TIGHT) as (keyof Unpacking)[];

export function unpackingOf(gl: Context): Unpacking {
  return Object.fromEntries(NAMES.map((name) => [name, gl.getIntegerv(gl[name])[0]])) as Unpacking;
}

function setUnpacking(gl: Context, settings: Unpacking): void {
  for (const name of NAMES) gl.pixelStorei(gl[name], settings[name]);
}

/** Runs `upload` with rows read as tightly packed, then puts the program's settings back. */
export function withTightUnpacking(gl: Context, upload: () => void): void {
  const before = unpackingOf(gl);
  setUnpacking(gl, TIGHT);
  try {
    upload();
  } finally {
    setUnpacking(gl, before);
  }
}
