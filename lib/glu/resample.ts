export interface Raster<Values extends ArrayLike<number> = ArrayLike<number>> {
  width: number;
  height: number;
  components: number;
  values: Values;
}

interface Tap {
  index: number;
  weight: number;
}

/** For each new pixel along an axis, the old ones under a box at least one old pixel wide. */
export function boxTaps(from: number, to: number): Tap[][] {
  const step = from / to;
  const reach = Math.max(step, 1) / 2;
  return Array.from({ length: to }, (_, pixel) => {
    const centre = (pixel + 0.5) * step;
    const start = Math.max(centre - reach, 0);
    const end = Math.min(centre + reach, from);
    const taps: Tap[] = [];
    for (let index = Math.floor(start); index < end; index++) {
      const overlap = Math.min(index + 1, end) - Math.max(index, start);
      taps.push({ index, weight: overlap / (end - start) });
    }
    return taps;
  });
}

/** Averages when it shrinks an image, and interpolates linearly when it enlarges one. */
export function resample(source: Raster, width: number, height: number): Raster<Float64Array> {
  const { components } = source;
  const values = new Float64Array(width * height * components);
  const columns = boxTaps(source.width, width);
  boxTaps(source.height, height).forEach((rowTaps, y) => {
    for (const row of rowTaps) {
      for (let x = 0; x < width; x++) {
        const target = (y * width + x) * components;
        for (const column of columns[x]) {
          const origin = (row.index * source.width + column.index) * components;
          const weight = row.weight * column.weight;
          for (let c = 0; c < components; c++) {
            values[target + c] += weight * source.values[origin + c];
          }
        }
      }
    }
  });
  return { width, height, components, values };
}
