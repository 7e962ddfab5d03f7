import type { Arguments } from '../../../../lib/context/documented-errors';
import type { Page } from '../../pages/page';
import {
  eachOf,
  enabled,
  floats,
  integers,
  invalidEnum,
  invalidValue,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import { ANSWER } from './shared';

const VERTICES =
  'Only a vertex map sends a vertex. The other maps that are on give it their attribute ' +
  'without changing the current one, and `AUTO_NORMAL` gives a surface its normals.';
const MAP_REMARKS =
  'The points are copied. The map is used by `evalCoord`, `evalMesh` and `evalPoint` ' +
  'once `enable` has turned on its target. Each map starts with order 1, over [0, 1].';
const MAP_GETS = ['getMapfv(target, query)', 'isEnabled(target)', ...integers('MAX_EVAL_ORDER')];
const OTHER_UNIT = wrongState(
  'texture-unit',
  'the active texture unit is not `TEXTURE0`',
  [['activeTexture', 'TEXTURE1']],
  [['activeTexture', 'TEXTURE0']],
);
const GRID_GETS = [
  ...floats('MAP1_GRID_DOMAIN', 'MAP2_GRID_DOMAIN'),
  ...integers('MAP1_GRID_SEGMENTS', 'MAP2_GRID_SEGMENTS'),
];

/** An order beyond any limit, and points enough for it. */
const HIGH_ORDER = 257;
const MANY_POINTS = { length: HIGH_ORDER * 3 };

const lowOrHigh = (order: string): Arguments[] => [
  { [order]: 0 },
  { [order]: -1 },
  { [order]: HIGH_ORDER, points: MANY_POINTS },
];

export const evaluatorPages: readonly Page[] = [
  {
    page: 'Map1',
    summary: 'Defines a Bézier curve for an evaluator.',
    remarks: MAP_REMARKS,
    parameters: {
      target: 'What the curve gives: {}.',
      u1: 'The u at the first point.',
      u2: 'The u at the last point.',
      stride: 'Array elements, not bytes, from one point to the next.',
      order: 'The number of points, which is the degree plus 1.',
      points: 'The control points.',
    },
    valid: { target: 'MAP1_VERTEX_3', u2: 1, stride: 3, order: 1 },
    errors: [
      unknownEnum(['target'], { target: 'MAP2_VERTEX_3' }),
      invalidValue('domain', '`u1` equals `u2`', { u1: 1 }),
      invalidValue(
        'stride',
        '`stride` is less than the values in one point',
        { stride: 2 },
        { target: 'MAP1_COLOR_4' },
      ),
      invalidValue('order', '`order` is below 1 or above `MAX_EVAL_ORDER`', ...lowOrHigh('order')),
      OTHER_UNIT,
    ],
    gets: MAP_GETS,
  },
  {
    page: 'Map2',
    summary: 'Defines a Bézier surface for an evaluator.',
    remarks: MAP_REMARKS,
    parameters: {
      target: 'What the surface gives: {}.',
      u1: 'The u at the first points.',
      u2: 'The u at the last points.',
      ustride: 'Array elements, not bytes, from one point to the next along u.',
      uorder: 'The number of points along u.',
      v1: 'The v at the first points.',
      v2: 'The v at the last points.',
      vstride: 'Array elements from one point to the next along v.',
      vorder: 'The number of points along v.',
      points: 'The control points.',
    },
    valid: { target: 'MAP2_VERTEX_3', u2: 1, ustride: 3, uorder: 1, v2: 1, vstride: 3, vorder: 1 },
    errors: [
      unknownEnum(['target'], { target: 'MAP1_VERTEX_3' }),
      invalidValue('domain', '`u1` equals `u2`, or `v1` equals `v2`', { u1: 1 }, { v1: 1 }),
      invalidValue(
        'stride',
        '`ustride` or `vstride` is less than the values in one point',
        { ustride: 2 },
        { vstride: 2 },
      ),
      invalidValue(
        'order',
        '`uorder` or `vorder` is below 1 or above `MAX_EVAL_ORDER`',
        ...lowOrHigh('uorder'),
        ...lowOrHigh('vorder'),
      ),
      OTHER_UNIT,
    ],
    gets: [...MAP_GETS, ...enabled('AUTO_NORMAL')],
  },
  {
    page: 'GetMap',
    summary: 'Reads the control points, order or domain of an evaluator map.',
    remarks:
      '`COEFF` gives the control points without gaps. `ORDER` gives one number for a curve ' +
      'and two for a surface, and `DOMAIN` gives two or four. The integer form rounds.',
    parameters: {
      target: 'The map: any `MAP1_*` target of `map1` or `MAP2_*` target of `map2`.',
      query: 'What to read: {}.',
      v: ANSWER,
    },
    errors: [unknownEnum(['target', 'query'], { target: 'MAP1_GRID_DOMAIN' })],
  },
  {
    page: 'MapGrid',
    commands: ['MapGrid1'],
    summary: 'Defines the evenly spaced grid that `evalMesh` and `evalPoint` walk.',
    remarks: 'The grid starts as one step from 0 to 1. It is separate from that of `mapGrid2`.',
    parameters: {
      un: 'The number of steps.',
      u1: 'The u at grid point 0.',
      u2: 'The u at grid point `un`.',
    },
    valid: { un: 1, u2: 1 },
    errors: [invalidValue('steps', '`un` is 0 or negative', { un: 0 }, { un: -1 })],
    gets: [...floats('MAP1_GRID_DOMAIN'), ...integers('MAP1_GRID_SEGMENTS')],
  },
  {
    page: 'MapGrid',
    commands: ['MapGrid2'],
    summary: 'Defines the evenly spaced grid that `evalMesh` and `evalPoint` walk.',
    remarks:
      'The grid starts as one step from 0 to 1 in each direction. It is separate from that ' +
      'of `mapGrid1`.',
    parameters: {
      un: 'The number of steps along u.',
      u1: 'The u at grid column 0.',
      u2: 'The u at grid column `un`.',
      vn: 'The number of steps along v.',
      v1: 'The v at grid row 0.',
      v2: 'The v at grid row `vn`.',
    },
    valid: { un: 1, u2: 1, vn: 1, v2: 1 },
    errors: [
      invalidValue(
        'steps',
        '`un` or `vn` is 0 or negative',
        ...eachOf(['un', 'vn'], 0),
        ...eachOf(['un', 'vn'], -1),
      ),
    ],
    gets: [...floats('MAP2_GRID_DOMAIN'), ...integers('MAP2_GRID_SEGMENTS')],
  },
  {
    page: 'EvalCoord',
    commands: ['EvalCoord1', 'EvalCoord2'],
    summary: 'Evaluates the enabled maps at a point of their domain.',
    remarks:
      'Call it between `begin` and `end`, in place of `vertex`. The forms with a 1 use ' +
      `the maps of \`map1\`, and those with a 2 the maps of \`map2\`. ${VERTICES}`,
    parameters: {
      u: 'The first coordinate in the domain.',
      v: 'The second coordinate in the domain.',
      'u[]': "u, and then v if the method's name has a 2.",
    },
    gets: ['getMapfv(target, query)', ...enabled('AUTO_NORMAL')],
  },
  {
    page: 'EvalPoint',
    commands: ['EvalPoint1', 'EvalPoint2'],
    summary: 'Evaluates the enabled maps at one point of the grid.',
    remarks:
      'It acts as `evalCoord` at a point of the grid that `mapGrid` set, which may lie ' +
      `beyond the grid's ends. ${VERTICES}`,
    parameters: { i: 'Steps along u.', j: 'Steps along v.' },
    gets: GRID_GETS,
  },
  {
    page: 'EvalMesh',
    commands: ['EvalMesh1', 'EvalMesh2'],
    summary: 'Draws the enabled maps over a range of the grid, as points, lines or polygons.',
    remarks:
      'It makes its own `begin` and `end`, and walks the grid that `mapGrid` set. Both ' +
      `ends of a range are included. ${VERTICES}`,
    parameters: {
      mode: 'What to draw: {}.',
      i1: 'The first step along u.',
      i2: 'The last step along u.',
      j1: 'The first step along v.',
      j2: 'The last step along v.',
    },
    errors: [
      unknownEnum(['mode'], { mode: 'LINES' }),
      {
        ...invalidEnum('fill', '`mode` is `FILL`, which needs a surface', { mode: 'FILL' }),
        only: /1$/,
      },
    ],
    gets: GRID_GETS,
  },
];
