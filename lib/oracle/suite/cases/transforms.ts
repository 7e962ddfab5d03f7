import type { Call, Draft } from '../case';
import { clause, forEach, forRows } from '../clause';
import { floats } from '../inputs';
import {
  IDENTITY,
  type Matrix,
  orthographic,
  perspective,
  product,
  rotation,
  scaling,
  transform,
  translation,
  transposed,
} from '../model/matrix';
import { type Group, sequence } from '../model/picture';
import { SIDE } from '../model/surface';
import type { Script } from '../script';
import { box, COVER, polygonOf, primitive, vertexAt } from '../shapes';
import { BACK, clearTo } from './buffers';

export const WHITE: Group = [1, 1, 1, 1];

const UNEVEN = sequence(16, (at) => ((at * 7) % 16) / 8 - 0.75);
const VOLUME = [-1, 2, -1.5, 0.5, 1, 5];

interface MatrixCommand {
  readonly call: Call;
  readonly matrix: Matrix;
  readonly replaces?: true;
}

export const MATRIX_COMMANDS: Readonly<Record<string, MatrixCommand>> = {
  identity: { call: ['loadIdentity'], matrix: IDENTITY, replaces: true },
  load: {
    call: ['loadMatrixd', { array: 'Float64Array', data: UNEVEN }],
    matrix: UNEVEN,
    replaces: true,
  },
  'load-transpose': {
    call: ['loadTransposeMatrixf', floats(...UNEVEN)],
    matrix: transposed(UNEVEN),
    replaces: true,
  },
  multiply: { call: ['multMatrixf', floats(...UNEVEN)], matrix: UNEVEN },
  'multiply-transpose': {
    call: ['multTransposeMatrixf', floats(...UNEVEN)],
    matrix: transposed(UNEVEN),
  },
  translate: { call: ['translatef', 1, -2, 0.5], matrix: translation(1, -2, 0.5) },
  scale: { call: ['scalef', 2, -0.5, 3], matrix: scaling(2, -0.5, 3) },
  rotate: { call: ['rotatef', 50, 1, -2, 3], matrix: rotation(50, 1, -2, 3) },
  ortho: { call: ['ortho', ...VOLUME], matrix: orthographic(...VOLUME) },
  frustum: { call: ['frustum', ...VOLUME], matrix: perspective(...VOLUME) },
};

/** Sets both matrices, and returns what takes a point to window x, y and z, and clip w. */
function lookThrough(s: Script): (point: Group) => Group {
  s.callAll([
    ['matrixMode', 'PROJECTION'],
    ['frustum', ...VOLUME],
    ['matrixMode', 'MODELVIEW'],
  ]);
  s.callAll([
    ['translatef', 1, -1, -2],
    ['rotatef', 20, 1, 1, 2],
  ]);
  const matrix = [perspective(...VOLUME), translation(1, -1, -2), rotation(20, 1, 1, 2)].reduce(
    product,
  );
  return ([x, y, z = 0]) => {
    const clip = transform(matrix, [x, y, z, 1]);
    const [across, up, depth] = clip.map((value) => (value / clip[3] + 1) / 2);
    return [SIDE * across, SIDE * up, depth, clip[3]];
  };
}

function matrices(): Draft[] {
  return [
    ...clause(
      'transform/commands',
      'A matrix command replaces the current matrix, or multiplies it on the right.',
      forRows(MATRIX_COMMANDS, (s, { call, matrix, replaces }) => {
        const first = s.inputs.fractions(16, -1, 1);
        s.callAll([['loadMatrixf', floats(...first)], call]);
        s.expectQuery(
          ['getFloatv', 'MODELVIEW_MATRIX'],
          replaces ? matrix : product(first, matrix),
        );
      }),
    ),
    ...clause(
      'transform/stacks',
      'Each matrix mode has a stack: a push copies the top, and a pop drops it.',
      forEach(['MODELVIEW', 'PROJECTION', 'TEXTURE'], (s, mode) => {
        s.callAll([
          ['matrixMode', mode],
          ['scalef', 2, 3, 4],
          ['pushMatrix'],
          ['translatef', 1, 1, 1],
        ]);
        s.expectQuery(
          ['getFloatv', `${mode}_MATRIX`],
          product(scaling(2, 3, 4), translation(1, 1, 1)),
        );
        s.call('popMatrix');
        s.refuses(['popMatrix'], 'STACK_UNDERFLOW');
        s.expectQuery(['getFloatv', `${mode}_MATRIX`], scaling(2, 3, 4));
      }),
    ),
    ...clause(
      'transform/errors',
      'An empty view volume, a near plane at the eye or a negative viewport is INVALID_VALUE.',
      (s) => {
        s.refuses(['ortho', 1, 1, 0, 1, 0, 1], 'INVALID_VALUE');
        s.refuses(['frustum', 0, 1, 0, 1, 0, 1], 'INVALID_VALUE');
        s.refuses(['viewport', 0, 0, -1, 1], 'INVALID_VALUE');
      },
    ),
    ...clause(
      'transform/vertices',
      'A vertex passes the model-view matrix, the projection, the division by w and the viewport.',
      {
        perspective: (s) => {
          clearTo(s, BACK);
          const project = lookThrough(s);
          s.call('rectf', -1.5, -1, 1, 1);
          s.expectWindow(polygonOf(box(-1.5, -1, 1, 1).map(project), WHITE, BACK));
        },
        viewport: (s) => {
          clearTo(s, BACK);
          s.callAll([['viewport', 1, 2, 6, 3], COVER]);
          s.expectWindow(polygonOf(box(1, 2, 7, 5), WHITE, BACK));
        },
        'depth-range': (s) => {
          s.callAll([
            ['depthRange', 0.9, 0.5],
            ['enable', 'DEPTH_TEST'],
            ['depthFunc', 'ALWAYS'],
            ['translatef', 0, 0, 0.5],
            COVER,
          ]);
          s.expectWindow(() => [0.6], 0.025, 'depth');
        },
      },
    ),
  ];
}

function rasterPosition(): Draft[] {
  const expectValid = (s: Script, valid: boolean): void =>
    s.expectQuery(['getBooleanv', 'CURRENT_RASTER_POSITION_VALID'], [Number(valid)]);
  return [
    ...clause(
      'raster/transformed',
      'The raster position is transformed as a vertex is, and keeps its clip w.',
      (s) => {
        const project = lookThrough(s);
        s.call('rasterPos3f', 0.5, -0.25, 0.3);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], project([0.5, -0.25, 0.3]), 1e-3);
      },
    ),
    ...clause(
      'raster/clipped',
      'A raster position outside the view volume or a clip plane is invalid.',
      (s) => {
        for (const point of [
          [1.1, 0, 0],
          [0, -1.1, 0],
          [0, 0, 1.1],
          [0.9, -0.9, -0.9],
        ]) {
          s.call('rasterPos3f', ...point);
          expectValid(
            s,
            point.every((value) => Math.abs(value) < 1),
          );
        }
        clipPlane(s, 1, 0, 0, 0);
        s.call('rasterPos2f', -0.5, 0);
        expectValid(s, false);
      },
    ),
    ...clause(
      'raster/associated-data',
      'The raster position takes the current colour and the transformed texture coordinates.',
      (s) => {
        s.callAll([
          ['matrixMode', 'TEXTURE'],
          ['scalef', 2, 3, 1],
          ['texCoord2f', 0.25, 0.5],
          ['color4f', 0.2, 0.4, 0.6, 0.8],
        ]);
        s.callAll([
          ['rasterPos2f', 0, 0],
          ['color4f', 0, 0, 0, 0],
        ]);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_COLOR'], [0.2, 0.4, 0.6, 0.8], 1 / 255);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_TEXTURE_COORDS'], [0.5, 1.5, 0, 1]);
      },
    ),
    ...clause(
      'raster/window-position',
      'windowPos skips the matrices and clipping, and maps its z to the depth range.',
      (s) => {
        s.callAll([
          ['scalef', 5, 5, 5],
          ['depthRange', 0.2, 0.6],
          ['windowPos3f', -3, 20.5, 0.25],
        ]);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], [-3, 20.5, 0.3, 1]);
        expectValid(s, true);
      },
    ),
  ];
}

function clipPlane(s: Script, ...data: number[]): void {
  s.callAll([
    ['clipPlane', 'CLIP_PLANE0', { array: 'Float64Array', data }],
    ['enable', 'CLIP_PLANE0'],
  ]);
}

function clipping(): Draft[] {
  return [
    ...clause('clip/view-volume', 'Only the part of a polygon inside the view volume is drawn.', {
      'near-and-far': (s) => {
        clearTo(s, BACK);
        primitive(
          s,
          'QUADS',
          ...box(-1, -1, 1, 1).map(([x, y]): Call => ['vertex3f', x, y, 2 * x]),
        );
        s.expectWindow(polygonOf(box(2, 0, 6, 8), WHITE, BACK));
      },
      sides: (s) => {
        clearTo(s, BACK);
        s.callAll([
          ['viewport', 2, 1, 3, 5],
          ['rectf', -3, -3, 3, 3],
        ]);
        s.expectWindow(polygonOf(box(2, 1, 5, 6), WHITE, BACK));
      },
    }),
    ...clause(
      'clip/planes',
      'A clip plane is fixed in eye coordinates when it is given, and keeps its positive side.',
      (s) => {
        clearTo(s, BACK);
        s.call('translatef', 0.5, 0, 0);
        clipPlane(s, -1, 0, 0, 0);
        s.callAll([['loadIdentity'], COVER]);
        s.expectWindow(polygonOf(box(0, 0, 6, 8), WHITE, BACK));
        s.expectQuery(['getClipPlane', 'CLIP_PLANE0'], [-1, 0, 0, 0.5]);
      },
    ),
    ...clause(
      'clip/culling',
      'Culling drops the polygons that face the chosen way, by their winding in the window.',
      forRows(
        { back: ['BACK', 'CCW'], front: ['FRONT', 'CCW'], clockwise: ['BACK', 'CW'] },
        (s, [face, winding]) => {
          clearTo(s, BACK);
          s.callAll([
            ['cullFace', face],
            ['frontFace', winding],
            ['enable', 'CULL_FACE'],
          ]);
          const [left, right] = [box(0, 0, 4, 8), box(4, 0, 8, 8)];
          primitive(
            s,
            'QUADS',
            ...[...left, ...right.toReversed()].map(([x, y]) => vertexAt(x, y)),
          );
          s.expectWindow(
            polygonOf((face === 'BACK') === (winding === 'CCW') ? left : right, WHITE, BACK),
          );
        },
      ),
    ),
  ];
}

export function transformCases(): Draft[] {
  return [...matrices(), ...rasterPosition(), ...clipping()];
}
