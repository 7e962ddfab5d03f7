// The one place where the helpers read, change and restore the pixel store.
import type { Context } from '..';
import { extensionState } from './extension-state';

const TIGHT = { ALIGNMENT: 1, ROW_LENGTH: 0, SKIP_ROWS: 0, SKIP_PIXELS: 0, SWAP_BYTES: 0 };

/** The settings that say how a 2D image lies in memory. */
export type PixelStore = typeof TIGHT;
export type Direction = 'PACK' | 'UNPACK';

const NAMES = Object.keys(TIGHT) as (keyof PixelStore)[];

export function pixelStoreOf(gl: Context, direction: Direction): PixelStore {
  const entries = NAMES.map((name) => [name, gl.getIntegerv(gl[`${direction}_${name}`])[0]]);
  return Object.fromEntries(entries) as PixelStore;
}

function setUnpacking(gl: Context, settings: PixelStore): void {
  for (const name of NAMES) gl.pixelStorei(gl[`UNPACK_${name}`], settings[name]);
}

/** Runs `upload` with arrays read as tightly packed rows, then puts the program's settings back. */
export function withTightUnpacking(gl: Context, upload: () => void): void {
  const before = pixelStoreOf(gl, 'UNPACK');
  const buffer = extensionState(gl, 'pixel_buffer_object', gl.PIXEL_UNPACK_BUFFER_BINDING);
  if (buffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, 0);
  setUnpacking(gl, TIGHT);
  try {
    upload();
  } finally {
    setUnpacking(gl, before);
    if (buffer) gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
  }
}
