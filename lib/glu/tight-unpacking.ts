import type { Context } from '..';

/** Runs `upload` with rows read as tightly packed, then puts the program's settings back. */
export function withTightUnpacking(gl: Context, upload: () => void): void {
  const settings = [
    { name: gl.UNPACK_ALIGNMENT, tight: 1 },
    { name: gl.UNPACK_ROW_LENGTH, tight: 0 },
    { name: gl.UNPACK_SKIP_ROWS, tight: 0 },
    { name: gl.UNPACK_SKIP_PIXELS, tight: 0 },
    { name: gl.UNPACK_SWAP_BYTES, tight: 0 },
  ].map((setting) => ({ ...setting, before: gl.getIntegerv(setting.name)[0] }));
  for (const { name, tight } of settings) gl.pixelStorei(name, tight);
  try {
    upload();
  } finally {
    for (const { name, before } of settings) gl.pixelStorei(name, before);
  }
}
