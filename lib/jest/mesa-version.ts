// A snapshot names the Mesa that drew it in a text chunk, which any reader of PNG skips or shows.
import { gzipSync } from 'node:zlib';
import { createContext } from '../index';

const LABEL = 'tEXtMesa version\0';
/** The signature and the header chunk come first in every file. */
const HEADER_END = 33;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;

let systemVersion: string | undefined;

/** For an image that comes without its context. Empty if there is no Mesa to ask. */
export function systemMesaVersion(): string {
  try {
    if (systemVersion !== undefined) return systemVersion;
    using gl = createContext({ width: 1, height: 1 });
    return (systemVersion = gl.info.mesaVersion);
  } catch {
    return (systemVersion = '');
  }
}

/** Gzip ends in the checksum that PNG uses, and Node.js 20.9 has no `zlib.crc32`. */
function crc32(bytes: Buffer): number {
  const packed = gzipSync(bytes);
  return packed.readUInt32LE(packed.length - 8);
}

export function withMesaVersion(png: Buffer, version: string): Buffer {
  if (!version) return png;
  const body = Buffer.from(LABEL + version, 'latin1');
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(chunk.length - FRAME_BYTES);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([png.subarray(0, HEADER_END), chunk, png.subarray(HEADER_END)]);
}

export function mesaVersionIn(png: Buffer): string | undefined {
  for (let at = HEADER_END; at + FRAME_BYTES <= png.length;) {
    const end = at + FRAME_BYTES + png.readUInt32BE(at);
    const text = at + 4 + LABEL.length;
    if (png.toString('latin1', at + 4, text) === LABEL)
      return png.toString('latin1', text, end - 4);
    at = end;
  }
  return undefined;
}
