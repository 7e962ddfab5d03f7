import { outOfRange } from '../errors';
import { constants } from '../generated/constants';
import { arrayOfType, componentsOf, type Field, fieldsOf, pixelBytesOf } from '../pixels/types';

type ElementArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array;

interface ElementClass {
  new (length: number): ElementArray;
  name: string;
  BYTES_PER_ELEMENT: number;
}

/** How the components of a pixel lie in memory. Filtering need not know what they mean. */
export interface TexelLayout {
  Elements: ElementClass;
  components: number;
  pixelBytes: number;
  /** Only for a packed type. */
  fields?: Field[];
}

const FORMAT =
  /^(RED|GREEN|BLUE|ALPHA|LUMINANCE(_ALPHA)?|(RGB|BGR)A?|COLOR_INDEX|DEPTH_COMPONENT)$/;
const TYPE = /^(FLOAT|(UNSIGNED_)?(BYTE|SHORT|INT)(_\d+)*(_REV)?)$/;

function namesLike(pattern: RegExp): Map<number, string> {
  const entries = Object.entries(constants).filter(([name]) => pattern.test(name));
  return new Map(entries.map(([name, value]) => [value, name]));
}

const FORMAT_NAMES = namesLike(FORMAT);
const TYPE_NAMES = namesLike(TYPE);

export function texelLayout(where: string, format: number, type: number): TexelLayout {
  const formatName = FORMAT_NAMES.get(format);
  if (!formatName) throw outOfRange(where, 'format', 'a format of texture images', format);
  const typeName = TYPE_NAMES.get(type) ?? '';
  const array = arrayOfType(typeName);
  if (!array) throw outOfRange(where, 'type', 'a pixel type other than BITMAP', type);
  const components = componentsOf(formatName);
  const fields = fieldsOf(typeName);
  if (fields.length > 0 && fields.length !== components) {
    throw outOfRange(where, 'type', `a type for ${components} components`, type);
  }
  const Elements = globalThis[array] as ElementClass;
  const pixelBytes = pixelBytesOf(formatName, typeName);
  return { Elements, components, pixelBytes, fields: fields.length > 0 ? fields : undefined };
}

/** One number for each component. */
export function splitFields({ fields }: TexelLayout, elements: ElementArray): ArrayLike<number> {
  if (!fields) return elements;
  const values = new Uint16Array(elements.length * fields.length);
  let next = 0;
  for (const element of elements) {
    for (const { shift, bits } of fields) values[next++] = (element >>> shift) & ((1 << bits) - 1);
  }
  return values;
}

/** The inverse of `splitFields`, which rounds what filtering has made fractional. */
export function joinFields({ Elements, fields }: TexelLayout, values: Float64Array): ElementArray {
  const elements = new Elements(values.length / (fields?.length ?? 1));
  const round = Elements === Float32Array ? Math.fround : Math.round;
  for (let i = 0, next = 0; i < elements.length; i++) {
    let element = fields ? 0 : round(values[i]);
    for (const { shift } of fields ?? []) element |= round(values[next++]) << shift;
    elements[i] = element;
  }
  return elements;
}
