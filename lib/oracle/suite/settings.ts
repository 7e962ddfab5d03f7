import { bytes, floats } from './inputs';
import type { Script } from './script';

// Pixel state that many cases share. No size here is past the least limit that GL allows.

/** A different scale and bias for each channel, so that a mix-up shows. */
export function scaleAndBias(s: Script, prefix = ''): void {
  const factors = { RED: [0.6, 0.3], GREEN: [-0.7, 0.8], BLUE: [0.9, 0.05], ALPHA: [0.4, 0.15] };
  for (const [channel, [scale, bias]] of Object.entries(factors)) {
    s.transfer({ [`${prefix}${channel}_SCALE`]: scale, [`${prefix}${channel}_BIAS`]: bias });
  }
}

/** Takes components past both ends of the range from 0 to 1. */
export function overdrive(s: Script): void {
  s.transfer({ RED_SCALE: 3, RED_BIAS: -1, GREEN_BIAS: 0.6, BLUE_BIAS: -0.6, ALPHA_SCALE: 2.5 });
}

function loadMap(s: Script, name: string, values: number[]): void {
  s.call('pixelMapfv', `PIXEL_MAP_${name}`, values.length, floats(...values));
}

export function colorMaps(s: Script): void {
  const sizes = { R_TO_R: 5, G_TO_G: 2, B_TO_B: 16, A_TO_A: 7 };
  for (const [name, size] of Object.entries(sizes)) loadMap(s, name, s.inputs.fractions(size));
  s.transfer({ MAP_COLOR: 1 });
}

/** The maps from indices to colours, each of its own size. */
export function palette(s: Script): void {
  const sizes = { I_TO_R: 8, I_TO_G: 32, I_TO_B: 2, I_TO_A: 4 };
  for (const [name, size] of Object.entries(sizes)) loadMap(s, name, s.inputs.fractions(size));
}

/** Loads and turns on the map of stencil indices. Its entries do not all fit in 8 bits. */
export function stencilMap(s: Script): void {
  loadMap(s, 'S_TO_S', s.inputs.integers(16, 400));
  s.transfer({ MAP_STENCIL: 1 });
}

export function indexMap(s: Script): void {
  loadMap(s, 'I_TO_I', s.inputs.integers(32, 400));
  s.transfer({ MAP_COLOR: 1 });
}

export const SHIFTS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  left: { INDEX_SHIFT: 2, INDEX_OFFSET: 3 },
  right: { INDEX_SHIFT: -3, INDEX_OFFSET: 40 },
  'negative-offset': { INDEX_OFFSET: -77 },
};

export const STORE_MODES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  'alignment-1': { ALIGNMENT: 1 },
  'alignment-2': { ALIGNMENT: 2 },
  'alignment-8': { ALIGNMENT: 8 },
  'row-length': { ROW_LENGTH: 7 },
  'skip-rows': { SKIP_ROWS: 2 },
  'skip-pixels': { ROW_LENGTH: 6, SKIP_PIXELS: 3 },
};

/** Every mode that moves a group in memory, at once. It suits widths up to 8. */
export const SCATTERED = { ALIGNMENT: 8, ROW_LENGTH: 11, SKIP_ROWS: 1, SKIP_PIXELS: 3 };

export const COLOR_TABLES = [
  'COLOR_TABLE',
  'POST_CONVOLUTION_COLOR_TABLE',
  'POST_COLOR_MATRIX_COLOR_TABLE',
];

export function colorTable(
  s: Script,
  target = 'COLOR_TABLE',
  internalFormat = 'RGBA',
  width = 8,
): void {
  const entries = bytes(...s.inputs.integers(4 * width, 256));
  s.call('colorTable', target, internalFormat, width, 'RGBA', 'UNSIGNED_BYTE', entries);
  s.call('enable', target);
}

export const BORDER_MODES = ['REDUCE', 'CONSTANT_BORDER', 'REPLICATE_BORDER'];

export interface Filter {
  readonly target?: string;
  readonly mode?: string;
  readonly internalFormat?: string;
  readonly width?: number;
  readonly height?: number;
}

/** Loads and turns on an uneven filter whose weights, some negative, add up to about 1. */
export function convolution(s: Script, filter: Filter = {}): void {
  const {
    target = 'CONVOLUTION_2D',
    mode = 'REPLICATE_BORDER',
    internalFormat = 'RGBA',
    width = 3,
    height = 2,
  } = filter;
  const weights = (taps: number): ReturnType<typeof floats> =>
    floats(...s.inputs.fractions(4 * taps, -0.4 / taps, 2.4 / taps));
  const start = [target, internalFormat, width];
  if (target === 'CONVOLUTION_1D') {
    s.call('convolutionFilter1D', ...start, 'RGBA', 'FLOAT', weights(width));
  } else if (target === 'CONVOLUTION_2D') {
    s.call('convolutionFilter2D', ...start, height, 'RGBA', 'FLOAT', weights(width * height));
  } else {
    s.call('separableFilter2D', ...start, height, 'RGBA', 'FLOAT', weights(width), weights(height));
  }
  if (mode !== 'REDUCE') s.call('convolutionParameteri', target, 'CONVOLUTION_BORDER_MODE', mode);
  if (mode === 'CONSTANT_BORDER') {
    s.call(
      'convolutionParameterfv',
      target,
      'CONVOLUTION_BORDER_COLOR',
      floats(0.9, 0.1, 0.6, 0.3),
    );
  }
  s.call('enable', target);
}

export function colorMatrix(s: Script): void {
  s.call('matrixMode', 'COLOR');
  s.call('loadMatrixf', floats(...s.inputs.fractions(16, -0.15, 0.6)));
  s.call('matrixMode', 'MODELVIEW');
}

/** Turns on every stage that changes a colour. */
export function everyStage(s: Script, filter?: Filter): void {
  scaleAndBias(s);
  colorMaps(s);
  for (const target of COLOR_TABLES) colorTable(s, target, 'RGBA', 16);
  convolution(s, filter);
  scaleAndBias(s, 'POST_CONVOLUTION_');
  colorMatrix(s);
  scaleAndBias(s, 'POST_COLOR_MATRIX_');
}
