import { tidiedJpegs } from './jpeg';
import { tidiedPngs } from './png';
import { tidiedTiffs } from './tiff';

/**
 * Versions of a file without its harmless quirks, the least changed first.
 *
 * The codecs warn alike of a stray byte and of lost pixels, and sharp can only heed all warnings or
 * none. So it heeds all, and is given the file again without what holds no pixels.
 */
export function* tidiedVersions(file: Buffer): Generator<Buffer> {
  let previous = file;
  for (const tidied of [tidiedJpegs, tidiedPngs, tidiedTiffs]) {
    for (const version of tidied(file)) {
      if (!version.equals(previous)) yield version;
      previous = version;
    }
  }
}
