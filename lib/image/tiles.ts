import { constants as bufferLimits } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Context, Image, ReadImageOptions } from '..';
import { expectChoice, expectContext, expectInteger, expectOptions } from '../arguments/expect';
import { OsmesaRangeError, wrongType } from '../errors';
import { allocating } from '../pixels/memory';
import { cutAxis, type Span } from './tile-grid';

export interface TiledOptions extends Pick<ReadImageOptions, 'alpha' | 'palette'> {
  /** The size of the whole picture. */
  width: number;
  height: number;
  format?: 'rgba' | 'rgb' | 'grey';
}

export interface Tile {
  /** The tile's bottom left corner in the picture: subtract it for `windowPos` and `scissor`. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Load this in place of the identity when setting a projection while drawing. */
  readonly matrix: Float64Array;
}

const WHERE = 'renderTiled';
const LONGEST_SIDE = 2 ** 18;
const MOST_BYTES = Math.min(bufferLimits.MAX_LENGTH, 2 ** 32);

function tileAt(across: Span, up: Span): Tile {
  const columns = [
    [across.scale, 0, 0, 0],
    [0, up.scale, 0, 0],
    [0, 0, 1, 0],
    [across.shift, up.shift, 0, 1],
  ];
  const matrix = Float64Array.from(columns.flat());
  return { x: across.start, y: up.start, width: across.length, height: up.length, matrix };
}

interface Camera {
  projection: Float64Array;
  modelview: Float64Array;
  matrixMode: number;
}

/** Every tile starts from the same matrices, whatever the one before it did to them. */
function setCamera(gl: Context, camera: Camera, tile?: Tile): void {
  gl.matrixMode(gl.PROJECTION);
  gl.loadIdentity();
  if (tile) gl.multMatrixd(tile.matrix);
  gl.multMatrixd(camera.projection);
  gl.matrixMode(gl.MODELVIEW);
  gl.loadMatrixd(camera.modelview);
  gl.matrixMode(camera.matrixMode);
}

function allocate(gl: Context, options: TiledOptions): Image<Uint8Array> {
  expectOptions(WHERE, options, ['width', 'height', 'format', 'alpha', 'palette']);
  const { width, height, ...read } = options;
  expectInteger(WHERE, 'width', width, 1, LONGEST_SIDE);
  expectInteger(WHERE, 'height', height, 1, LONGEST_SIDE);
  expectChoice(WHERE, 'format', read.format ?? 'rgba', ['rgba', 'rgb', 'grey']);
  const { channels } = gl.readImage({ ...read, region: { x: 0, y: 0, width: 1, height: 1 } });
  const bytes = width * height * channels;
  if (bytes > MOST_BYTES) {
    const message = `${WHERE}: ${width}×${height} needs ${bytes} bytes, and the limit is ${MOST_BYTES}`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  }
  const data = allocating(WHERE, `a ${width}×${height} picture`, () => new Uint8Array(bytes));
  return { width, height, channels, data };
}

function paste(picture: Image<Uint8Array>, tile: Tile, pixels: Uint8Array): void {
  const rowBytes = tile.width * picture.channels;
  const top = picture.height - tile.y - tile.height;
  for (let row = 0; row < tile.height; row++) {
    const offset = ((top + row) * picture.width + tile.x) * picture.channels;
    picture.data.set(pixels.subarray(row * rowBytes, (row + 1) * rowBytes), offset);
  }
}

/**
 * Renders a picture larger than the context, one tile at a time. Set the projection for the whole
 * picture first. `draw` then clears and draws everything, once a tile, and leaves the viewport alone.
 */
export async function renderTiled(
  gl: Context,
  options: TiledOptions,
  draw: (gl: Context, tile: Tile) => void | Promise<void>,
): Promise<Image<Uint8Array>> {
  expectContext(WHERE, gl);
  if (typeof draw !== 'function') throw wrongType(WHERE, 'draw', 'a function', draw);
  const picture = allocate(gl, options);
  const { format, alpha, palette } = options;
  const [widestViewport, tallestViewport] = gl.getIntegerv(gl.MAX_VIEWPORT_DIMS);
  const columns = cutAxis(picture.width, gl.width, widestViewport);
  const rows = cutAxis(picture.height, gl.height, tallestViewport);
  const [left, bottom, width, height] = gl.getIntegerv(gl.VIEWPORT);
  const camera: Camera = {
    projection: gl.getDoublev(gl.PROJECTION_MATRIX),
    modelview: gl.getDoublev(gl.MODELVIEW_MATRIX),
    matrixMode: gl.getIntegerv(gl.MATRIX_MODE)[0],
  };
  try {
    for (const up of rows) {
      for (const across of columns) {
        const tile = tileAt(across, up);
        gl.viewport(
          across.viewportStart,
          up.viewportStart,
          across.viewportLength,
          up.viewportLength,
        );
        setCamera(gl, camera, tile);
        await draw(gl, tile);
        const region = { x: 0, y: 0, width: across.length, height: up.length };
        paste(picture, tile, gl.readImage({ format, alpha, palette, region }).data);
        await nextTurn();
      }
    }
  } finally {
    if (!gl.destroyed) {
      gl.viewport(left, bottom, width, height);
      setCamera(gl, camera);
    }
  }
  return picture;
}
