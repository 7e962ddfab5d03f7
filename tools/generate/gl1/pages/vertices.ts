import type { Page } from '../../pages/page';
import {
  booleans,
  enabled,
  floats,
  integers,
  lines,
  paragraphs,
  unknownEnum,
  unprepared,
} from '../../pages/phrases';
import { RASTER_GETS, RGB, RGBA, TEXTURE_UNIT } from './shared';

const POSITION = {
  x: 'The x, in object coordinates.',
  y: 'The y, in object coordinates.',
  z: 'The z, in object coordinates.',
  w: 'The divisor of the other three.',
  v: "x, y, z and w, or as many of them as the method's name says.",
};
const RASTER_STATE = [
  ...RASTER_GETS,
  ...floats(
    'CURRENT_RASTER_DISTANCE',
    'CURRENT_RASTER_COLOR',
    'CURRENT_RASTER_INDEX',
    'CURRENT_RASTER_TEXTURE_COORDS',
  ),
];
const ANYWHERE = 'It may be called inside or outside `begin` and `end`.';
const NORMALIZED =
  "An integer form maps its type's range to [0, 1], or to [-1, 1] if the type is signed.";
const TEXTURE_COORDINATES = {
  s: 'The first coordinate.',
  t: 'The second coordinate.',
  r: 'The third coordinate.',
  q: 'The divisor of the other three.',
  v: "s, t, r and q, or as many of them as the method's name says.",
};
const TEXTURE_DEFAULTS =
  'A missing t or r is 0, and a missing q is 1. The coordinates start as (0, 0, 0, 1).';

export const vertexPages: readonly Page[] = [
  {
    page: 'Begin',
    summary: 'Starts a run of vertices that form primitives of one kind.',
    remarks: paragraphs(
      'Until `end`, only these may be called: `vertex`, `color`, `secondaryColor`, `index`, ' +
        '`normal`, `texCoord`, `multiTexCoord`, `fogCoord`, `edgeFlag`, `material`, ' +
        '`arrayElement`, `evalCoord`, `evalPoint`, `callList` and `callLists`. Even `getError` ' +
        'must wait.',
      'Vertices that do not complete a primitive are dropped without an error. Quads and ' +
        'polygons must be convex.',
    ),
    parameters: { mode: 'What the vertices form: {}.' },
    errors: [unknownEnum(['mode'])],
    cleanup: [['end']],
    example: lines(
      'gl.begin(gl.TRIANGLES);',
      'gl.vertex2f(-1, -1);',
      'gl.vertex2f(1, -1);',
      'gl.vertex2f(0, 1);',
      'gl.end();',
    ),
  },
  {
    page: 'Begin',
    commands: ['End'],
    summary: 'Ends the run of vertices that `begin` started.',
    remarks:
      'A `LINE_LOOP` or `POLYGON` is closed here. Vertices left over from an unfinished ' +
      'primitive are dropped.',
    errors: [unprepared('no-begin', 'no `begin` is open')],
    setup: [['begin', 'POINTS']],
  },
  {
    page: 'Vertex',
    summary: 'Sends a vertex with the current colour, normal and other attributes.',
    remarks:
      'Set the attributes first, as the vertex takes them at this call. A missing z is 0 and ' +
      'a missing w is 1. Outside `begin` and `end` the effect is undefined, and no error is ' +
      'raised.',
    parameters: POSITION,
  },
  {
    page: 'Color',
    summary: 'Sets the colour that following vertices take.',
    remarks:
      'The colour starts as opaque white. The forms with three components set alpha to 1. ' +
      `${NORMALIZED} So 1 is almost black to \`color3i\`. Values are clamped only after ` +
      `lighting, which ignores this colour unless \`COLOR_MATERIAL\` is on. ${ANYWHERE}`,
    parameters: { ...RGBA, v: "Red, green and blue, and then alpha if the method's name has a 4." },
    gets: floats('CURRENT_COLOR'),
  },
  {
    page: 'SecondaryColor',
    summary: 'Sets the colour that is added to following vertices after texturing.',
    remarks:
      'It starts as black, and counts while `COLOR_SUM` is on and lighting is off; ' +
      `lighting computes its own. ${NORMALIZED} ${ANYWHERE}`,
    parameters: { ...RGB, v: 'Red, green and blue.' },
    gets: [...floats('CURRENT_SECONDARY_COLOR'), ...enabled('COLOR_SUM')],
  },
  {
    page: 'Index',
    summary: 'Sets the colour index that following vertices take.',
    remarks:
      'The index starts as 1, and shows only in an index context. It is kept as a float, and ' +
      'integers are not scaled. Bits that the buffer lacks are dropped when a fragment is ' +
      `written. ${ANYWHERE}`,
    parameters: { c: 'The index.', 'c[]': 'An array that holds the index.' },
    gets: floats('CURRENT_INDEX'),
  },
  {
    page: 'Normal',
    summary: 'Sets the normal that following vertices take.',
    remarks:
      'The normal starts as (0, 0, 1). Lighting expects unit length after the modelview ' +
      'matrix: turn on `NORMALIZE`, or `RESCALE_NORMAL` for unit normals under a uniform ' +
      `scale. An integer form maps its type's range to [-1, 1]. ${ANYWHERE}`,
    parameters: {
      nx: 'The x component.',
      ny: 'The y component.',
      nz: 'The z component.',
      v: 'The x, y and z components.',
    },
    gets: [...floats('CURRENT_NORMAL'), ...enabled('NORMALIZE', 'RESCALE_NORMAL')],
  },
  {
    page: 'TexCoord',
    summary: 'Sets the coordinates that following vertices take for the first texture unit.',
    remarks:
      `${TEXTURE_DEFAULTS} \`activeTexture\` has no say here: other units need ` +
      `\`multiTexCoord\`. ${ANYWHERE}`,
    parameters: TEXTURE_COORDINATES,
    gets: floats('CURRENT_TEXTURE_COORDS'),
  },
  {
    page: 'MultiTexCoord',
    summary: 'Sets the coordinates that following vertices take for one texture unit.',
    remarks:
      `${TEXTURE_DEFAULTS} GL defines neither an effect nor an error for a unit that does ` +
      `not exist. The get answers for the unit that \`activeTexture\` chose. ${ANYWHERE}`,
    parameters: { target: TEXTURE_UNIT, ...TEXTURE_COORDINATES },
    gets: [...floats('CURRENT_TEXTURE_COORDS'), ...integers('MAX_TEXTURE_UNITS')],
  },
  {
    page: 'FogCoord',
    summary: 'Sets the fog distance that following vertices take.',
    remarks:
      'It starts as 0. Fog uses it in place of the distance from the eye while ' +
      `\`FOG_COORD_SRC\` is \`FOG_COORD\`. No matrix transforms it. ${ANYWHERE}`,
    parameters: { coord: 'The distance.', 'coord[]': 'An array that holds the distance.' },
    gets: floats('CURRENT_FOG_COORD'),
  },
  {
    page: 'EdgeFlag',
    summary: 'Marks the polygon edges that start at following vertices as outline or interior.',
    remarks:
      'The flag starts as true. It matters while `polygonMode` is `LINE` or `POINT`, ' +
      'which draw only the outline edges or their first vertices. Strips and fans ignore it. ' +
      `${ANYWHERE}`,
    parameters: {
      flag: 'True for an outline edge.',
      'flag[]': 'An array that holds the flag: true for an outline edge.',
    },
    gets: booleans('EDGE_FLAG'),
  },
  {
    page: 'Rect',
    summary: 'Draws a rectangle in the plane z = 0 from two opposite corners.',
    remarks:
      'It acts as a `POLYGON` through (x1, y1), (x2, y1), (x2, y2) and (x1, y2), with its ' +
      'own `begin` and `end`. That order is anticlockwise if the second corner lies above ' +
      'and to the right of the first.',
    parameters: {
      x1: 'The x of the first corner.',
      y1: 'The y of the first corner.',
      x2: 'The x of the opposite corner.',
      y2: 'The y of the opposite corner.',
      v1: 'The x and y of the first corner.',
      v2: 'The x and y of the opposite corner.',
    },
  },
  {
    page: 'RasterPos',
    summary: 'Places the raster position by transforming a point as a vertex.',
    remarks: paragraphs(
      'The point is transformed, lit and given texture coordinates, and the results are kept ' +
        'for `drawPixels`, `copyPixels` and `bitmap`. So set the colour before this call. A ' +
        'missing z is 0 and a missing w is 1.',
      'If the point is clipped, the position becomes invalid and those commands draw ' +
        'nothing; `windowPos` avoids that. It starts valid, at the lower left corner of the ' +
        'window.',
    ),
    parameters: POSITION,
    valid: { w: 1 },
    gets: RASTER_STATE,
  },
  {
    page: 'WindowPos',
    summary: 'Places the raster position directly in window coordinates.',
    remarks:
      'No matrix, viewport, lighting or clipping applies, so the position is always valid, ' +
      'even outside the window. It takes the current colours, index and texture coordinates ' +
      'as they are. A missing z is 0.',
    parameters: {
      x: 'Pixels from the left edge of the window.',
      y: 'Pixels from the bottom edge of the window.',
      z: 'The depth, which is clamped to [0, 1] and then mapped by `depthRange`.',
      v: "x and y, and then z if the method's name has a 3.",
    },
    gets: RASTER_STATE,
  },
];
