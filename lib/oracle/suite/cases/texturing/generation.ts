import type { Call, Draft } from '../../case';
import { clause, forEach } from '../../clause';
import { expectDots } from '../../expect-pixels';
import { floats } from '../../inputs';
import { normalized } from '../../model/matrix';
import type { Group } from '../../model/picture';
import { texCoordProbe } from '../../probes';
import type { Script } from '../../script';
import { primitive, toDevice } from '../../shapes';
import { BACK, clearTo } from '../buffers';

const PROBE = texCoordProbe(2);
const COORDINATES = ['S', 'T', 'R', 'Q'];
const CURRENT = [0.3, -0.2, 0.4, 1];

/** The model-view matrix moves by this, after the eye planes have been given. */
const SHIFT = [0.25, -0.5, -0.25];
const NORMAL = normalized([0.3, -0.4, 0.8]);
const PLANES = [
  [0.4, -0.3, 0.5, 0.2],
  [-0.2, 0.5, 0.3, -0.3],
  [0.6, 0.4, -0.5, 0.3],
  [0.3, 0.2, -0.2, 1.6],
];

/** Window x and y, and eye z. */
const POINTS = [
  [1.5, 1.5, -0.5],
  [6.5, 2.5, -0.9],
  [3.5, 6.5, -0.3],
];

const dot = (one: Group, other: Group): number =>
  one.reduce((sum, value, at) => sum + value * other[at], 0);
const eyeOf = ([x, y, z]: Group): Group => [toDevice(x), toDevice(y), z];
const objectOf = (eye: Group): Group => eye.map((value, at) => value - SHIFT[at]);

function reflected(eye: Group): Group {
  const toVertex = normalized(eye);
  return toVertex.map((value, at) => value - 2 * NORMAL[at] * dot(NORMAL, toVertex));
}

/** Section 2.11.4: what each mode gives a coordinate, and which coordinates it is for. */
const MODES: Readonly<
  Record<string, readonly [(eye: Group, at: number) => number, count: number]>
> = {
  OBJECT_LINEAR: [(eye, at) => dot([...objectOf(eye), 1], PLANES[at]), 4],
  EYE_LINEAR: [(eye, at) => dot([...eye, 1], PLANES[at]), 4],
  SPHERE_MAP: [
    (eye, at) => {
      const ray = reflected(eye);
      return ray[at] / (2 * Math.hypot(ray[0], ray[1], ray[2] + 1)) + 0.5;
    },
    2,
  ],
  NORMAL_MAP: [(_, at) => NORMAL[at], 3],
  REFLECTION_MAP: [(eye, at) => reflected(eye)[at], 3],
};

function generate(s: Script, mode: string, at: number): void {
  s.call('texGeni', COORDINATES[at], 'TEXTURE_GEN_MODE', mode);
  if (mode.endsWith('LINEAR'))
    s.call('texGenfv', COORDINATES[at], mode.replace('LINEAR', 'PLANE'), floats(...PLANES[at]));
  s.call('enable', `TEXTURE_GEN_${COORDINATES[at]}`);
}

function expectPoints(s: Script, coordinatesOf: (eye: Group) => Group): void {
  clearTo(s, BACK);
  primitive(s, 'POINTS', ...POINTS.map((point): Call => ['vertex3f', ...objectOf(eyeOf(point))]));
  const dots = POINTS.map((point) => ({
    x: point[0],
    y: point[1],
    color: PROBE.shows(coordinatesOf(eyeOf(point))),
  }));
  expectDots(s, dots, BACK, PROBE.slack);
}

export function generationCases(): Draft[] {
  return [
    ...Object.entries(MODES).flatMap(([mode, [formula, count]]) =>
      clause(
        `texgen/${mode.toLowerCase().replace('_', '-')}`,
        `While generation is on for a coordinate, ${mode} gives it in place of the current value.`,
        forEach(COORDINATES.slice(0, count), (s, name) => {
          const own = COORDINATES.indexOf(name);
          PROBE.setUp(s);
          generate(s, mode, own);
          s.callAll([
            ['translatef', ...SHIFT],
            ['normal3f', ...NORMAL],
            ['texCoord4f', ...CURRENT],
          ]);
          expectPoints(s, (eye) =>
            CURRENT.map((value, at) => (at === own ? formula(eye, at) : value)),
          );
          s.call('disable', `TEXTURE_GEN_${name}`);
          expectPoints(s, () => CURRENT);
        }),
      ),
    ),
    ...clause(
      'texgen/planes',
      'An eye plane is fixed in eye coordinates when it is given; an object plane is not.',
      (s) => {
        s.call('translatef', ...SHIFT);
        for (const kind of ['EYE', 'OBJECT'])
          s.call('texGenfv', 'T', `${kind}_PLANE`, floats(...PLANES[0]));
        const [a, b, c, d] = PLANES[0];
        s.expectQuery(['getTexGenfv', 'T', 'EYE_PLANE'], [a, b, c, d - dot(SHIFT, PLANES[0])]);
        s.expectQuery(['getTexGenfv', 'T', 'OBJECT_PLANE'], PLANES[0]);
      },
    ),
    ...clause(
      'texgen/raster-position',
      'The raster position takes generated coordinates too.',
      (s) => {
        const eye = eyeOf(POINTS[0]);
        for (const at of [0, 1]) generate(s, 'EYE_LINEAR', at);
        s.call('rasterPos3f', ...eye);
        const generated = [0, 1].map((at) => MODES.EYE_LINEAR[0](eye, at));
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_TEXTURE_COORDS'], [...generated, 0, 1]);
      },
    ),
  ];
}
