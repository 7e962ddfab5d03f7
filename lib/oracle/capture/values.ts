// The values of apitrace's format, which docs/FORMAT.markdown in its repository describes.
import type { ByteReader } from './byte-reader';

/** Pointers and handles are numbers, a blob is bytes, and a structure is a map. Text is dropped. */
export type Value = number | null | Uint8Array | readonly Value[] | ReadonlyMap<string, Value>;

const enum Tag {
  Null,
  False,
  True,
  Negative,
  Positive,
  Float,
  Double,
  Text,
  Blob,
  Enum,
  Bitmask,
  List,
  Structure,
  Pointer,
  Annotated,
  WideText,
}

const MOST_DEPTH = 16;
const MOST_NAME_BYTES = 1024;
const MOST_NAMES = 1 << 20;
const FIRST_VERSION_WITH_WHOLE_ENUMS = 3;

/** What a list's element counts for, so that the limit on memory also bounds long lists. */
const BYTES_PER_ELEMENT = 64;
const MOST_HELD_BYTES = 2 ** 31;

export const numberIn = (value: Value | undefined): number =>
  typeof value === 'number' ? value : 0;
/** A pointer to one thing is stored as a list of one. */
export const listIn = (value: Value | undefined): readonly Value[] =>
  Array.isArray(value) ? value : [];

export function memberOf(pointer: Value | undefined, name: string): number {
  const [structure] = listIn(pointer);
  return structure instanceof Map ? numberIn(structure.get(name)) : 0;
}

/** Reads values, and remembers each signature, which is spelled out only where it first occurs. */
export class ValueReader {
  /** The capture's own names for GL's constants, those that this package lacks included. */
  readonly constantNames = new Map<number, string>();
  /** The memory taken by values that are still in use. Whoever lets go of them subtracts it. */
  heldBytes = 0;
  private names = 0;
  /** In the oldest versions, a signature holds the one value that it stands for. */
  private readonly enums = new Map<number, number>();
  private readonly bitmasks = new Set<number>();
  private readonly structures = new Map<number, string[]>();

  constructor(
    private readonly bytes: ByteReader,
    private readonly version: number,
  ) {}

  value(depth = 0): Value {
    return this.tagged(this.bytes.byte(), depth);
  }

  /** Passes over a value, and makes nothing of the kinds that fill most captures. */
  skip(): void {
    const { bytes } = this;
    const tag: Tag = bytes.byte();
    if (tag === Tag.Float) bytes.skip(Float32Array.BYTES_PER_ELEMENT);
    else if (tag === Tag.Blob) bytes.skip(bytes.integer());
    else if (tag !== Tag.List) this.tagged(tag, 0);
    else for (let left = bytes.integer(); left > 0; left--) this.value(1);
  }

  private tagged(tag: Tag, depth: number): Value {
    const { bytes } = this;
    switch (tag) {
      case Tag.Float:
        return bytes.float();
      case Tag.Positive:
      case Tag.Pointer:
        return bytes.integer();
      case Tag.Negative:
        return 0 - bytes.integer();
      case Tag.Double:
        return bytes.double();
      case Tag.Null:
        return null;
      case Tag.False:
        return 0;
      case Tag.True:
        return 1;
      default:
        if (depth === MOST_DEPTH) throw new Error(`values are nested over ${MOST_DEPTH} deep`);
        return this.compound(tag, depth + 1);
    }
  }

  name(): string {
    const length = this.bytes.integer();
    if (length > MOST_NAME_BYTES) throw new Error(`a name has ${length} bytes`);
    if (++this.names > MOST_NAMES) throw new Error(`there are over ${MOST_NAMES} names`);
    return this.bytes.text(length);
  }

  /** A count, and then that many names. */
  nameList(): string[] {
    const names: string[] = [];
    for (let left = this.bytes.integer(); left > 0; left--) names.push(this.name());
    return names;
  }

  private compound(tag: Tag, depth: number): Value {
    const { bytes } = this;
    switch (tag) {
      case Tag.Enum:
        return this.enumeration(depth);
      case Tag.Blob:
        return this.blob();
      case Tag.List:
        return this.list(bytes.integer(), depth);
      case Tag.Bitmask:
        return this.bitmask();
      case Tag.Structure:
        return this.structure(depth);
      case Tag.Annotated:
        return this.list(2, depth)[1];
      case Tag.Text:
        bytes.skip(bytes.integer());
        return null;
      case Tag.WideText:
        for (let left = bytes.integer(); left > 0; left--) bytes.integer();
        return null;
      default:
        throw new Error(`a value has the unknown type ${tag}`);
    }
  }

  private hold(size: number): void {
    this.heldBytes += size;
    if (this.heldBytes > MOST_HELD_BYTES) throw new Error('the arguments exceed 2 GiB');
  }

  private blob(): Uint8Array {
    const length = this.bytes.integer();
    this.hold(length);
    return this.bytes.bytes(length);
  }

  private list(length: number, depth: number): Value[] {
    this.hold(length * BYTES_PER_ELEMENT);
    const items: Value[] = [];
    while (items.length < length) items.push(this.value(depth));
    return items;
  }

  private enumeration(depth: number): number {
    const id = this.bytes.integer();
    const isWhole = this.version >= FIRST_VERSION_WITH_WHOLE_ENUMS;
    if (!this.enums.has(id)) {
      let value = 0;
      for (let left = isWhole ? this.bytes.integer() : 1; left > 0; left--) {
        const name = this.name();
        value = numberIn(this.value(depth));
        if (!this.constantNames.has(value) && /^GL_\w+$/.test(name))
          this.constantNames.set(value, name);
      }
      this.define(this.enums.size);
      this.enums.set(id, value);
    }
    return numberIn(isWhole ? this.value(depth) : this.enums.get(id));
  }

  private bitmask(): number {
    const id = this.bytes.integer();
    if (!this.bitmasks.has(id)) {
      for (let left = this.bytes.integer(); left > 0; left--) {
        this.name();
        this.bytes.integer();
      }
      this.define(this.bitmasks.size);
      this.bitmasks.add(id);
    }
    return this.bytes.integer();
  }

  private structure(depth: number): Value {
    const id = this.bytes.integer();
    let members = this.structures.get(id);
    if (!members) {
      this.name();
      members = this.nameList();
      this.structures.set(id, members);
    }
    const values = this.list(members.length, depth);
    return new Map(members.map((name, at) => [name, values[at]]));
  }

  private define(earlier: number): void {
    if (earlier >= MOST_NAMES) throw new Error(`there are over ${MOST_NAMES} signatures`);
  }
}
