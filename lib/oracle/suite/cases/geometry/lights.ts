import { membersOf } from '../../../program/enums';
import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { floats, integers } from '../../inputs';
import { litColor, type Parameters } from '../../model/lighting';
import { normalized } from '../../model/matrix';
import { clamp, type Group } from '../../model/picture';
import { solidTexture } from '../../operations';
import type { Script } from '../../script';
import { box, column, COVER, primitive, toDevice, vertexAt } from '../../shapes';
import { asInteger } from '../state/topic';

const NORMAL = normalized([0.2, 0.3, 1]);
const BLACK = [0, 0, 0, 1];
const GLOSSY = { SPECULAR: [0.5, 0.7, 0.3, 1], SHININESS: [6] };

/** Far away, so that it lights every vertex alike. */
const SUN = {
  AMBIENT: [0.3, 0.1, 0.5, 1],
  DIFFUSE: [0.5, 0.4, 0.2, 1],
  SPECULAR: [0.2, 0.4, 0.9, 1],
  POSITION: [1, -1, 3, 0],
};

function set(s: Script, command: Call, parameters: Parameters): void {
  for (const [name, values] of Object.entries(parameters))
    s.call(...([...command, name, floats(...values)] as Call));
}

function start(s: Script, name = 'LIGHT0', light: Parameters = SUN): void {
  set(s, ['lightfv', name], light);
  s.callAll([
    ['enable', 'LIGHTING'],
    ['enable', name],
    ['normal3f', ...NORMAL],
  ]);
}

function sunlit(material: Parameters = {}, normal: Group = NORMAL, light: Parameters = SUN): Group {
  return litColor({ position: [0, 0, 0], normal, light, material });
}

const DARK = { AMBIENT: BLACK, DIFFUSE: BLACK, SPECULAR: BLACK };

function lights(): Draft[] {
  return [
    ...clause(
      'lighting/each-light',
      'Each of the eight lights shines by its own parameters, while it is enabled.',
      forEach(membersOf('LightName'), (s, name) => {
        const spot = {
          ...SUN,
          POSITION: [0.8, 0.5, 1, 1],
          SPOT_CUTOFF: [70],
          SPOT_EXPONENT: [1],
          SPOT_DIRECTION: normalized([-0.2, -0.1, -1]),
          LINEAR_ATTENUATION: [0.2],
        };
        start(s, name, spot);
        set(s, ['materialfv', 'FRONT'], GLOSSY);
        primitive(s, 'POINTS', vertexAt(4.5, 2.5));
        s.call('disable', name);
        s.call(...column(0));
        const lit = litColor({
          position: [0.125, -0.375, 0],
          normal: NORMAL,
          light: spot,
          material: GLOSSY,
        });
        s.expectWindow(
          (x, y) => (x === 0 ? sunlit({}, NORMAL, DARK) : x === 4 && y === 2 ? lit : undefined),
          2,
        );
      }),
    ),
    ...clause('lighting/all-lights', 'The light of all enabled lights adds up.', (s) => {
      const shares = membersOf('LightName').map(() => s.inputs.fractions(3, 0.04, 0.2));
      for (const [at, name] of membersOf('LightName').entries())
        start(s, name, { DIFFUSE: [...shares[at], 1] });
      s.call(...COVER);
      const DIFFUSE = [0, 1, 2].map((channel) =>
        shares.reduce((sum, share) => sum + share[channel], 0),
      );
      s.expectWindow(() => sunlit({}, NORMAL, { DIFFUSE }), 2);
    }),
    ...clause(
      'lighting/eye-parameters',
      "A light's position and direction are kept in eye coordinates.",
      (s) => {
        s.callAll([
          ['translatef', 1, 2, 3],
          ['rotatef', 90, 0, 0, 1],
        ]);
        set(s, ['lightfv', 'LIGHT7'], { POSITION: [1, 2, 1, 1], SPOT_DIRECTION: [1, 2, 1] });
        s.expectQuery(['getLightfv', 'LIGHT7', 'POSITION'], [-1, 3, 4, 1]);
        s.expectQuery(['getLightfv', 'LIGHT7', 'SPOT_DIRECTION'], [-2, 1, 1]);
      },
    ),
    ...clause(
      'lighting/rescale',
      'RESCALE_NORMAL undoes a uniform scale of the model-view matrix.',
      (s) => {
        start(s);
        s.callAll([
          ['scalef', 2, 2, 2],
          ['enable', 'RESCALE_NORMAL'],
          ['rectf', -0.5, -0.5, -0.375, 0.5],
        ]);
        s.callAll([
          ['disable', 'RESCALE_NORMAL'],
          ['rectf', -0.375, -0.5, -0.25, 0.5],
        ]);
        expectColumns(
          s,
          [
            sunlit(),
            sunlit(
              {},
              NORMAL.map((value) => value / 2),
            ),
          ],
          2,
        );
      },
    ),
    ...clause(
      'lighting/separate-specular',
      'With SEPARATE_SPECULAR_COLOR the highlight is added after texturing.',
      forEach(['SINGLE_COLOR', 'SEPARATE_SPECULAR_COLOR'], (s, control) => {
        start(s);
        set(s, ['materialfv', 'FRONT'], GLOSSY);
        s.callAll([
          ...solidTexture([51, 51, 51, 255]),
          ['lightModeli', 'LIGHT_MODEL_COLOR_CONTROL', control],
          COVER,
        ]);
        const [whole, matt] = [sunlit(GLOSSY), sunlit()];
        const late = (at: number): number =>
          control === 'SINGLE_COLOR' ? 0 : whole[at] - matt[at];
        s.expectWindow(
          () =>
            whole.map((value, at) => (at < 3 ? clamp(0.2 * (value - late(at)) + late(at)) : value)),
          2,
        );
      }),
    ),
  ];
}

const TINT = [0.4, 0.3, 0.1, 0.6];

/** Draws a front face in the first column and a back face in the second, and expects their colours. */
function expectSides(s: Script, face: string, material: Parameters, base: Parameters = {}): void {
  const [left, right] = [box(0, 0, 1, 8), box(1, 0, 2, 8).toReversed()];
  primitive(s, 'QUADS', ['normal3f', ...NORMAL], ...left.map(([x, y]) => vertexAt(x, y)));
  primitive(
    s,
    'QUADS',
    ['normal3f', ...NORMAL.map((value) => -value)],
    ...right.map(([x, y]) => vertexAt(x, y)),
  );
  expectColumns(
    s,
    ['FRONT', 'BACK'].map((side) => sunlit({ ...base, ...(face.includes(side) && material) })),
    2,
  );
}

const tinted = (mode: string): Parameters =>
  Object.fromEntries(mode.split('_AND_').map((name) => [name, TINT]));

function materials(): Draft[] {
  const pairs = Object.fromEntries(
    membersOf('Face').flatMap((face) =>
      membersOf('ColorMaterialMode').map((mode) => [`${face}-${mode}`, [face, mode]]),
    ),
  );
  const startTwoSided = (s: Script): void => {
    start(s);
    s.call('lightModeli', 'LIGHT_MODEL_TWO_SIDE', 1);
  };
  return [
    ...clause(
      'lighting/tracked-array',
      'A side may follow a colour array, under any number of lights.',
      forEach(membersOf('Face'), (s, face) => {
        const half = (values: Group): Group => values.map((value) => value / 2);
        for (const name of ['LIGHT0', 'LIGHT1'])
          start(s, name, { ...SUN, AMBIENT: half(SUN.AMBIENT), DIFFUSE: half(SUN.DIFFUSE) });
        const corners = [...box(0, 0, 1, 8), ...box(1, 0, 2, 8).toReversed()];
        s.callAll([
          ['lightModeli', 'LIGHT_MODEL_TWO_SIDE', 1],
          ['colorMaterial', face, 'AMBIENT_AND_DIFFUSE'],
          ['enable', 'COLOR_MATERIAL'],
          ['vertexPointer', 2, 'FLOAT', 0, floats(...corners.flat().map((one) => toDevice(one)))],
          [
            'normalPointer',
            'FLOAT',
            0,
            floats(...corners.flatMap((_, at) => NORMAL.map((one) => (at < 4 ? one : -one)))),
          ],
          ['colorPointer', 4, 'FLOAT', 0, floats(...corners.flatMap(() => TINT))],
          ...['VERTEX', 'NORMAL', 'COLOR'].map((array): Call => [
            'enableClientState',
            `${array}_ARRAY`,
          ]),
        ]);
        // The second draw shows that the first left the materials as they were.
        for (const draw of [0, 1]) s.call('drawArrays', 'QUADS', 0, 8 - 4 * draw);
        expectColumns(
          s,
          ['FRONT', 'BACK'].map((side) =>
            sunlit(face.includes(side) ? tinted('AMBIENT_AND_DIFFUSE') : {}),
          ),
          2,
        );
      }),
    ),
    ...clause(
      'lighting/materials',
      'A material colour goes to the sides that are named, and to no other.',
      {
        ...forRows(pairs, (s, [face, mode]) => {
          startTwoSided(s);
          s.call('materialfv', face, mode, floats(...TINT));
          expectSides(s, face, tinted(mode));
        }),
        ...forEach(['materialf', 'materiali', 'materialiv'], (s, command) => {
          startTwoSided(s);
          set(s, ['materialfv', 'FRONT_AND_BACK'], { SPECULAR: GLOSSY.SPECULAR });
          const isVector = command.endsWith('v');
          const colors = isVector ? tinted('AMBIENT_AND_DIFFUSE') : {};
          if (isVector)
            s.call(
              command,
              'FRONT_AND_BACK',
              'AMBIENT_AND_DIFFUSE',
              integers(...TINT.map(asInteger)),
            );
          s.call(command, 'FRONT_AND_BACK', 'SHININESS', isVector ? integers(9) : 9);
          expectSides(
            s,
            'FRONT_AND_BACK',
            { SHININESS: [9], ...colors },
            { SPECULAR: GLOSSY.SPECULAR },
          );
        }),
        ...forEach(
          ['FRONT', 'BACK', 'FRONT_AND_BACK'].map((face) => `${face}-in-a-strip`),
          (s, name) => {
            const face = name.split('-')[0];
            startTwoSided(s);
            s.call('materialfv', 'BACK', 'AMBIENT', floats(...GLOSSY.SPECULAR));
            const changes: Call[] = [
              ['materialfv', face, 'DIFFUSE', floats(...TINT)],
              ['materialfv', face, 'AMBIENT', floats(...TINT)],
            ];
            const strip = (x: number, rows: Group, normal: Group): void =>
              primitive(
                s,
                'TRIANGLE_STRIP',
                ['normal3f', ...normal],
                ...changes,
                ...[x, x + 1].flatMap((one) => rows.map((y) => vertexAt(one, y))),
              );
            strip(0, [8, 0], NORMAL);
            strip(
              1,
              [0, 8],
              NORMAL.map((value) => -value),
            );
            const kept: Parameters[] = [{}, { AMBIENT: GLOSSY.SPECULAR }];
            expectColumns(
              s,
              ['FRONT', 'BACK'].map((side, at) =>
                sunlit(face.includes(side) ? tinted('AMBIENT_AND_DIFFUSE') : kept[at]),
              ),
              2,
            );
          },
        ),
        'one-sided': (s) => {
          start(s);
          s.callAll([
            ['materialfv', 'BACK', 'EMISSION', floats(...TINT)],
            ['frontFace', 'CW'],
            COVER,
          ]);
          s.expectWindow(() => sunlit(), 2);
        },
        'in-a-primitive': (s) => {
          start(s);
          const corners = (x: number): Call[] =>
            box(x, 0, x + 1, 8).map((corner) => vertexAt(corner[0], corner[1]));
          primitive(
            s,
            'QUADS',
            ...corners(0),
            ['materialfv', 'FRONT', 'DIFFUSE', floats(...TINT)],
            ...corners(1),
          );
          expectColumns(s, [sunlit(), sunlit(tinted('DIFFUSE'))], 2);
        },
      },
    ),
    ...clause(
      'lighting/tracking',
      'colorMaterial says which colours of which sides follow the current one; they keep it after.',
      forRows(pairs, (s, [face, mode]) => {
        startTwoSided(s);
        s.callAll([
          ['colorMaterial', face, mode],
          ['enable', 'COLOR_MATERIAL'],
          ['color4f', ...TINT],
        ]);
        expectSides(s, face, tinted(mode));
        s.callAll([
          ['disable', 'COLOR_MATERIAL'],
          ['color4f', 1, 1, 1, 1],
        ]);
        expectSides(s, face, tinted(mode));
      }),
    ),
  ];
}

export function lightCases(): Draft[] {
  return [...lights(), ...materials()];
}
