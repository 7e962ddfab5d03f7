// The GL state in which `drawPixels` blends RGBA bytes, unchanged, over what has been drawn.
import type { Context } from '..';
import { OsmesaError } from '../errors';
import { extensionState } from '../glu/extension-state';
import { expectOutsidePrimitive } from '../glu/outside-primitive';
import { withTightUnpacking } from '../glu/pixel-store';

// prettier-ignore
const FRAGMENT_OPERATIONS = [
  'ALPHA_TEST', 'COLOR_LOGIC_OP', 'COLOR_SUM', 'DEPTH_TEST', 'FOG', 'SAMPLE_ALPHA_TO_COVERAGE',
  'SAMPLE_ALPHA_TO_ONE', 'SAMPLE_COVERAGE', 'STENCIL_TEST',
] as const;
// prettier-ignore
const IMAGING_STAGES = [
  'COLOR_TABLE', 'CONVOLUTION_2D', 'SEPARABLE_2D', 'POST_CONVOLUTION_COLOR_TABLE',
  'POST_COLOR_MATRIX_COLOR_TABLE', 'HISTOGRAM', 'MINMAX',
] as const;
const TEXTURE_TARGETS = ['TEXTURE_1D', 'TEXTURE_2D', 'TEXTURE_3D', 'TEXTURE_CUBE_MAP'] as const;

const integerOf = (gl: Context, name: number): number => gl.getIntegerv(name)[0];

export function expectOverlayPossible(where: string, gl: Context): void {
  expectOutsidePrimitive(where, gl);
  if (gl.options.colorMode === 'index') {
    throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${where}: an index context cannot blend text`);
  }
  if (integerOf(gl, gl.LIST_INDEX) !== 0) {
    throw new OsmesaError('ERR_OSMESA_STATE', `${where}: a display list cannot hold text`);
  }
  if (integerOf(gl, gl.ATTRIB_STACK_DEPTH) >= integerOf(gl, gl.MAX_ATTRIB_STACK_DEPTH)) {
    throw new OsmesaError('ERR_OSMESA_STATE', `${where}: the attribute stack is full`);
  }
}

function resetScales(gl: Context, stage: '' | 'POST_CONVOLUTION_' | 'POST_COLOR_MATRIX_'): void {
  for (const channel of ['RED', 'GREEN', 'BLUE', 'ALPHA'] as const) {
    gl.pixelTransferf(gl[`${stage}${channel}_SCALE`], 1);
    gl.pixelTransferf(gl[`${stage}${channel}_BIAS`], 0);
  }
}

function disableTextures(gl: Context): void {
  const active = integerOf(gl, gl.ACTIVE_TEXTURE);
  for (let unit = integerOf(gl, gl.MAX_TEXTURE_UNITS) - 1; unit >= 0; unit--) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    for (const target of TEXTURE_TARGETS) gl.disable(gl[target]);
    if (extensionState(gl, 'texture_rectangle', gl.TEXTURE_RECTANGLE))
      gl.disable(gl.TEXTURE_RECTANGLE);
  }
  gl.activeTexture(active);
}

function withoutImaging(gl: Context, draw: () => void): void {
  if (gl.options.conformance !== 'spec') return draw();
  for (const stage of IMAGING_STAGES) gl.disable(gl[stage]);
  resetScales(gl, 'POST_CONVOLUTION_');
  resetScales(gl, 'POST_COLOR_MATRIX_');
  const [mode, matrix] = [integerOf(gl, gl.MATRIX_MODE), gl.getFloatv(gl.COLOR_MATRIX)];
  gl.matrixMode(gl.COLOR);
  gl.loadIdentity();
  try {
    draw();
  } finally {
    gl.loadMatrixf(matrix);
    gl.matrixMode(mode);
  }
}

/** Runs `draw` in that state, and restores the program's. Scissor and colour mask stay in force. */
export function asOverlay(gl: Context, draw: () => void): void {
  gl.pushAttrib(gl.ENABLE_BIT | gl.COLOR_BUFFER_BIT | gl.CURRENT_BIT | gl.PIXEL_MODE_BIT);
  try {
    for (const operation of FRAGMENT_OPERATIONS) gl.disable(gl[operation]);
    disableTextures(gl);
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.pixelZoom(1, 1);
    gl.pixelTransferi(gl.MAP_COLOR, 0);
    resetScales(gl, '');
    withoutImaging(gl, () => withTightUnpacking(gl, draw));
  } finally {
    gl.popAttrib();
  }
}
