import type { Context } from '..';
import { expectChoice, expectContext, expectOptions } from '../arguments/expect';
import { outOfRange, wrongType } from '../errors';
import { transform, type Vector } from '../glu/linear-algebra';
import { takeNumbers } from '../glu/numbers';
import { allocating } from '../pixels/memory';
import { type Box, forEachCoverage } from './coverage';
import { boundsOf, edgesOf } from './edges';
import { type FontOptions, type Layout, layOut, type TextMetrics } from './layout';
import { asOverlay, expectOverlayPossible } from './overlay';
import { visibleArea } from './visible-area';

export interface TextOptions extends FontOptions {
  /** Red, green, blue and perhaps alpha, from 0 to 1. Default: the current colour. */
  color?: ArrayLike<number>;
  /** Which part of each line is at the position. Default `'left'`. */
  align?: 'left' | 'center' | 'right';
  /** Which height of the text is at the position. Default: the first line's `'baseline'`. */
  verticalAlign?: 'baseline' | 'top' | 'middle' | 'bottom';
  /** Whether the position is like that of `vertex` (the default) or that of `windowPos`. */
  coordinates?: 'object' | 'window';
}

type Point = [x: number, y: number];

const WHERE = 'drawText';
const OPTIONS = ['size', 'font', 'color', 'align', 'verticalAlign', 'coordinates'];
const SHARE_TO_THE_LEFT = { left: 0, center: 0.5, right: 1 };
const PIXELS_IN_A_BAND = 2 ** 20;
/** Keeps rounding errors from deciding on which row a baseline at a half pixel lands. */
const TIE_BREAK = 1 / 64;

function takeVector(name: string, value: ArrayLike<number>, lengths: number[]): Vector {
  const expected = `an array of ${lengths.join(' or ')} numbers`;
  if (typeof value !== 'object' || value === null) throw wrongType(WHERE, name, expected, value);
  if (!lengths.includes(value.length)) throw outOfRange(WHERE, name, expected, value);
  return takeNumbers(WHERE, name, value, value.length);
}

function colorOf(color: ArrayLike<number>): Vector {
  const values = takeVector('color', color, [3, 4]);
  const wrong = values.find((value) => value < 0 || value > 1);
  if (wrong) throw outOfRange(WHERE, 'each value of color', 'from 0 to 1', wrong);
  return values;
}

/** Where a vertex would be in the window, or null if it is not between the near and far planes. */
function toWindow(gl: Context, [x, y, z = 0]: Vector): Point | null {
  const eye = transform([...gl.getDoublev(gl.MODELVIEW_MATRIX)], [x, y, z, 1]);
  const [across, up, depth, w] = transform([...gl.getDoublev(gl.PROJECTION_MATRIX)], eye);
  const [left, bottom, width, height] = gl.getIntegerv(gl.VIEWPORT);
  const point: Point = [
    left + ((across / w + 1) * width) / 2,
    bottom + ((up / w + 1) * height) / 2,
  ];
  return Math.abs(Math.fround(depth / w)) <= 1 && w > 0 && point.every(Number.isFinite)
    ? point
    : null;
}

/** Baselines fall between two rows of pixels, which keeps the feet of the letters sharp. */
function originsOf(
  { lines, lineHeight, metrics }: Layout,
  [x, y]: Point,
  align: NonNullable<TextOptions['align']>,
  verticalAlign: NonNullable<TextOptions['verticalAlign']>,
): Point[] {
  const { ascent, height } = metrics;
  const above = { baseline: ascent, top: 0, middle: height / 2, bottom: height }[verticalAlign];
  return lines.map(({ width }, nth) => [
    x - width * SHARE_TO_THE_LEFT[align],
    Math.round(y + above - ascent - nth * lineHeight + TIE_BREAK),
  ]);
}

function paint(gl: Context, edges: number[], visible: Box, color: Vector): void {
  const ink = boundsOf(edges);
  const left = Math.max(Math.floor(ink.left), visible.left);
  const right = Math.min(Math.ceil(ink.right), visible.right);
  const lowest = Math.max(Math.floor(ink.bottom), visible.bottom);
  const highest = Math.min(Math.ceil(ink.top), visible.top);
  const width = right - left;
  const rowsInABand = Math.ceil(PIXELS_IN_A_BAND / width);
  const [red, green, blue, alpha = 255] = color.map((value) => 255 * value);

  for (let bottom = lowest; bottom < highest && width > 0; bottom += rowsInABand) {
    const top = Math.min(bottom + rowsInABand, highest);
    const pixels = new Uint8ClampedArray(4 * width * (top - bottom));
    forEachCoverage(edges, { left, bottom, right, top }, (pixel, coverage) => {
      pixels[4 * pixel] = red;
      pixels[4 * pixel + 1] = green;
      pixels[4 * pixel + 2] = blue;
      pixels[4 * pixel + 3] = alpha * coverage;
    });
    gl.windowPos2i(left, bottom);
    gl.drawPixels(width, top - bottom, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  }
}

/**
 * Draws antialiased text over the picture, upright and at a size in pixels, wherever the current
 * matrices put `position`. Every character is taken literally, and `\n` starts a new line.
 * GL's state is left as it was.
 *
 * @example
 * drawText(gl, 'Zürich', [8.54, 47.37], { size: 14, color: [0, 0, 0], align: 'center' });
 */
export function drawText(
  gl: Context,
  text: string,
  position: ArrayLike<number>,
  options: TextOptions = {},
): void {
  expectContext(WHERE, gl);
  expectOptions(WHERE, options, OPTIONS);
  const { align = 'left', verticalAlign = 'baseline', coordinates = 'object' } = options;
  expectChoice(WHERE, 'align', align, Object.keys(SHARE_TO_THE_LEFT));
  expectChoice(WHERE, 'verticalAlign', verticalAlign, ['baseline', 'top', 'middle', 'bottom']);
  expectChoice(WHERE, 'coordinates', coordinates, ['object', 'window']);
  const at = takeVector('position', position, [2, 3]);
  const color = options.color === undefined ? undefined : colorOf(options.color);
  const layout = layOut(WHERE, text, options);
  expectOverlayPossible(WHERE, gl);

  const anchor = coordinates === 'window' ? (at.slice(0, 2) as Point) : toWindow(gl, at);
  // In selection, the raster position alone would count as a hit.
  if (!anchor || gl.getIntegerv(gl.RENDER_MODE)[0] !== gl.RENDER) return;
  const visible = visibleArea(gl);
  const edges = edgesOf(WHERE, layout, originsOf(layout, anchor, align, verticalAlign), visible);
  if (edges.length === 0) return;
  const ink = color ?? [...gl.getFloatv(gl.CURRENT_COLOR)];
  asOverlay(gl, () => allocating(WHERE, 'the text', () => paint(gl, edges, visible, ink)));
}

/** Measures text as `drawText` would draw it with the same options. It needs no context. */
export function measureText(text: string, options: TextOptions = {}): TextMetrics {
  expectOptions('measureText', options, OPTIONS);
  return layOut('measureText', text, options).metrics;
}
