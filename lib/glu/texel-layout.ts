import { outOfRange } from '../errors';
import { constants } from '../generated/constants';

type ElementArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array;

interface ElementClass {
  new (length: number): ElementArray;
  BYTES_PER_ELEMENT: number;
}

/** How the components of a pixel lie in memory. Filtering need not know what they mean. */
export interface TexelLayout {
  Elements: ElementClass;
  components: number;
  /** For a packed type, the width in bits of each component, from the lowest bit up. */
  fields?: number[];
}

type Name = keyof typeof constants;

const FORMATS: Partial<Record<Name, number>> = {
  RED: 1,
  GREEN: 1,
  BLUE: 1,
  ALPHA: 1,
  LUMINANCE: 1,
  COLOR_INDEX: 1,
  DEPTH_COMPONENT: 1,
  LUMINANCE_ALPHA: 2,
  RGB: 3,
  BGR: 3,
  RGBA: 4,
  BGRA: 4,
};

const TYPES: Partial<Record<Name, [ElementClass, number[]?]>> = {
  BYTE: [Int8Array],
  UNSIGNED_BYTE: [Uint8Array],
  SHORT: [Int16Array],
  UNSIGNED_SHORT: [Uint16Array],
  INT: [Int32Array],
  UNSIGNED_INT: [Uint32Array],
  FLOAT: [Float32Array],
  UNSIGNED_BYTE_3_3_2: [Uint8Array, [2, 3, 3]],
  UNSIGNED_BYTE_2_3_3_REV: [Uint8Array, [3, 3, 2]],
  UNSIGNED_SHORT_5_6_5: [Uint16Array, [5, 6, 5]],
  UNSIGNED_SHORT_5_6_5_REV: [Uint16Array, [5, 6, 5]],
  UNSIGNED_SHORT_4_4_4_4: [Uint16Array, [4, 4, 4, 4]],
  UNSIGNED_SHORT_4_4_4_4_REV: [Uint16Array, [4, 4, 4, 4]],
  UNSIGNED_SHORT_5_5_5_1: [Uint16Array, [1, 5, 5, 5]],
  UNSIGNED_SHORT_1_5_5_5_REV: [Uint16Array, [5, 5, 5, 1]],
  UNSIGNED_INT_8_8_8_8: [Uint32Array, [8, 8, 8, 8]],
  UNSIGNED_INT_8_8_8_8_REV: [Uint32Array, [8, 8, 8, 8]],
  UNSIGNED_INT_10_10_10_2: [Uint32Array, [2, 10, 10, 10]],
  UNSIGNED_INT_2_10_10_10_REV: [Uint32Array, [10, 10, 10, 2]],
};

function lookUp<Entry>(table: Partial<Record<Name, Entry>>, value: number): Entry | undefined {
  return Object.entries(table).find(([name]) => constants[name as Name] === value)?.[1];
}

export function texelLayout(where: string, format: number, type: number): TexelLayout {
  const components = lookUp(FORMATS, format);
  if (!components) throw outOfRange(where, 'format', 'a format of texture images', format);
  const [Elements, fields] = lookUp(TYPES, type) ?? [];
  if (!Elements) throw outOfRange(where, 'type', 'a pixel type other than BITMAP', type);
  if (fields && fields.length !== components) {
    throw outOfRange(where, 'type', `a type for ${components} components`, type);
  }
  return { Elements, components, fields };
}

/** One number for each component. */
export function splitFields({ fields }: TexelLayout, elements: ElementArray): ArrayLike<number> {
  if (!fields) return elements;
  const values = new Uint16Array(elements.length * fields.length);
  let next = 0;
  for (let rest of elements) {
    for (const bits of fields) {
      values[next++] = rest & ((1 << bits) - 1);
      rest >>>= bits;
    }
  }
  return values;
}

/** The inverse of `splitFields`, which rounds what filtering has made fractional. */
export function joinFields({ Elements, fields }: TexelLayout, values: Float64Array): ElementArray {
  const elements = new Elements(values.length / (fields?.length ?? 1));
  const round = Elements === Float32Array ? Math.fround : Math.round;
  for (let i = 0, next = 0; i < elements.length; i++) {
    let element = fields ? 0 : round(values[i]);
    let shift = 0;
    for (const bits of fields ?? []) {
      element |= round(values[next++]) << shift;
      shift += bits;
    }
    elements[i] = element;
  }
  return elements;
}
