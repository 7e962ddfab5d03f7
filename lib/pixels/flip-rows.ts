/** Turns an image upside down in place, between GL's order of rows and that of image files. */
export function flipRows(data: Uint8Array, height: number): Uint8Array {
  const rowBytes = data.length / height;
  const spare = new Uint8Array(rowBytes);
  for (let top = 0, bottom = data.length - rowBytes; top < bottom;) {
    spare.set(data.subarray(top, top + rowBytes));
    data.copyWithin(top, bottom, bottom + rowBytes);
    data.set(spare, bottom);
    top += rowBytes;
    bottom -= rowBytes;
  }
  return data;
}
