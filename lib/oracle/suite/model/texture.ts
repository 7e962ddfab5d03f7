import type { InputArray, OutputArray } from '../case';
import { queried } from './formats';
import type { Shape } from './layout';
import type { Model } from './model';
import { pack } from './pack';
import { clamp, mapComponents, overlay, type Picture } from './picture';
import { transferColors } from './transfer';
import { unpack } from './unpack';

/** One texture image, filled by way of a model's pixel transfer. Slices are further rows. */
export class Texture {
  picture: Picture = { width: 0, height: 0, groups: [] };

  constructor(
    private readonly model: Model,
    readonly dimensions: number,
    readonly internalFormat: string,
  ) {}

  unpacked(input: InputArray, shape: Shape): Picture {
    return unpack(input, shape, this.model.state.modes('UNPACK'));
  }

  define(source: Picture): void {
    this.picture = this.transferred(source, this.dimensions);
  }

  /** `dimensions` are the source's: what is copied into a 3D texture is convolved in two. */
  patch(source: Picture, x: number, y: number, dimensions = this.dimensions): void {
    this.picture = overlay(this.picture, this.transferred(source, dimensions), x, y);
  }

  /** The array that `getTexImage` must leave behind: it packs, but does no transfer. */
  expected(shape: Shape): OutputArray {
    const groups = this.picture.groups.map((group) => queried(group, this.internalFormat, 1));
    return pack(groups, shape, this.model.state.modes('PACK'), {
      precision: 1 / 255,
      isStored: true,
    });
  }

  private transferred(source: Picture, dimensions: number): Picture {
    return mapComponents(transferColors(source, this.model.state, dimensions), clamp);
  }
}
