export type Element =
  'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64' | 'void';

export interface Pointer {
  readonly element: Element;
  /** GL keeps a retained pointer after the call returns. */
  readonly role: 'input' | 'output' | 'retained';
  /** The number of elements, where it is always the same. */
  readonly count?: number;
  readonly nullable?: boolean;
  /** The target of the buffer object into which a number here is an offset. */
  readonly offsetInto?: string;
}

export interface Parameter {
  readonly name: string;
  readonly cType: string;
  readonly kind: 'int' | 'uint' | 'float' | 'double' | 'boolean' | 'enum' | 'bitfield' | 'pointer';
  /** A key of `enumGroups`. */
  readonly group?: string;
  readonly pointer?: Pointer;
}

/** What a GL command takes and gives, for tools that treat all commands alike. */
export interface Signature {
  readonly name: string;
  readonly cName: string;
  /** The C type. */
  readonly returns: string;
  readonly parameters: readonly Parameter[];
}
