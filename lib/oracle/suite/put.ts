import type { Body } from './clause';
import type { BufferName } from './model/surface';
import { DEPTH_WRITES, type Effect, prepare } from './operations';
import type { Script } from './script';

/** Sends 4×3 values to a buffer at the raster position. */
export type Put = (s: Script, buffer: BufferName) => void;

export const copy: Put = (s, buffer) => s.call('copyPixels', 1, 0, 4, 3, buffer.toUpperCase());

export const draw: Put = (s, buffer) =>
  s.draw(4, 3, s.formatOf(buffer), buffer === 'depth' ? 'FLOAT' : 'UNSIGNED_BYTE');

export const BUFFERS: readonly BufferName[] = ['color', 'depth', 'stencil'];

/** Paints one buffer, makes it writable, and sets the raster position. */
export function start(s: Script, buffer: BufferName, x = 3, y = 4): void {
  s.paint(buffer);
  if (buffer === 'depth') s.callAll(DEPTH_WRITES.calls);
  s.moveTo(x, y);
}

/** A case that sends a rectangle to one buffer after `setUp`, and checks that buffer. */
export function through(put: Put, buffer: BufferName, setUp: Body): Body {
  return (s) => {
    start(s, buffer);
    setUp(s);
    put(s, buffer);
    s.check(buffer);
  };
}

export function under(put: Put, buffer: BufferName, effect: Effect): Body {
  return (s) => {
    const buffers = prepare(s, effect, buffer);
    put(s, buffer);
    s.check(...buffers);
  };
}

export function drawn(setUp: Body): Body {
  return through(draw, 'color', setUp);
}
