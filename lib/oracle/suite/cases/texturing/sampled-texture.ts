import type { Call } from '../../case';
import { expectSpans, spanOf } from '../../expect-pixels';
import { bytes, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import { INITIAL_SAMPLING, type Level, sampled, type Sampling } from '../../model/sampler';
import type { Script } from '../../script';
import { box, primitive, vertexAt } from '../../shapes';

/** For each of s, t and r: its value at the window's origin, and its steps across and up. */
export type Mapping = readonly (readonly [origin: number, across: number, up: number])[];

/** Gives each pixel of the window one texel of an 8×8 image. */
export const TEXEL_FOR_PIXEL: Mapping = [
  [0, 1 / 8, 0],
  [0, 0, 1 / 8],
];

/** Filters may weigh in 8 bits, along each axis and between levels. */
const FILTER_SLACK = 3;

export function coordinatesAt(mapping: Mapping, x: number, y: number): number[] {
  return mapping.map(([origin, across, up]) => origin + across * x + up * y);
}

export function coverMapped(s: Script, mapping: Mapping): void {
  const calls = box(0, 0, 8, 8).flatMap(([x, y]): Call[] => [
    [`texCoord${mapping.length}f`, ...coordinatesAt(mapping, x, y)],
    vertexAt(x, y),
  ]);
  primitive(s, 'QUADS', ...calls);
}

/** Gives one image to a target, from arbitrary bytes. */
export function defineLevel(
  s: Script,
  target: string,
  level: number,
  size: readonly number[],
  border = 0,
): Level {
  const sides = size.map((side) => side + 2 * border);
  const texels = sequence(
    sides.reduce((count, side) => count * side),
    () => s.inputs.integers(4, 256),
  );
  const image = ['RGBA', 'UNSIGNED_BYTE', bytes(...texels.flat())];
  s.call(`texImage${size.length}D`, target, level, 'RGBA', ...sides, border, ...image);
  return { size, border, texels: texels.map((texel) => texel.map((byte) => byte / 255)) };
}

/** The bound texture of a target, filled with arbitrary texels, and what drawing with it gives. */
export class SampledTexture {
  readonly target: string;
  private readonly levels: Level[];
  private sampling = INITIAL_SAMPLING;
  private unitBias = 0;

  constructor(
    private readonly s: Script,
    size: readonly number[],
    { hasMipmaps = false, border = 0 } = {},
  ) {
    this.target = `TEXTURE_${size.length}D`;
    this.levels = sequence(hasMipmaps ? Math.log2(Math.max(...size)) + 1 : 1, (level) =>
      defineLevel(
        s,
        this.target,
        level,
        size.map((side) => Math.max(1, side >> level)),
        border,
      ),
    );
    s.call('enable', this.target);
  }

  set(parameters: Partial<Sampling>): this {
    for (const [name, value] of Object.entries(parameters)) {
      const command = typeof value === 'object' ? 'fv' : /LOD/.test(name) ? 'f' : 'i';
      const argument = typeof value === 'object' ? floats(...value) : value;
      this.s.call(`texParameter${command}`, this.target, `TEXTURE_${name}`, argument);
    }
    this.sampling = { ...this.sampling, ...parameters };
    return this;
  }

  filter(name: string): this {
    return this.set({ MIN_FILTER: name, MAG_FILTER: name });
  }

  biasUnit(bias: number): this {
    this.s.call('texEnvf', 'TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS', bias);
    this.unitBias = bias;
    return this;
  }

  /** Covers the window, and expects what any scale factor that section 3.8.8 allows would give. */
  expect(mapping: Mapping, transformed = (coordinates: Group): Group => coordinates): void {
    const sampling = { ...this.sampling, LOD_BIAS: this.sampling.LOD_BIAS + this.unitBias };
    const rates = this.levels[sampling.BASE_LEVEL].size.map(
      (side, axis) => side * Math.max(...mapping[axis].slice(1).map(Math.abs)),
    );
    const scales = [Math.max(...rates), rates.reduce((sum, rate) => sum + rate)];
    const colorsAt = (x: number, y: number): Group[] =>
      scales.map((scale) =>
        sampled(
          this.levels,
          transformed(coordinatesAt(mapping, x + 0.5, y + 0.5)),
          scale,
          sampling,
        ),
      );
    const isLinear = `${sampling.MIN_FILTER}${sampling.MAG_FILTER}`.includes('LINEAR');
    coverMapped(this.s, mapping);
    expectSpans(this.s, (x, y) => spanOf(...colorsAt(x, y)), isLinear ? FILTER_SLACK : 1);
  }
}
