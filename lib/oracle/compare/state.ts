import type { Context } from '../../index';
import { shortestFloat } from '../program/arrays';
import type { Call } from '../program/call';
import { nameOf, numberOf } from '../program/enums';

const COMPONENTS = ['RED', 'GREEN', 'BLUE', 'ALPHA'];
const STAGES = ['', 'POST_CONVOLUTION_', 'POST_COLOR_MATRIX_'];
const SCALED = ['DEPTH', ...STAGES.flatMap((stage) => COMPONENTS.map((name) => stage + name))];
const STORE_MODES = [
  'SWAP_BYTES',
  'LSB_FIRST',
  'ROW_LENGTH',
  'SKIP_ROWS',
  'SKIP_PIXELS',
  'ALIGNMENT',
];

export const SCALES = SCALED.map((name) => `${name}_SCALE`);
export const BIASES = SCALED.map((name) => `${name}_BIAS`);
export const INDEX_TRANSFER = ['INDEX_SHIFT', 'INDEX_OFFSET', 'MAP_COLOR', 'MAP_STENCIL'];
export const PACKING = STORE_MODES.map((name) => `PACK_${name}`);
export const UNPACKING = STORE_MODES.map((name) => `UNPACK_${name}`);
export const TEXTURING = [
  'TEXTURE_1D',
  'TEXTURE_2D',
  'TEXTURE_RECTANGLE',
  'TEXTURE_3D',
  'TEXTURE_CUBE_MAP',
];
export const IMAGING = [
  ...STAGES.map((stage) => `${stage}COLOR_TABLE`),
  ...['CONVOLUTION_1D', 'CONVOLUTION_2D', 'SEPARABLE_2D', 'HISTOGRAM', 'MINMAX'],
];

/** Each switch, with the settings that matter only while it is on. */
export const FRAGMENT_SWITCHES: Readonly<Record<string, readonly string[]>> = {
  FOG: ['FOG_MODE', 'FOG_COLOR', 'FOG_DENSITY', 'FOG_START', 'FOG_END'],
  COLOR_SUM: ['CURRENT_SECONDARY_COLOR'],
  SCISSOR_TEST: ['SCISSOR_BOX'],
  ALPHA_TEST: ['ALPHA_TEST_FUNC', 'ALPHA_TEST_REF'],
  STENCIL_TEST: ['FUNC', 'REF', 'VALUE_MASK', 'FAIL', 'PASS_DEPTH_FAIL', 'PASS_DEPTH_PASS'].map(
    (name) => `STENCIL_${name}`,
  ),
  DEPTH_TEST: ['DEPTH_FUNC'],
  BLEND: ['BLEND_SRC', 'BLEND_DST', 'BLEND_EQUATION', 'BLEND_COLOR'],
  COLOR_LOGIC_OP: ['LOGIC_OP_MODE'],
  INDEX_LOGIC_OP: ['LOGIC_OP_MODE'],
};

const SWITCHES = { ...FRAGMENT_SWITCHES, CULL_FACE: ['CULL_FACE_MODE', 'FRONT_FACE'] };
const WRITING = [
  'DRAW_FRAMEBUFFER_BINDING',
  'DRAW_BUFFER',
  'COLOR_WRITEMASK',
  'DEPTH_WRITEMASK',
  'STENCIL_WRITEMASK',
  'INDEX_WRITEMASK',
];
const READING = ['READ_FRAMEBUFFER_BINDING', 'READ_BUFFER'];
const FRAGMENT = [...TEXTURING, ...Object.keys(FRAGMENT_SWITCHES), ...WRITING];
const TRANSFER = [...SCALES, ...BIASES, ...INDEX_TRANSFER, ...IMAGING, 'COLOR_MATRIX'];
const RASTER = ['POSITION', 'POSITION_VALID', 'COLOR'].map((name) => `CURRENT_RASTER_${name}`);
const RECTANGLE = [...TRANSFER, ...RASTER, 'ZOOM_X', 'ZOOM_Y', ...FRAGMENT];
const GEOMETRY = [
  ...['MODELVIEW_MATRIX', 'PROJECTION_MATRIX', 'VIEWPORT', 'DEPTH_RANGE', 'CURRENT_COLOR'],
  ...['LIGHTING', 'SHADE_MODEL', 'CULL_FACE', 'POLYGON_MODE', 'POINT_SIZE', 'LINE_WIDTH'],
  'POINT_SPRITE',
  ...FRAGMENT,
];
const BY_COMMAND: Readonly<Record<string, readonly string[]>> = {
  readPixels: [...READING, ...TRANSFER, ...PACKING],
  copyPixels: [...READING, ...RECTANGLE],
  blitFramebuffer: [...READING, 'SCISSOR_TEST', 'DRAW_FRAMEBUFFER_BINDING', 'DRAW_BUFFER'],
  drawPixels: [...UNPACKING, ...RECTANGLE],
  bitmap: [...UNPACKING, ...RASTER, ...FRAGMENT],
  clear: [
    ...['COLOR', 'DEPTH', 'STENCIL', 'INDEX'].map((name) => `${name}_CLEAR_VALUE`),
    'SCISSOR_TEST',
    ...WRITING,
  ],
};
const HOLDS_ENUM = /(_FUNC|_FAIL|_PASS|_MODE|_MODEL|_SRC|_DST|_EQUATION|_BUFFER|FRONT_FACE)$/;

export function query(gl: Context, name: string): number[] {
  return Array.from(gl.getDoublev(numberOf(name)));
}

export function isOn(gl: Context, name: string): boolean {
  return query(gl, name)[0] !== 0;
}

export function loadProjection(gl: Context, matrix: number[]): void {
  const [mode] = query(gl, 'MATRIX_MODE');
  gl.matrixMode(gl.PROJECTION);
  gl.loadMatrixd(matrix);
  gl.matrixMode(mode);
}

export function activeQuery(gl: Context): number {
  return gl.getQueryiv(gl.SAMPLES_PASSED, gl.CURRENT_QUERY)[0];
}

export function asksForSamples([name, , state]: Call): boolean {
  return name.startsWith('getQueryObject') && numberOf(state) === numberOf('QUERY_RESULT');
}

export function clearsAll(gl: Context, [name, mask]: Call): boolean {
  return (
    name === 'clear' && (numberOf(mask) & gl.COLOR_BUFFER_BIT) !== 0 && !isOn(gl, 'SCISSOR_TEST')
  );
}

/** The target that the active unit textures with, if any. */
export function enabledTarget(gl: Context): string | undefined {
  return TEXTURING.findLast((target) => isOn(gl, target));
}

/** Makes each of the first `count` texture units the active one in turn. */
export function forUnits(gl: Context, count: number, visit: (unit: number) => unknown): void {
  if (count === 1) return void visit(0);
  const [[active], [most]] = [query(gl, 'ACTIVE_TEXTURE'), query(gl, 'MAX_TEXTURE_UNITS')];
  for (let unit = 0; unit < Math.min(count, most); unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    visit(unit);
  }
  gl.activeTexture(active);
}

function show(gl: Context, name: string): string {
  const named = (value: number): unknown => (HOLDS_ENUM.test(name) ? nameOf(value) : undefined);
  return query(gl, name)
    .map(
      (value) =>
        named(value) ?? (Number.isInteger(value) ? value : shortestFloat(Math.fround(value))),
    )
    .join(', ');
}

/** Remembers the state of a fresh context, so as to tell later what a program has changed. */
export class StateSummary {
  private readonly initial: ReadonlyMap<string, string>;

  constructor(private readonly gl: Context) {
    const names = new Set([...Object.values(BY_COMMAND).flat(), ...GEOMETRY]);
    this.initial = new Map([...names].map((name) => [name, show(gl, name)]));
  }

  bearingOn(command: string): Record<string, string> {
    const changed = (BY_COMMAND[command] ?? GEOMETRY).filter(
      (name) => show(this.gl, name) !== this.initial.get(name),
    );
    const names = changed.flatMap((name) => [
      name,
      ...(SWITCHES[name as keyof typeof SWITCHES] ?? []),
    ]);
    return Object.fromEntries(names.map((name) => [name, show(this.gl, name)]));
  }
}
