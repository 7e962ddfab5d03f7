import { expectFinite } from '../arguments/expect';
import { outOfRange, wrongType } from '../errors';
import { findFont } from './find-font';
import type { Font } from './font';
import { runsOf } from './runs';

export interface FontOptions {
  /** The height of the font's em in pixels, as in CSS. Default 16. */
  size?: number;
  /** A TrueType or OpenType file, or its bytes. Default: DejaVu Sans, which is in the package. */
  font?: string | URL | Uint8Array | ArrayBuffer;
}

/** In pixels. The box is that of the font's lines, so it does not depend on the letters' heights. */
export interface TextMetrics {
  /** Of the longest line. */
  width: number;
  /** From the top of the first line to the bottom of the last. */
  height: number;
  /** From the top of a line to its baseline. */
  ascent: number;
  /** From the baseline of a line to its bottom. */
  descent: number;
}

/** In pixels, from the left end of the baseline, with y up. */
interface Line {
  glyphs: { id: number; x: number; y: number }[];
  width: number;
}

export interface Layout {
  font: Font;
  size: number;
  lines: Line[];
  lineHeight: number;
  metrics: TextMetrics;
}

const LARGEST_SIZE = 4096;
const LONGEST_TEXT = 2 ** 14;
const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

function layOutLine(font: Font, size: number, text: string): Line {
  const line: Line = { glyphs: [], width: 0 };
  for (const run of runsOf(text.replaceAll('\t', ' '))) {
    for (const { id, advance, x, y } of font.shape(run.text, run.level % 2 === 1)) {
      line.glyphs.push({ id, x: line.width + size * x, y: size * y });
      line.width += size * advance;
    }
  }
  return line;
}

export function layOut(where: string, text: string, options: FontOptions): Layout {
  if (typeof text !== 'string') throw wrongType(where, 'text', 'a string', text);
  if (text.length > LONGEST_TEXT) {
    throw outOfRange(where, 'the length of text', `at most ${LONGEST_TEXT}`, text.length);
  }
  const size = expectFinite(where, 'size', options.size ?? 16);
  if (size <= 0 || size > LARGEST_SIZE) {
    throw outOfRange(where, 'size', `above 0 and at most ${LARGEST_SIZE}`, size);
  }
  const font = findFont(where, options.font);
  const lines = text.split(LINE_BREAK).map((line) => layOutLine(font, size, line));
  const [ascent, descent] = [size * font.ascent, size * font.descent];
  const lineHeight = ascent + descent + size * font.lineGap;
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const height = ascent + descent + (lines.length - 1) * lineHeight;
  return { font, size, lines, lineHeight, metrics: { width, height, ascent, descent } };
}
