/** Formulas that a wrong one agrees with while the matrices are plain and the signs are usual. */
import type { Call, Draft } from '../../case';
import { type Body, clause, forRows } from '../../clause';
import { doubles, floats } from '../../inputs';
import { litColor, type Parameters } from '../../model/lighting';
import {
  IDENTITY,
  type Matrix,
  normalized,
  orthographic,
  perspective,
  product,
  rotation,
  scaling,
  transform,
  translation,
} from '../../model/matrix';
import type { Group } from '../../model/picture';
import { texCoordProbe } from '../../probes';
import type { Script } from '../../script';
import { box, COVER, coverAt, primitive, quad } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';
import { grey } from './changes';

type Made = readonly [command: string, matrixOf: (...values: number[]) => Matrix, values: Group];

const MATRICES: Readonly<Record<string, Made>> = {
  'about-x': ['rotatef', rotation, [37.5, 1, 0, 0]],
  'about-y': ['rotatef', rotation, [-37.5, 0, 1, 0]],
  'about-z': ['rotatef', rotation, [412.5, 0, 0, 1]],
  'about-minus-x': ['rotatef', rotation, [-120, -1, 0, 0]],
  'about-minus-y': ['rotatef', rotation, [200, 0, -2, 0]],
  'about-minus-z': ['rotatef', rotation, [90, 0, 0, -0.5]],
  'ortho-mirrored': ['ortho', orthographic, [5, -3, 6, 2, 4, 1]],
  'ortho-behind': ['ortho', orthographic, [0, 8, 0, 4, -5, -1]],
  'frustum-mirrored': ['frustum', perspective, [3, -1, 2, -3, 6, 2]],
};

const TURN = rotation(40, 1, 2, 0.5);
const SKEW = product(translation(0.5, -0.75, 0.25), product(TURN, scaling(0.5, 1, 2)));
/** The centre of pixel (4, 4), in eye coordinates. */
const SPOT = [0.125, 0.125, 0];
const UP = [0, 0, 1];
const SHINY = { SPECULAR: [0.2, 0.6, 0.4, 1], DIFFUSE: [0.7, 0.3, 0.1, 1], SHININESS: [1] };

interface Lit {
  /** Given under `SKEW` where `inEye` says what becomes of it. */
  readonly light: Parameters;
  readonly inEye?: Parameters;
}

function lightSpot(s: Script, normal: Group, matrix: Matrix, color: Group): void {
  for (const [name, values] of Object.entries(SHINY))
    s.call('materialfv', 'FRONT', name, floats(...values));
  s.callAll([
    ['loadMatrixf', floats(...product(translation(SPOT[0], SPOT[1], 0), matrix))],
    ['enable', 'LIGHTING'],
    ['enable', 'LIGHT0'],
  ]);
  primitive(s, 'POINTS', ['normal3f', ...normal], ['vertex2f', 0, 0]);
  s.expectWindow((x, y) => (x === 4 && y === 4 ? color : undefined), 2);
}

const colorAtSpot = (normal: Group, light: Parameters): Group =>
  litColor({ position: SPOT, normal, light, material: SHINY });

function lit({ light, inEye }: Lit): Body {
  return (s) => {
    for (const [name, values] of Object.entries(light)) {
      s.call('loadMatrixf', floats(...(inEye?.[name] ? SKEW : IDENTITY)));
      s.call('lightfv', 'LIGHT0', name, floats(...values));
    }
    lightSpot(s, UP, IDENTITY, colorAtSpot(UP, { ...light, ...inEye }));
  };
}

// prettier-ignore
const LIGHTS: Readonly<Record<string, Body>> = {
  direction: lit({ light: { POSITION: [1, 0, 0.5, 0] }, inEye: { POSITION: transform(SKEW, [1, 0, 0.5, 0]) } }),
  'spot-direction': lit({
    light: { POSITION: [0, 0, 2, 1], SPOT_CUTOFF: [85], SPOT_EXPONENT: [2], SPOT_DIRECTION: [1, 0.5, -0.5] },
    inEye: { SPOT_DIRECTION: transform(SKEW, [1, 0.5, -0.5, 0]).slice(0, 3) },
  }),
  homogeneous: (s) => {
    s.call('lightfv', 'LIGHT0', 'POSITION', floats(2, 2, 1, 8));
    lightSpot(s, UP, IDENTITY, colorAtSpot(UP, { POSITION: [0.25, 0.25, 0.125, 1] }));
  },
  'not-attenuated': lit({ light: { CONSTANT_ATTENUATION: [2], LINEAR_ATTENUATION: [1], QUADRATIC_ATTENUATION: [1] } }),
  normal: (s) => {
    const inEye = normalized(transform(TURN, [0.3 / 0.5, 0.4, 0.8 / 2, 0]).slice(0, 3));
    s.call('enable', 'NORMALIZE');
    lightSpot(s, [0.3, 0.4, 0.8], product(TURN, scaling(0.5, 1, 2)), colorAtSpot(inEye, {}));
  },
};

/** So narrow a view makes the distance and its approximation, |z|, agree. */
function fogged(projection: Call): Body {
  return (s) => {
    s.callAll([['matrixMode', 'PROJECTION'], projection, ['matrixMode', 'MODELVIEW']]);
    s.callAll([
      ['translatef', 0, 0, -30],
      ['fogi', 'FOG_MODE', 'LINEAR'],
      ['fogf', 'FOG_END', 80],
      ['enable', 'FOG'],
    ]);
    coverAt(s, -20);
    s.expectWindow(() => grey(30 / 80), 2);
  };
}

// prettier-ignore
const EYE_STAGES: Readonly<Record<string, Body>> = {
  'fog-ortho': fogged(['ortho', -1, 1, -1, 1, 0, 100]),
  'fog-frustum': fogged(['frustum', -0.4, 0.4, -0.4, 0.4, 25, 100]),
  'clip-plane': (s) => {
    clearTo(s, BACK);
    s.callAll([['matrixMode', 'PROJECTION'], ['ortho', 0, 8, 0, 8, -1, 1], ['matrixMode', 'MODELVIEW']]);
    s.callAll([['clipPlane', 'CLIP_PLANE0', doubles(1, 0, 0, -3)], ['enable', 'CLIP_PLANE0'], ['rectf', 0, 0, 8, 8]]);
    s.expectWindow((x) => (x < 3 ? BACK : WHITE));
  },
  'generated-normal': (s) => {
    const probe = texCoordProbe(1);
    probe.setUp(s);
    for (const name of ['S', 'T']) s.callAll([['texGeni', name, 'TEXTURE_GEN_MODE', 'NORMAL_MAP'], ['enable', `TEXTURE_GEN_${name}`]]);
    s.callAll([['enable', 'NORMALIZE'], ['normal3f', 0.96, -1.28, 1.2], COVER]);
    s.expectWindow(() => probe.shows([0.48, -0.64]), probe.slack);
  },
};

const mirrored = (mode: string): Call[] => [
  ['matrixMode', mode],
  ['scalef', 1, -1, 1],
  ['enable', 'CULL_FACE'],
];

/** Each makes a quad whose corners are given clockwise the only one to be filled. */
const FACINGS: Readonly<Record<string, Call[]>> = {
  projection: mirrored('PROJECTION'),
  modelview: mirrored('MODELVIEW'),
  'polygon-mode': [
    ['frontFace', 'CW'],
    ['polygonMode', 'BACK', 'POINT'],
  ],
};

function facing(s: Script, calls: readonly Call[]): void {
  clearTo(s, BACK);
  s.callAll(calls);
  quad(s, box(0, 0, 3, 8).toReversed());
  quad(s, box(4.5, 0.5, 7.5, 7.5));
  s.expectWindow((x, y) => (y % 7 === 0 ? undefined : x < 3 ? WHITE : BACK));
}

/** A slope from the eye coordinate `start` on, which meets the near plane at row 2 and ends at 7. */
function throughNearPlane(mode: 'LINES' | 'QUADS', start: number): Body {
  const at = (x: number, z: number): Call => ['vertex3f', x, -0.5 - (7 * (z + 1)) / 6, z];
  return (s) => {
    clearTo(s, BACK);
    s.call('matrixMode', 'PROJECTION');
    s.call('frustum', -1, 1, -1, 1, 1, 10);
    if (mode === 'QUADS') {
      primitive(s, mode, at(-5, start), at(5, start), at(5, -4), at(-5, -4));
      s.expectWindow((_, y) => (y >= 2 && y < 7 ? WHITE : BACK));
      return;
    }
    primitive(s, mode, at(-start / 8, start), at(0.5, -4));
    s.expectWindow((x, y) => (x !== 4 || y === 0 ? BACK : y > 2 && y < 6 ? WHITE : undefined));
  };
}

export function spaceCases(): Draft[] {
  return [
    ...clause(
      'spaces/matrices',
      'The matrix formulas hold for any axis, angle and order of bounds.',
      forRows(MATRICES, (s, [command, matrixOf, values]) => {
        s.call(command, ...values);
        s.expectQuery(['getFloatv', 'MODELVIEW_MATRIX'], matrixOf(...values));
      }),
    ),
    ...clause(
      'spaces/lights',
      'Lights and normals each reach eye coordinates by their own rule, and are lit there.',
      LIGHTS,
    ),
    ...clause(
      'spaces/eye',
      'Fog, clip planes and generated coordinates work on values in eye coordinates.',
      EYE_STAGES,
    ),
    ...clause(
      'spaces/facing',
      'The order of the corners in the window, and frontFace, decide which face is seen.',
      forRows(FACINGS, facing),
    ),
    ...clause('spaces/near-plane', 'The near plane cuts what starts before it or behind the eye.', {
      line: throughNearPlane('LINES', -0.5),
      polygon: throughNearPlane('QUADS', -0.5),
      'line-from-behind': throughNearPlane('LINES', 2),
      'polygon-from-behind': throughNearPlane('QUADS', 2),
    }),
  ];
}
