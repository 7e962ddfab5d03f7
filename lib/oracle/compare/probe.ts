import type { Context } from '../../index';
import type { Call, Surface } from '../program/call';
import type { ArrayName } from '../suite/case';
import { BIASES, IMAGING, INDEX_TRANSFER, PACKING, query, SCALES } from './state';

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
export function planesOf({ colorMode, doubleBuffer, depthBits, stencilBits }: Surface): Plane[] {
  const index = { type: 'UNSIGNED_INT', out: 'Uint32Array', channels: 1 } as const;
  const rgba = { format: 'RGBA', type: 'UNSIGNED_BYTE', out: 'Uint8Array', channels: 4 } as const;
  const color = colorMode === 'index' ? { ...index, format: 'COLOR_INDEX' } : rgba;
  const planes: Plane[] = [{ what: 'color', ...color }];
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
export function plainTransfer(gl: Context, storeModes: readonly string[] = PACKING): Detour {
  const detour: Detour = { enter: [], leave: [] };
  const reset = (method: string, name: string, initial: number): void => {
    const [value] = query(gl, name);
    if (value === initial) return;
    detour.enter.push([method, name, initial]);
    detour.leave.push([method, name, value]);
  };
  for (const name of storeModes) reset('pixelStorei', name, name.endsWith('ALIGNMENT') ? 4 : 0);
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

/** The calls that read whole planes, in order, and leave the state of `gl` as it is. */
export function probeCalls(gl: Context, planes: readonly Plane[]): Call[] {
  const { enter, leave } = plainTransfer(gl);
  const { doubleBuffer } = gl.options;
  if (doubleBuffer) leave.push(['readBuffer', query(gl, 'READ_BUFFER')[0]]);
  const reads = planes.flatMap((plane): Call[] => {
    const read = readCall(plane, 0, 0, gl.width, gl.height);
    return doubleBuffer && isColorPlane(plane) ? [['readBuffer', bufferOf(plane)], read] : [read];
  });
  return [...enter, ...reads, ...leave];
}
