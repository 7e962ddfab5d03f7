import { constants as bufferLimits } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Context, Image, ReadImageOptions } from '../..';
import { expectInteger } from '../../arguments/expect';
import { OsmesaRangeError, outOfRange } from '../../errors';
import { bindFramebuffers, OWN_BUFFERS } from '../../glu/framebuffers';
import { allocating } from '../../pixels/memory';
import { ListWatch } from './list-watch';
import { Average, sampleOffsets } from './supersampling';
import { type Axes, cutAxis, type Span } from './tile-grid';
import { type Origin, type Pass, TileView } from './tile-view';

export type Picture = Image<Uint8Array | Float32Array>;

export const READ_OPTIONS = ['format', 'alpha', 'palette', 'eyeDistance'] as const;

export interface Plan {
  width: number;
  height: number;
  supersample: number;
  read: Pick<ReadImageOptions, (typeof READ_OPTIONS)[number]>;
  onProgress?: (done: number, total: number) => void;
}

export const LONGEST_PICTURE_SIDE = 2 ** 18;
const MOST_BYTES = Math.min(bufferLimits.MAX_LENGTH, 2 ** 32);

function allocate(where: string, gl: Context, { width, height, supersample, read }: Plan): Picture {
  expectInteger(where, 'width', width, 1, LONGEST_PICTURE_SIDE);
  expectInteger(where, 'height', height, 1, LONGEST_PICTURE_SIDE);
  const { channels, data } = gl.readImage({ ...read, region: { x: 0, y: 0, width: 1, height: 1 } });
  if (supersample > 1 && !['rgba', 'rgb', 'grey'].includes(read.format ?? 'rgba')) {
    throw outOfRange(where, 'supersample', `1 for the format '${read.format}'`, supersample);
  }
  const length = width * height * channels;
  const bytes = length * data.BYTES_PER_ELEMENT;
  if (bytes > MOST_BYTES) {
    const message = `${where}: ${width}×${height} needs ${bytes} bytes, and the limit is ${MOST_BYTES}`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  }
  const Values = read.format === 'depth' ? Float32Array : Uint8Array;
  const values = allocating(where, `a ${width}×${height} picture`, () => new Values(length));
  return { width, height, channels, data: values };
}

function paste(picture: Picture, [across, up]: Axes<Span>, values: Picture['data']): void {
  const rowLength = across.length * picture.channels;
  const top = picture.height - up.start - up.length;
  for (let row = 0; row < up.length; row++) {
    const offset = ((top + row) * picture.width + across.start) * picture.channels;
    picture.data.set(values.subarray(row * rowLength, (row + 1) * rowLength), offset);
  }
}

export async function drawThroughView(
  where: string,
  gl: Context,
  pass: Pass,
  origin: Origin,
  draw: () => void | Promise<void>,
): Promise<void> {
  const view = new TileView(where, gl, pass, origin);
  let isDrawn = false;
  try {
    await draw();
    isDrawn = true;
  } finally {
    view.end(isDrawn);
  }
  // The tile is in the context's own buffers, whatever the program has left bound.
  bindFramebuffers(gl, OWN_BUFFERS);
}

/**
 * Puts a picture together from tiles that fit into `first`. `drawPass` draws one, and gives the
 * context that holds it: `first`, or another like it.
 */
export async function compose(
  where: string,
  first: Context,
  plan: Plan,
  drawPass: (pass: Pass) => Promise<Context>,
): Promise<Picture> {
  const picture = allocate(where, first, plan);
  const size = [picture.width, picture.height] as const;
  const [widest, tallest] = first.getIntegerv(first.MAX_VIEWPORT_DIMS);
  const columns = cutAxis(picture.width, first.width, widest);
  const rows = cutAxis(picture.height, first.height, tallest);
  const jitters = sampleOffsets(plan.supersample, first.options.samples);
  const isAveraged = jitters.length > 1;
  const unpremultiplies =
    isAveraged &&
    picture.channels === 4 &&
    (plan.read.alpha ?? 'unpremultiply') === 'unpremultiply';
  const read: ReadImageOptions = unpremultiplies ? { ...plan.read, alpha: 'stored' } : plan.read;
  const lists = new ListWatch();
  let done = 0;

  async function readPass(tile: Axes<Span>, jitter: Axes<number>): Promise<Picture['data']> {
    const gl = await drawPass({ size, tile, jitter, lists });
    const region = { x: 0, y: 0, width: tile[0].length, height: tile[1].length };
    const { data } = gl.readImage({ ...read, region });
    plan.onProgress?.(++done, rows.length * columns.length * jitters.length);
    await nextTurn();
    return data;
  }

  async function readAverage(tile: Axes<Span>): Promise<Uint8Array> {
    const length = tile[0].length * tile[1].length * picture.channels;
    const average = allocating(where, 'supersampling', () => new Average(length, unpremultiplies));
    for (const jitter of jitters) average.add((await readPass(tile, jitter)) as Uint8Array);
    return average.finish();
  }

  for (const up of rows) {
    for (const across of columns) {
      const tile = [across, up] as const;
      paste(picture, tile, await (isAveraged ? readAverage(tile) : readPass(tile, [0, 0])));
    }
  }
  return picture;
}
