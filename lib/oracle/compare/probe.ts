import type { Context } from '../../index';
import type { Call } from '../program/call';
import type { ArrayName } from '../suite/case';
import { askDrawn, drawnFramebuffer, type Framebuffer, readName } from './framebuffers';
import { BIASES, IMAGING, INDEX_TRANSFER, PACKING, query, SCALES, UNPACKING } from './state';

/** One of a context's buffers, and how the oracle reads it. */
export interface Plane {
  readonly what: 'color' | 'front' | 'depth' | 'stencil';
  readonly format: string;
  readonly type: string;
  readonly out: ArrayName;
  readonly channels: number;
}

/** Calls that put some state aside, and calls that bring it back. */
export interface Detour {
  readonly enter: Call[];
  readonly leave: Call[];
}

/** No depth or index has this value, so a read that was ignored shows. */
export const UNREAD = 0x5a5a00;

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Every pixel has four bytes, so a candidate need not know about row alignment. */
export function planesOf(framebuffer: Framebuffer): Plane[] {
  const { colorMode, doubleBuffer, depthBits, stencilBits } = framebuffer;
  if (framebuffer.name !== 0 && framebuffer.samples > 0) return [];
  const index = { type: 'UNSIGNED_INT', out: 'Uint32Array', channels: 1 } as const;
  const rgba = { format: 'RGBA', type: 'UNSIGNED_BYTE', out: 'Uint8Array', channels: 4 } as const;
  const color = colorMode === 'index' ? { ...index, format: 'COLOR_INDEX' } : rgba;
  const planes: Plane[] = framebuffer.drawBuffer === 0 ? [] : [{ what: 'color', ...color }];
  if (doubleBuffer) planes.push({ what: 'front', ...color });
  if (depthBits > 0) {
    planes.push({
      what: 'depth',
      format: 'DEPTH_COMPONENT',
      type: 'FLOAT',
      out: 'Float32Array',
      channels: 1,
    });
  }
  if (stencilBits > 0) planes.push({ what: 'stencil', format: 'STENCIL_INDEX', ...index });
  return planes;
}

export function isColorPlane({ what }: Plane): boolean {
  return what === 'color' || what === 'front';
}

export function bufferOf({ what }: Plane): string {
  return what === 'front' ? 'FRONT' : 'BACK';
}

/**
 * Resets whatever would alter pixels on their way, touching only what the program has changed:
 * a candidate that got this far has the commands for it.
 */
export function plainTransfer(gl: Context, way: 'PACK' | 'UNPACK'): Detour {
  const detour: Detour = { enter: [], leave: [] };
  const reset = (method: string, name: string, initial: number): void => {
    const [value] = query(gl, name);
    if (value === initial) return;
    detour.enter.push([method, name, initial]);
    detour.leave.push([method, name, value]);
  };
  const [buffer] = query(gl, `PIXEL_${way}_BUFFER_BINDING`);
  if (buffer !== 0) {
    detour.enter.push(['bindBuffer', `PIXEL_${way}_BUFFER`, 0]);
    detour.leave.push(['bindBuffer', `PIXEL_${way}_BUFFER`, buffer]);
  }
  for (const name of way === 'PACK' ? PACKING : UNPACKING)
    reset('pixelStorei', name, name.endsWith('ALIGNMENT') ? 4 : 0);
  for (const name of SCALES) reset('pixelTransferf', name, 1);
  for (const name of BIASES) reset('pixelTransferf', name, 0);
  for (const name of INDEX_TRANSFER) reset('pixelTransferi', name, 0);
  for (const name of IMAGING.filter((stage) => query(gl, stage)[0])) {
    detour.enter.push(['disable', name]);
    detour.leave.push(['enable', name]);
  }
  const data = query(gl, 'COLOR_MATRIX');
  if (data.some((value, at) => value !== IDENTITY[at])) {
    const [mode] = query(gl, 'MATRIX_MODE');
    const inColorMode = (call: Call): Call[] => [
      ['matrixMode', 'COLOR'],
      call,
      ['matrixMode', mode],
    ];
    detour.enter.push(...inColorMode(['loadIdentity']));
    detour.leave.push(...inColorMode(['loadMatrixf', { array: 'Float32Array', data }]));
  }
  return detour;
}

export function readCall(plane: Plane, x: number, y: number, width: number, height: number): Call {
  const { format, type, out, channels } = plane;
  const output = { out, length: width * height * channels, fill: isColorPlane(plane) ? 0 : UNREAD };
  return ['readPixels', x, y, width, height, format, type, output];
}

/** The calls that read whole planes of what `gl` draws to, in order, and leave its state as it is. */
export function probeCalls(gl: Context, planes: readonly Plane[]): Call[] {
  if (planes.length === 0) return [];
  const { enter, leave } = plainTransfer(gl, 'PACK');
  const { name, width, height, doubleBuffer, drawBuffer } = drawnFramebuffer(gl);
  const [readBuffer] = askDrawn(gl, () => query(gl, 'READ_BUFFER'));
  const readsAnother = Boolean(drawBuffer) && drawBuffer !== readBuffer;
  if (doubleBuffer || readsAnother) leave.push(['readBuffer', readBuffer]);
  if (readName(gl) !== name) {
    enter.push(['bindFramebufferEXT', 'READ_FRAMEBUFFER', name]);
    leave.push(['bindFramebufferEXT', 'READ_FRAMEBUFFER', readName(gl)]);
  }
  if (readsAnother) enter.push(['readBuffer', drawBuffer as number]);
  const reads = planes.flatMap((plane): Call[] => {
    const read = readCall(plane, 0, 0, width, height);
    return doubleBuffer && isColorPlane(plane) ? [['readBuffer', bufferOf(plane)], read] : [read];
  });
  return [...enter, ...reads, ...leave];
}
