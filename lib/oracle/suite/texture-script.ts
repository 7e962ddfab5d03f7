import type { Argument, InputArray } from './case';
import type { Shape } from './model/layout';
import { Texture } from './model/texture';
import type { Script } from './script';

/** Width, then height and depth as far as the texture has them. */
export type Size = readonly number[];

/** Writes the calls that fill and query one image of a default texture. */
export class TextureScript {
  private readonly texture: Texture;
  private target: string;
  private level = 0;
  private slices: number | undefined;

  constructor(
    private readonly s: Script,
    private readonly dimensions: number,
    private readonly internalFormat = 'RGBA8',
  ) {
    this.texture = new Texture(s.model, dimensions, internalFormat);
    this.target = `TEXTURE_${dimensions}D`;
  }

  /** Chooses another image than level 0 of the usual target. */
  at(target: string, level: number): this {
    this.target = target;
    this.level = level;
    return this;
  }

  upload(size: Size, format = 'RGBA', type = 'UNSIGNED_BYTE', given?: InputArray): this {
    const shape = shapeOf(size, format, type);
    const input = given ?? this.s.image(shape);
    this.command('texImage', this.internalFormat, ...size, 0, format, type, input);
    this.texture.define(this.texture.unpacked(input, shape));
    this.slices = shape.depth;
    return this;
  }

  /** Replaces a part; in three dimensions, a part of one slice. */
  uploadPart(offset: Size, size: Size, format = 'RGBA', type = 'UNSIGNED_BYTE'): this {
    const shape = shapeOf(size, format, type);
    const input = this.s.image(shape);
    this.command('texSubImage', ...offset, ...size, format, type, input);
    this.texture.patch(this.texture.unpacked(input, shape), offset[0], this.rowOf(offset));
    return this;
  }

  copy(x: number, y: number, size: Size): this {
    this.command('copyTexImage', this.internalFormat, x, y, ...size, 0);
    this.texture.define(this.s.model.surface.read('color', x, y, size[0], size[1] ?? 1));
    return this;
  }

  copyPart(offset: Size, x: number, y: number, size: Size): this {
    this.command('copyTexSubImage', ...offset, x, y, ...size);
    const source = this.s.model.surface.read('color', x, y, size[0], size[1] ?? 1);
    this.texture.patch(source, offset[0], this.rowOf(offset), size.length);
    return this;
  }

  /** Expects `getTexImage` to give what the model holds. */
  expect(format = 'RGBA', type = 'UNSIGNED_BYTE'): void {
    const shape = shapeOf(
      [this.texture.picture.width, this.height, ...(this.slices ? [this.slices] : [])],
      format,
      type,
    );
    this.s.call('getTexImage', this.target, this.level, format, type, this.texture.expected(shape));
  }

  /** Turns pixel transfer off, and expects the texels. */
  check(): void {
    this.s.resetTransfer();
    this.expect();
  }

  private get height(): number {
    return this.texture.picture.height / (this.slices ?? 1);
  }

  private rowOf([, y = 0, slice = 0]: Size): number {
    return slice * this.height + y;
  }

  private command(name: string, ...parameters: Argument[]): void {
    this.s.call(`${name}${this.dimensions}D`, this.target, this.level, ...parameters);
  }
}

function shapeOf([width, height = 1, depth]: Size, format: string, type: string): Shape {
  return { width, height, depth, format, type };
}
