import type { Context, Image, ReadImageOptions } from '../..';
import { expectContext, expectOptions } from '../../arguments/expect';
import { wrongType } from '../../errors';
import { bindFramebuffers, boundFramebuffers, OWN_BUFFERS } from '../../glu/framebuffers';
import { expectOutsidePrimitive } from '../../glu/outside-primitive';
import { compose, drawThroughView, type Picture, READ_OPTIONS } from './compose';
import { expectSupersample } from './supersampling';
import type { Pass } from './tile-view';

export interface TiledOptions extends Pick<ReadImageOptions, 'alpha' | 'palette'> {
  /** The size of the whole picture. */
  width: number;
  height: number;
  format?: 'rgba' | 'rgb' | 'grey';
  /**
   * From 1 to 8: averages this many samples along each side of a pixel, by drawing each tile once
   * for each sample. Above 1, `alpha` is `'unpremultiply'` by default.
   */
  supersample?: number;
}

export interface TiledDepthOptions extends Pick<ReadImageOptions, 'eyeDistance'> {
  width: number;
  height: number;
  format: 'depth';
}

export interface Tile {
  /** The tile's bottom left corner in the picture: subtract it for `windowPos` and `scissor`. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The identity. A projection that is set while drawing needs no other. */
  readonly matrix: Float64Array;
}

type Draw = (gl: Context, tile: Tile) => void | Promise<void>;

const WHERE = 'renderTiled';

function tileOf({ tile: [across, up] }: Pass): Tile {
  const matrix = Float64Array.from({ length: 16 }, (_, i) => Number(i % 5 === 0));
  return { x: across.start, y: up.start, width: across.length, height: up.length, matrix };
}

/** Gives a function that puts the present matrices back. */
function saveCamera(gl: Context): () => void {
  const projection = gl.getDoublev(gl.PROJECTION_MATRIX);
  const modelview = gl.getDoublev(gl.MODELVIEW_MATRIX);
  const [matrixMode] = gl.getIntegerv(gl.MATRIX_MODE);
  return () => {
    gl.matrixMode(gl.PROJECTION);
    gl.loadMatrixd(projection);
    gl.matrixMode(gl.MODELVIEW);
    gl.loadMatrixd(modelview);
    gl.matrixMode(matrixMode);
  };
}

/**
 * Renders a picture larger than the context, one tile at a time, or one with smoother edges. `draw`
 * clears and draws everything, as often as it is called, with a projection for the whole picture.
 */
export function renderTiled(
  gl: Context,
  options: TiledOptions,
  draw: Draw,
): Promise<Image<Uint8Array>>;
/** Renders the depths of a picture larger than the context. */
export function renderTiled(
  gl: Context,
  options: TiledDepthOptions,
  draw: Draw,
): Promise<Image<Float32Array>>;
export async function renderTiled(
  gl: Context,
  options: TiledOptions | TiledDepthOptions,
  draw: Draw,
): Promise<Picture> {
  expectContext(WHERE, gl);
  if (typeof draw !== 'function') throw wrongType(WHERE, 'draw', 'a function', draw);
  expectOptions(WHERE, options, ['width', 'height', 'supersample', ...READ_OPTIONS]);
  const { width, height, supersample, ...read } = options as TiledOptions;
  const plan = { width, height, supersample: expectSupersample(WHERE, supersample), read };
  expectOutsidePrimitive(WHERE, gl);
  const viewport = gl.getIntegerv(gl.VIEWPORT);
  const restoreCamera = saveCamera(gl);
  const framebuffers = boundFramebuffers(gl);
  try {
    bindFramebuffers(gl, OWN_BUFFERS);
    return await compose(WHERE, gl, plan, async (pass) => {
      // Every tile starts from the same matrices, whatever the one before it did to them.
      restoreCamera();
      await drawThroughView(WHERE, gl, pass, 'tile', () => draw(gl, tileOf(pass)));
      return gl;
    });
  } finally {
    if (!gl.destroyed) {
      bindFramebuffers(gl, framebuffers);
      gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
      restoreCamera();
    }
  }
}
