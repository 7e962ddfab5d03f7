declare const enumName: unique symbol;

/**
 * A GL constant. The name exists only in the typings, and is optional, so a constant of the wrong
 * group is a compile error while any computed number passes.
 */
export type Enum<Name extends string> = number & { readonly [enumName]?: Name };

/** Raw memory, which any pointer accepts. A `Buffer` is a `Uint8Array`. */
export type Bytes = Uint8Array | Uint8ClampedArray | DataView;

type ArrayFor<Name> = Name extends `UNSIGNED_BYTE${string}` | 'BITMAP'
  ? Uint8Array
  : Name extends `UNSIGNED_SHORT${string}`
    ? Uint16Array
    : Name extends `UNSIGNED_INT${string}`
      ? Uint32Array
      : Name extends keyof SignedArrays
        ? SignedArrays[Name]
        : Uint8Array | Uint16Array | Uint32Array | SignedArrays[keyof SignedArrays];

interface SignedArrays {
  BYTE: Int8Array;
  SHORT: Int16Array;
  INT: Int32Array;
  FLOAT: Float32Array;
}

/** The array that holds pixels of a type; any of them, for a type that is a computed number. */
export type PixelArray<Type> = ArrayFor<
  typeof enumName extends keyof Type ? NonNullable<Type[typeof enumName]> : unknown
>;
