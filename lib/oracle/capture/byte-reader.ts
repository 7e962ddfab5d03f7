/** Thrown where the bytes run out. */
export class EndOfBytes extends Error {}

const MOST_INTEGER_BYTES = 10;

/** Reads apitrace's basic types from a run of chunks. */
export class ByteReader {
  private chunk: Buffer = Buffer.alloc(0);
  private view: DataView = new DataView(new ArrayBuffer(0));
  private at = 0;
  private end = 0;

  constructor(private readonly chunks: Iterator<Buffer>) {}

  isAtEnd(): boolean {
    while (this.at === this.end) {
      const { done, value } = this.chunks.next();
      if (done) return true;
      this.chunk = value;
      this.view = new DataView(value.buffer, value.byteOffset, value.length);
      this.at = 0;
      this.end = value.length;
    }
    return false;
  }

  byte(): number {
    if (this.at === this.end && this.isAtEnd()) throw new EndOfBytes();
    return this.chunk[this.at++];
  }

  /** Seven bits a byte. Only handles pass 2^53, and their low bits tell nothing. */
  integer(): number {
    let byte = this.byte();
    let value = byte & 0x7f;
    for (let count = 1, scale = 128; byte >= 0x80; count++, scale *= 128) {
      if (count === MOST_INTEGER_BYTES) throw new Error('an integer has over 64 bits');
      byte = this.byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  float(): number {
    if (this.at + 4 > this.end) return this.bytes(4).readFloatLE();
    this.at += 4;
    return this.view.getFloat32(this.at - 4, true);
  }

  double(): number {
    if (this.at + 8 > this.end) return this.bytes(8).readDoubleLE();
    this.at += 8;
    return this.view.getFloat64(this.at - 8, true);
  }

  /** Memory is taken only for bytes that are there, so a false length costs none. */
  bytes(length: number): Buffer {
    const pieces: Buffer[] = [];
    for (let left = length; left > 0;) {
      const size = this.advance(left);
      pieces.push(this.chunk.subarray(this.at - size, this.at));
      left -= size;
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  text(length: number): string {
    if (this.at + length > this.end) return this.bytes(length).toString('latin1');
    this.at += length;
    return this.chunk.toString('latin1', this.at - length, this.at);
  }

  skip(length: number): void {
    if (this.at + length <= this.end) this.at += length;
    else for (let left = length; left > 0;) left -= this.advance(left);
  }

  private advance(most: number): number {
    if (this.isAtEnd()) throw new EndOfBytes();
    const size = Math.min(most, this.end - this.at);
    this.at += size;
    return size;
  }
}
