import type { Call, Draft } from '../../case';
import { type Body, clause, forRows } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { bytes, doubles, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import { image2D } from '../../probes';
import { box, column, COVER, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { WHITE } from '../transforms';

const BLACK = [0, 0, 0, 1];
const RED = [1, 0, 0, 1];
const GREEN = [0, 1, 0, 1];

/** After `setUp`, each of the two settings is made and must give its colour to a white polygon. */
type Recoloring = readonly [setUp: Call[], first: Call, Group, second: Call, Group];

const BLENDED: Call[] = [['enable', 'BLEND']];
const LIT: Call[] = [
  ['enable', 'LIGHTING'],
  ['enable', 'LIGHT0'],
];
/** Red where s is below one half, and green above. */
const TEXTURED: Call[] = [
  image2D(2, 1, 255, 0, 0, 255, 0, 255, 0, 255),
  ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
  ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MAG_FILTER', 'NEAREST'],
  ['enable', 'TEXTURE_2D'],
  ['texCoord2f', 0.25, 0.5],
];
export const grey = (value: number): Group => [value, value, value, 1];
const texel = (color: Group): Call => [
  'texSubImage2D',
  ...['TEXTURE_2D', 0, 0, 0, 1, 1, 'RGBA', 'UNSIGNED_BYTE'],
  bytes(...color.map((value) => 255 * value)),
];
const texelFrom = (x: number): Call => ['copyTexSubImage2D', 'TEXTURE_2D', 0, 0, 0, x, 0, 1, 1];
const stipple = (byte: number): Call => ['polygonStipple', bytes(...sequence(128, () => byte))];
const atS = (value: number): Call => ['texGenfv', 'S', 'OBJECT_PLANE', floats(0, 0, 0, value)];
const GENERATED: Call[] = [
  ...TEXTURED,
  ['texGeni', 'S', 'TEXTURE_GEN_MODE', 'OBJECT_LINEAR'],
  ['enable', 'TEXTURE_GEN_S'],
];
const AT_EQUAL_DEPTH: Call[] = [
  ['clearDepth', 0.5],
  ['clear', 'DEPTH_BUFFER_BIT'],
  ['enable', 'DEPTH_TEST'],
];

// prettier-ignore
const RECOLORINGS: Readonly<Record<string, Recoloring>> = {
  'blend-func': [BLENDED, ['blendFunc', 'ZERO', 'ONE'], BACK, ['blendFunc', 'ONE', 'ZERO'], WHITE],
  'blend-color': [[...BLENDED, ['blendFunc', 'CONSTANT_COLOR', 'ZERO']], ['blendColor', ...RED], RED, ['blendColor', ...GREEN], GREEN],
  'blend-equation': [BLENDED, ['blendEquation', 'MIN'], BACK, ['blendEquation', 'MAX'], WHITE],
  'logic-op': [[['enable', 'COLOR_LOGIC_OP']], ['logicOp', 'NOOP'], BACK, ['logicOp', 'COPY'], WHITE],
  'front-face': [[['enable', 'CULL_FACE']], ['frontFace', 'CW'], BACK, ['frontFace', 'CCW'], WHITE],
  'depth-range': [AT_EQUAL_DEPTH, ['depthRange', 0, 0.5], WHITE, ['depthRange', 0.5, 1], BACK],
  'polygon-offset': [[...AT_EQUAL_DEPTH, ['enable', 'POLYGON_OFFSET_FILL']], ['polygonOffset', 0, -64], WHITE, ['polygonOffset', 0, 64], BACK],
  'polygon-stipple': [[['enable', 'POLYGON_STIPPLE']], stipple(255), WHITE, stipple(0), BACK],
  light: [LIT, ['lightfv', 'LIGHT0', 'DIFFUSE', floats(...BLACK)], grey(0.04), ['lightfv', 'LIGHT0', 'DIFFUSE', floats(...grey(0.5))], grey(0.44)],
  'light-model': [[LIT[0]], ['lightModelfv', 'LIGHT_MODEL_AMBIENT', floats(...BLACK)], BLACK, ['lightModelfv', 'LIGHT_MODEL_AMBIENT', floats(...WHITE)], grey(0.2)],
  material: [LIT, ['materialfv', 'FRONT', 'DIFFUSE', floats(...grey(0.2))], grey(0.24), ['materialfv', 'FRONT', 'DIFFUSE', floats(...grey(0.6))], grey(0.64)],
  'unclamped-material': [[LIT[0]], ['materialfv', 'FRONT', 'AMBIENT', floats(...grey(2))], grey(0.4), ['materialfv', 'FRONT', 'EMISSION', floats(...grey(-0.2))], grey(0.2)],
  'normal-matrix': [LIT, ['loadIdentity'], grey(0.84), ['scalef', 1, 1, 2], grey(0.44)],
  'tex-env': [[...TEXTURED, ['color4f', ...BLACK]], ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'REPLACE'], RED, ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'MODULATE'], BLACK],
  'tex-gen': [GENERATED, atS(0.75), GREEN, atS(0.25), RED],
  'texture-matrix': [[...TEXTURED, ['matrixMode', 'TEXTURE']], ['loadIdentity'], RED, ['translatef', 0.5, 0, 0], GREEN],
  'tex-sub-image': [TEXTURED, texel(GREEN), GREEN, texel(BLACK), BLACK],
  'copy-tex-sub-image': [[['rectf', 0.75, -1, 1, 1], ...TEXTURED], texelFrom(7), WHITE, texelFrom(5), BACK],
};

/** Nothing is read between the draws, so the first must not wait for the second setting either. */
function recolored([setUp, first, before, second, after]: Recoloring): Body {
  return (s) => {
    clearTo(s, BACK);
    s.callAll([...setUp, first, column(0), second, column(1)]);
    expectColumns(s, [before, after], 2);
  };
}

/** The calls must whiten the pixels at `drawn`, and leave those at `spared`. Both list x and y. */
type Reshaping = readonly [calls: Call[], drawn: Group[], spared: Group[], needs?: string];

const dot = (x: number, y: number): Call[] => [['begin', 'POINTS'], vertexAt(x, y), ['end']];
const row = (y: number): Call[] => [['begin', 'LINES'], vertexAt(0, y), vertexAt(8, y), ['end']];
const place = (...point: number[]): number[] => point.map((one) => toDevice(one));
const POINT_ARRAY: Call = ['enableClientState', 'VERTEX_ARRAY'];
const ONE_POINT: Call = ['drawArrays', 'POINTS', 0, 1];
const stored = (x: number): Call => [
  'bufferData',
  ...['ARRAY_BUFFER', 8, floats(...place(x, 1.5)), 'STATIC_DRAW'],
];
const curve = (y: number): Call => [
  'map1f',
  ...['MAP1_VERTEX_3', 0, 1, 3, 2, floats(...place(1.5, y), 0, ...place(5.5, y), 0)],
];
const MESH: Call = ['evalMesh1', 'POINT', 0, 0];
const MOVED: [Group[], Group[]] = [
  [
    [1, 1],
    [5, 1],
  ],
  [[3, 1]],
];
/** The lower point has a size of 1, and the upper one of 3. */
// prettier-ignore
const GROWN: [Group[], Group[], string] = [[[1, 1], [4, 4]], [[2, 2]], 'POINT_SIZE_RANGE'];

// prettier-ignore
const RESHAPINGS: Readonly<Record<string, Reshaping>> = {
  viewport: [[['viewport', 0, 0, 2, 2], COVER, ['viewport', 4, 0, 2, 2], COVER], ...MOVED],
  modelview: [[column(1), ['translatef', 1, 0, 0], column(1)], ...MOVED],
  projection: [[['matrixMode', 'PROJECTION'], column(1), ['translatef', 1, 0, 0], column(1)], ...MOVED],
  'vertex-pointer': [[POINT_ARRAY, ['vertexPointer', 2, 'FLOAT', 0, floats(...place(1.5, 1.5))], ONE_POINT, ['vertexPointer', 2, 'FLOAT', 0, floats(...place(5.5, 1.5))], ONE_POINT], ...MOVED],
  'array-contents': [[POINT_ARRAY, ['vertexPointer', 2, 'FLOAT', 0, { ...floats(...place(1.5, 1.5)), id: 0 }], ONE_POINT, ['writeArray', 0, 0, floats(toDevice(5.5))], ONE_POINT], ...MOVED],
  'buffer-data': [[POINT_ARRAY, ['bindBuffer', 'ARRAY_BUFFER', 1], stored(1.5), ['vertexPointer', 2, 'FLOAT', 0, 0], ONE_POINT, stored(5.5), ONE_POINT], ...MOVED],
  map: [[['enable', 'MAP1_VERTEX_3'], curve(1.5), MESH, curve(5.5), MESH], [[1, 1], [1, 5]], [[1, 3]]],
  'map-grid': [[['enable', 'MAP1_VERTEX_3'], curve(1.5), ['mapGrid1f', 1, 0, 1], MESH, ['mapGrid1f', 1, 1, 0], MESH], ...MOVED],
  'point-size': [[['pointSize', 1], ...dot(1.5, 1.5), ['pointSize', 3], ...dot(5.5, 5.5)], ...GROWN],
  'point-parameter': [[['pointSize', 3], ['pointParameterfv', 'POINT_DISTANCE_ATTENUATION', floats(9, 0, 0)], ...dot(1.5, 1.5), ['pointParameterfv', 'POINT_DISTANCE_ATTENUATION', floats(1, 0, 0)], ...dot(5.5, 5.5)], ...GROWN],
  'line-width': [[['lineWidth', 1], ...row(1.5), ['lineWidth', 3], ...row(5.5)], [[3, 1], [3, 4]], [[3, 2]], 'LINE_WIDTH_RANGE'],
  'line-stipple': [[['enable', 'LINE_STIPPLE'], ['lineStipple', 1, 0xffff], ...row(1.5), ['lineStipple', 1, 0], ...row(5.5)], [[3, 1]], [[3, 5]]],
};

function reshaped([calls, drawn, spared, range]: Reshaping): Body {
  return (s) => {
    if (range) s.requiresAtLeast(['getFloatv', range], [NaN, 3]);
    clearTo(s, BACK);
    s.callAll(calls);
    s.expectWindow((x, y) => {
      const isHere = (pixel: Group): boolean => pixel[0] === x && pixel[1] === y;
      return drawn.some(isHere) ? WHITE : spared.some(isHere) ? BACK : undefined;
    });
  };
}

const OTHER_CHANGES: Readonly<Record<string, Body>> = {
  'shade-model': (s) => {
    for (const [at, model] of ['FLAT', 'SMOOTH'].entries()) {
      const corners = box(at, 0, at + 1, 8).flatMap(([x, y]): Call[] => [
        ['color4f', ...grey(y / 8)],
        vertexAt(x, y),
      ]);
      s.callAll([['shadeModel', model], ['begin', 'QUADS'], ...corners, ['end']]);
    }
    s.expectWindow((x, y) => [WHITE, grey((y + 0.5) / 8)][x], 2);
  },
  'stencil-mask': (s) => {
    s.callAll([
      ['clear', 'STENCIL_BUFFER_BIT'],
      ['enable', 'STENCIL_TEST'],
      ['stencilOp', 'KEEP', 'KEEP', 'INVERT'],
    ]);
    for (const x of [0, 1]) s.callAll([['stencilMask', x + 1], column(x)]);
    s.expectWindow((x) => [x < 2 ? x + 1 : 0], 0, 'stencil');
  },
};

// prettier-ignore
const LEAKS: Readonly<Record<string, Body>> = {
  'color-after-end': (s) => {
    s.callAll([['begin', 'POINTS'], ['color4f', ...FRONT], vertexAt(5.5, 5.5), ['end'], column(0)]);
    expectColumns(s, [FRONT]);
  },
  'z-of-earlier-vertex': reshaped([[['begin', 'POINTS'], vertexAt(3.5, 1.5, 2), vertexAt(1.5, 1.5), vertexAt(5.5, 1.5), ['end']], ...MOVED]),
  'viewport-on-clear': (s) => {
    clearTo(s, FRONT);
    s.call('viewport', 2, 2, 3, 3);
    clearTo(s, BACK);
    s.expectWindow(() => BACK);
  },
  'generation-of-other-unit': (s) => {
    s.callAll([...GENERATED, atS(0.75), ['activeTexture', 'TEXTURE1'], ['texGendv', 'S', 'OBJECT_PLANE', doubles(0, 0, 0, 0.25)], ['activeTexture', 'TEXTURE0'], POINT_ARRAY]);
    s.callAll([['vertexPointer', 2, 'FLOAT', 0, floats(...place(...box(0, 0, 1, 8).flat()))], ['drawArrays', 'QUADS', 0, 4]]);
    expectColumns(s, [GREEN]);
  },
};

export function changeCases(): Draft[] {
  return [
    ...clause(
      'changes/between-draws',
      'Each draw uses the state of its own moment, and not that of an earlier or a later draw.',
      {
        ...forRows(RECOLORINGS, (s, one) => recolored(one)(s)),
        ...forRows(RESHAPINGS, (s, one) => reshaped(one)(s)),
        ...OTHER_CHANGES,
      },
    ),
    ...clause(
      'changes/reach',
      'A setting lasts until it is changed, and acts on nothing else.',
      LEAKS,
    ),
  ];
}
