import type { WorkloadName } from './sides/workloads';

export type Peer = 'koffi' | 'PyOpenGL' | 'headless-gl';

/** What the package's time may be beside another side's. */
export type Target = { against: string } & (
  { atMost: number } | { faster: number } | { extraMs: number }
);

export interface Row {
  /** What the filter matches, and what the sides call the workload. */
  name: WorkloadName | 'startup' | 'pool';
  title: string;
  targets: readonly Target[];
  peers?: readonly Peer[];
  /** How far bytes may differ between sides, where GL leaves the rounding open. */
  tolerance?: number;
  /** What the work grows with, for the rows whose growth is measured. */
  grows?: 'vertices' | 'pixels';
}

const ALL_PEERS = ['koffi', 'PyOpenGL', 'headless-gl'] as const;
const atMost = (ratio: number, against = 'C'): Target => ({ against, atMost: ratio });
const faster = (ratio: number, against = 'C'): Target => ({ against, faster: ratio });

const geometry = (name: WorkloadName, title: string, target: Target, ...peers: Peer[]): Row => ({
  name,
  title,
  targets: [target],
  peers,
  grows: 'vertices',
});
const transfer = (name: WorkloadName, title: string, target: Target, tolerance = 0): Row => ({
  name,
  title,
  targets: [target],
  tolerance,
  grows: 'pixels',
});

export const rows: readonly Row[] = [
  geometry('immediate', '100k immediate-mode triangles', atMost(1.2), 'koffi', 'PyOpenGL'),
  {
    ...geometry('color', '1M `color3f` calls', atMost(2.5), ...ALL_PEERS),
    targets: [atMost(2.5), faster(10, 'headless-gl')],
  },
  geometry('arrays', '100k triangles, `drawArrays`', atMost(1.05), 'koffi'),
  geometry('elements', '100k triangles, `drawElements`', atMost(1.05), 'koffi'),
  geometry('buffers', '100k triangles, buffer objects', atMost(1.05), 'koffi'),
  geometry('list', '100k triangles, display list', atMost(1.05), 'koffi'),
  { ...transfer('read-rgba', '`readPixels` RGBA8', atMost(1.3, 'memcpy')), peers: ALL_PEERS },
  transfer('read-image', '`readImage` into an array', atMost(1.5, 'memcpy')),
  transfer('read-image-new', '`readImage`, new array', atMost(1.5, 'memcpy')),
  transfer('read-rgb', '`readPixels` RGB8', faster(2)),
  transfer('read-luminance', '`readPixels` luminance', faster(4), 1),
  transfer('read-scale', '`readPixels` RGBA8, scale and bias', faster(4), 1),
  transfer('read-map', '`readPixels` RGBA8, maps', faster(4)),
  transfer('read-depth', '`readPixels` depth as float', atMost(1), 1),
  transfer('read-stencil', '`readPixels` stencil', atMost(1)),
  transfer('copy-color', '`copyPixels` colour, overlapping', faster(3)),
  transfer('copy-scale', '`copyPixels` colour, overlapping, scale and bias', faster(3), 1),
  transfer('copy-stencil', '`copyPixels` stencil, overlapping', faster(3)),
  transfer('draw-rgba', '`drawPixels` RGBA8', faster(5)),
  transfer('convolve', '3×3 convolution by `copyPixels`', atMost(25, 'memcpy'), 1),
  { name: 'context', title: 'create, clear and destroy a 64² context', targets: [atMost(1.5)] },
  {
    name: 'startup',
    title: 'import to first pixel, whole process',
    targets: [{ against: 'empty Node', extraMs: 100 }],
  },
  { name: 'pool', title: 'pool of 2, 40 frames of 128²', targets: [faster(1.7, 'one worker')] },
];
