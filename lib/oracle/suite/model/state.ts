import type { StoreModes } from './layout';
import type { Group, Picture } from './picture';

/** A colour table, filter or texture. Its groups stay RGBA; the format says which channels count. */
export interface StoredImage {
  readonly internalFormat: string;
  readonly picture: Picture;
}

/** A histogram (a group of counts for each bin) or a minmax table (two groups). */
export interface Statistic {
  readonly internalFormat: string;
  readonly sink: boolean;
  readonly groups: number[][];
}

export function initialValue(name: string): number {
  if (name.endsWith('_ALIGNMENT')) return 4;
  return name.endsWith('_SCALE') ? 1 : 0;
}

/** The state that the pixel path reads, under the names of its constants. */
export class PixelState {
  readonly transfer = new Map<string, number>();
  readonly store = new Map<string, number>();
  readonly maps = new Map<string, readonly number[]>();
  readonly enabled = new Set<string>();
  /** Parameters of tables and filters, by target and name with a space between. */
  readonly vectors = new Map<string, Group>();
  readonly borderModes = new Map<string, string>();
  readonly images = new Map<string, StoredImage>();
  readonly statistics = new Map<string, Statistic>();
  colorMatrix: readonly number[] | undefined;

  value(name: string): number {
    return this.transfer.get(name) ?? this.store.get(name) ?? initialValue(name);
  }

  vector(target: string, name: string): Group {
    const initial = initialValue(name);
    return this.vectors.get(`${target} ${name}`) ?? [initial, initial, initial, initial];
  }

  modes(prefix: 'PACK' | 'UNPACK'): StoreModes {
    return (name) => this.value(`${prefix}_${name}`);
  }

  /** Whether colours pass with no arithmetic that could cost a low bit. */
  get leavesColorsAlone(): boolean {
    return this.transfer.size === 0 && this.images.size === 0 && !this.colorMatrix;
  }
}
