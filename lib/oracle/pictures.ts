import type { Pictures } from './outcome';

/** Pixels of `channels` numbers each, bottom row first. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

type Values = ArrayLike<number | null>;

const WRONG = [255, 0, 0];
const DIMMING = 4;

function rangeOf(sides: readonly Values[]): [least: number, most: number] {
  let [least, most] = [0, 0];
  for (const values of sides) {
    for (let at = 0; at < values.length; at++) {
      const value = values[at] ?? 0;
      if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  }
  return [least, most > least ? most : least + 1];
}

/** Without a `full` value, such as 255, the largest value of either side is drawn as white. */
export function picturesOf(
  { width, height, channels }: Grid,
  expected: Values,
  actual: Values,
  isWrong: (pixel: number) => boolean,
  full?: number,
): Pictures {
  const [least, most] = full === undefined ? rangeOf([expected, actual]) : [0, full];
  const shade = (values: Values, pixel: number, channel: number): number => {
    const value = values[pixel * channels + (channels >= 3 ? channel : 0)] ?? least;
    return (255 * (value - least)) / (most - least);
  };
  const draw = (colorAt: (pixel: number, channel: number) => number): Uint8Array => {
    const rgba = new Uint8ClampedArray(width * height * 4).fill(255);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const flipped = (height - 1 - Math.floor(pixel / width)) * width + (pixel % width);
      for (let channel = 0; channel < 3; channel++)
        rgba[flipped * 4 + channel] = colorAt(pixel, channel);
    }
    return new Uint8Array(rgba.buffer);
  };
  return {
    width,
    height,
    expected: draw((pixel, channel) => shade(expected, pixel, channel)),
    actual: draw((pixel, channel) => shade(actual, pixel, channel)),
    difference: draw((pixel, channel) =>
      isWrong(pixel) ? WRONG[channel] : shade(expected, pixel, 1) / DIMMING,
    ),
  };
}
