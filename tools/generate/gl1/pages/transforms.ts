import type { Step } from '../../../../lib/context/documented-errors';
import type { Page } from '../../pages/page';
import {
  eachOf,
  floats,
  integers,
  invalidValue,
  negative,
  overflow,
  underflow,
  unknownEnum,
} from '../../pages/phrases';
import { SOURCE_RECTANGLE } from './shared';

const MATRICES = floats('MODELVIEW_MATRIX', 'PROJECTION_MATRIX', 'TEXTURE_MATRIX', 'COLOR_MATRIX');
const MATRIX_GETS = [...integers('MATRIX_MODE'), ...MATRICES];
const STACK_GETS = integers(
  'MATRIX_MODE',
  'MODELVIEW_STACK_DEPTH',
  'PROJECTION_STACK_DEPTH',
  'TEXTURE_STACK_DEPTH',
  'COLOR_MATRIX_STACK_DEPTH',
);
const ORDER =
  'The new matrix goes on the right, so it acts on vertices before those that were given ' +
  'earlier.';
const BY_COLUMNS = {
  m: 'The 16 elements, column after column: a translation is at 12, 13 and 14.',
};
const BY_ROWS = { m: 'The 16 elements, row after row: a translation is at 3, 7 and 11.' };
const STACKS = ['PROJECTION', 'TEXTURE', 'MODELVIEW'].map((mode): Step[] => [['matrixMode', mode]]);
const BOX = { left: -1, right: 1, bottom: -1, top: 1, zNear: 1, zFar: 2 };
const FLAT_BOX = invalidValue(
  'flat',
  '`left` equals `right`, `bottom` equals `top`, or `zNear` equals `zFar`',
  { left: 1 },
  { bottom: 1 },
  { zFar: 1 },
);
const PLANE = 'The plane: {}.';
const UNKNOWN_PLANE = unknownEnum(['plane'], { plane: 0 }, { plane: 0x3000 + 0xfff });

export const transformPages: readonly Page[] = [
  {
    page: 'MatrixMode',
    summary: 'Chooses the matrix stack that later matrix commands affect.',
    remarks:
      'It starts as `MODELVIEW`. Each texture unit has its own `TEXTURE` stack, chosen by ' +
      '`activeTexture`. `COLOR` belongs to the imaging subset, and transforms transferred ' +
      'pixels.',
    parameters: { mode: 'The stack: {}.' },
    errors: [unknownEnum(['mode'], { mode: 'MODELVIEW_MATRIX' })],
    gets: integers('MATRIX_MODE'),
  },
  {
    page: 'LoadIdentity',
    summary: 'Resets the current matrix to the identity.',
    remarks:
      'Only the top of the stack that `matrixMode` chose changes. Every matrix starts as the ' +
      'identity.',
    gets: MATRIX_GETS,
  },
  {
    page: 'LoadMatrix',
    summary: 'Replaces the current matrix with one given column by column.',
    remarks:
      'Only the top of the stack that `matrixMode` chose changes. GL may keep the elements ' +
      'in single precision.',
    parameters: BY_COLUMNS,
    gets: MATRIX_GETS,
  },
  {
    page: 'LoadTransposeMatrix',
    summary: 'Replaces the current matrix with one given row by row.',
    remarks:
      'It acts as `loadMatrix` does, but takes the elements in the order in which a matrix ' +
      'is written on paper.',
    parameters: BY_ROWS,
    gets: [...MATRIX_GETS, ...floats('TRANSPOSE_*_MATRIX')],
  },
  {
    page: 'MultMatrix',
    summary: 'Multiplies the current matrix by one given column by column.',
    remarks: ORDER,
    parameters: BY_COLUMNS,
    gets: MATRIX_GETS,
  },
  {
    page: 'MultTransposeMatrix',
    summary: 'Multiplies the current matrix by one given row by row.',
    remarks: ORDER,
    parameters: BY_ROWS,
    gets: [...MATRIX_GETS, ...floats('TRANSPOSE_*_MATRIX')],
  },
  {
    page: 'Translate',
    summary: 'Multiplies the current matrix by a translation.',
    remarks: ORDER,
    parameters: { x: 'The shift along x.', y: 'The shift along y.', z: 'The shift along z.' },
    gets: MATRIX_GETS,
  },
  {
    page: 'Rotate',
    summary: 'Multiplies the current matrix by a rotation about an axis, in degrees.',
    remarks: `The axis runs through the origin, and need not have unit length. ${ORDER}`,
    parameters: {
      angle: 'Degrees, anticlockwise when the axis points at the viewer.',
      x: 'The x of the axis.',
      y: 'The y of the axis.',
      z: 'The z of the axis.',
    },
    valid: { z: 1 },
    gets: MATRIX_GETS,
  },
  {
    page: 'Scale',
    summary: 'Multiplies the current matrix by a scaling along each axis.',
    remarks:
      'A negative factor mirrors, which reverses the winding of polygons. Scaling the ' +
      'modelview matrix changes the length of normals, so lighting then needs `NORMALIZE`. ' +
      `${ORDER}`,
    parameters: { x: 'The factor along x.', y: 'The factor along y.', z: 'The factor along z.' },
    valid: { x: 1, y: 1, z: 1 },
    gets: MATRIX_GETS,
  },
  {
    page: 'Frustum',
    summary: 'Multiplies the current matrix by a perspective projection.',
    remarks:
      'The eye is at the origin and looks along negative z. The larger `zFar` is against ' +
      '`zNear`, the coarser depths become, so keep `zNear` as large as the scene allows. It ' +
      'is usually called on `PROJECTION`, after `loadIdentity`.',
    parameters: {
      left: "The x of the near plane's left edge.",
      right: "The x of the near plane's right edge.",
      bottom: "The y of the near plane's bottom edge.",
      top: "The y of the near plane's top edge.",
      zNear: 'The distance to the near plane, above 0.',
      zFar: 'The distance to the far plane, above 0.',
    },
    valid: BOX,
    errors: [
      invalidValue(
        'distance',
        '`zNear` or `zFar` is 0 or negative',
        ...eachOf(['zNear', 'zFar'], 0),
        ...eachOf(['zNear', 'zFar'], -1),
      ),
      FLAT_BOX,
    ],
    gets: MATRIX_GETS,
  },
  {
    page: 'Ortho',
    summary: 'Multiplies the current matrix by a parallel projection.',
    remarks:
      'The box that it describes fills the viewport. The eye looks along negative z, so the ' +
      'near plane lies at z equal to minus `zNear`. It is usually called on `PROJECTION`, ' +
      'after `loadIdentity`.',
    parameters: {
      left: 'The x at the left edge.',
      right: 'The x at the right edge.',
      bottom: 'The y at the bottom edge.',
      top: 'The y at the top edge.',
      zNear: 'The distance to the near plane; negative behind the eye.',
      zFar: 'The distance to the far plane; negative behind the eye.',
    },
    valid: BOX,
    errors: [FLAT_BOX],
    gets: MATRIX_GETS,
    example: 'gl.ortho(0, gl.width, 0, gl.height, -1, 1); // One unit for each pixel.',
  },
  {
    page: 'PushMatrix',
    summary: 'Saves a copy of the current matrix on its stack.',
    remarks:
      'The current matrix keeps its value. Each stack starts with one matrix. GL promises ' +
      'room for 32 on the modelview stack, but for only 2 on each of the others.',
    errors: [overflow('popMatrix', STACKS)],
    gets: [
      ...STACK_GETS,
      ...integers(
        'MAX_MODELVIEW_STACK_DEPTH',
        'MAX_PROJECTION_STACK_DEPTH',
        'MAX_TEXTURE_STACK_DEPTH',
        'MAX_COLOR_MATRIX_STACK_DEPTH',
      ),
    ],
  },
  {
    page: 'PushMatrix',
    commands: ['PopMatrix'],
    summary: 'Restores the matrix that the last `pushMatrix` saved on the current stack.',
    remarks: 'It acts on the stack that `matrixMode` chooses now, whichever was pushed last.',
    setup: [['pushMatrix']],
    errors: [
      {
        ...underflow,
        when: 'if the stack holds only one matrix',
        triggers: STACKS.map((before) => ({ before })),
      },
    ],
    gets: STACK_GETS,
  },
  {
    page: 'Viewport',
    summary: 'Sets the window rectangle to which normalised device coordinates map.',
    remarks:
      'It starts as the whole window. A size above `MAX_VIEWPORT_DIMS` is cut down without ' +
      'an error. It does not confine `clear`, pixel rectangles or wide points and lines; ' +
      '`scissor` does.',
    parameters: SOURCE_RECTANGLE,
    valid: { width: 1, height: 1 },
    errors: [negative('width', 'height')],
    gets: integers('VIEWPORT', 'MAX_VIEWPORT_DIMS'),
  },
  {
    page: 'DepthRange',
    summary: 'Sets the window depths to which the near and far planes map.',
    remarks: 'Both are clamped to [0, 1]. The first may be the larger, which reverses depths.',
    parameters: {
      zNear: 'The depth of the near plane, at first 0.',
      zFar: 'The depth of the far plane, at first 1.',
    },
    gets: floats('DEPTH_RANGE'),
  },
  {
    page: 'ClipPlane',
    summary: 'Defines an extra plane that cuts away the geometry behind it.',
    remarks:
      'The plane is taken to eye coordinates by the modelview matrix of this moment, and ' +
      'stays there. It cuts only once `enable` has turned it on. All planes start as four ' +
      'zeros.',
    parameters: {
      plane: PLANE,
      equation: 'a, b, c and d. A point is kept where ax + by + cz + dw is not negative.',
    },
    errors: [UNKNOWN_PLANE],
    gets: ['getClipPlane(plane)', 'isEnabled(plane)', ...integers('MAX_CLIP_PLANES')],
  },
  {
    page: 'GetClipPlane',
    summary: 'Reads the equation of a clip plane, in eye coordinates.',
    remarks:
      'These are the numbers that `clipPlane` got only if the modelview matrix was the ' +
      'identity then.',
    parameters: { plane: PLANE, equation: 'Receives the four coefficients.' },
    errors: [UNKNOWN_PLANE],
  },
];
