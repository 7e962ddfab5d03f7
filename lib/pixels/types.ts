// What the name of a pixel format or type, such as `UNSIGNED_SHORT_5_6_5`, says about its memory.

export type ArrayName =
  | 'Int8Array'
  | 'Uint8Array'
  | 'Int16Array'
  | 'Uint16Array'
  | 'Int32Array'
  | 'Uint32Array'
  | 'Float32Array'
  | 'Float64Array';

/** The array that holds one element of a GL data type, if the name is that of a type. */
export function arrayOfType(type: string): ArrayName | undefined {
  if (type === 'FLOAT') return 'Float32Array';
  if (type === 'DOUBLE') return 'Float64Array';
  if (type === 'BITMAP' || /^\d_BYTES$/.test(type)) return 'Uint8Array';
  const [, unsigned, size] = /^(UNSIGNED_)?(BYTE|SHORT|INT)(_\d|$)/.exec(type) ?? [];
  const bits = { BYTE: 8, SHORT: 16, INT: 32 }[size];
  return bits ? (`${unsigned ? 'Uint' : 'Int'}${bits}Array` as ArrayName) : undefined;
}

export interface Field {
  readonly shift: number;
  readonly bits: number;
}

/** The fields of a packed type, first component first. Empty for other types. */
export function fieldsOf(type: string): Field[] {
  const widths = (type.match(/(?<=_)\d+/g) ?? []).map(Number);
  const highestFirst = widths.map((bits, at) => ({
    bits,
    shift: widths.slice(at + 1).reduce((sum, width) => sum + width, 0),
  }));
  return type.endsWith('_REV') ? highestFirst.reverse() : highestFirst;
}

export function componentsOf(format: string): number {
  if (format === 'LUMINANCE_ALPHA' || format === 'DEPTH_STENCIL') return 2;
  return /^(RGB|BGR)A?$/.test(format) ? format.length : 1;
}

export function isIndexFormat(format: string): boolean {
  return format.endsWith('_INDEX');
}

/** The bytes of one pixel, which for `BITMAP` are an eighth. */
export function pixelBytesOf(format: string, type: string): number {
  if (type === 'BITMAP') return 1 / 8;
  const elementBytes = globalThis[arrayOfType(type) as ArrayName].BYTES_PER_ELEMENT;
  return elementBytes * (fieldsOf(type).length > 0 ? 1 : componentsOf(format));
}

/** The bytes from one row to the next, under the pixel store's alignment. */
export function rowStride(rowLength: number, pixelBytes: number, alignment: number): number {
  return Math.ceil((rowLength * pixelBytes) / alignment) * alignment;
}
