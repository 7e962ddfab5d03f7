import type { Draft } from '../case';
import { type Body, clause, forEach, forRows, INDEX_MODE } from '../clause';
import { floats } from '../inputs';
import { litColor, litIndex, type LitVertex, type Parameters } from '../model/lighting';
import { normalized, rotation, transform } from '../model/matrix';
import type { Script } from '../script';
import { COVER, primitive } from '../shapes';
import { compile, pushed } from './lists';

/** In the middle of pixel (5, 2). */
const POSITION = [0.375, -0.375, -0.5];
const NORMAL = normalized([0.2, 0.3, 1]);
const LAMP = [0.8, 0.5, 1, 1];

const INDEXES = { COLOR_INDEXES: [20, 140, 230] };
const SHINY = { SPECULAR: [0.5, 0.7, 0.3, 1], SHININESS: [6] };
const TINTED = { DIFFUSE: [0.9, 0.5, 0.2, 1], SPECULAR: [0.2, 0.4, 0.9, 1] };

type Lighting = Partial<LitVertex>;

const TERMS: Readonly<Record<string, Lighting>> = {
  ambient: {
    light: { AMBIENT: [0.3, 0.1, 0.5, 1], DIFFUSE: [0, 0, 0, 1], SPECULAR: [0, 0, 0, 1] },
    material: { AMBIENT: [0.5, 0.9, 0.7, 1], EMISSION: [0.1, 0.2, 0, 1] },
    model: { LIGHT_MODEL_AMBIENT: [0.4, 0.3, 0.1, 1] },
  },
  diffuse: {
    light: { ...TINTED, SPECULAR: [0, 0, 0, 1], POSITION: [2, -1, 2, 0] },
    material: { DIFFUSE: [0.7, 0.9, 1, 0.6] },
  },
  specular: { light: { ...TINTED, POSITION: [2, -1, 2, 0] }, material: SHINY },
  'from-behind': { light: { POSITION: [0, -1, 0.1, 0] }, material: SHINY },
  'local-viewer': { light: TINTED, material: SHINY, model: { LIGHT_MODEL_LOCAL_VIEWER: [1] } },
  attenuated: {
    light: {
      ...TINTED,
      POSITION: LAMP,
      CONSTANT_ATTENUATION: [0.5],
      LINEAR_ATTENUATION: [0.3],
      QUADRATIC_ATTENUATION: [0.2],
    },
  },
  'in-spot': { light: { ...TINTED, POSITION: LAMP, SPOT_CUTOFF: [50], SPOT_EXPONENT: [3] } },
  'out-of-spot': { light: { POSITION: LAMP, SPOT_CUTOFF: [20] } },
  clamped: { light: { DIFFUSE: [3, 4, 0.5, 1], SPECULAR: [0.2, 0.2, 0.2, 1] } },
};

function light(s: Script, { light: source = {}, material = {}, model = {} }: Lighting): void {
  s.callAll([
    ['enable', 'LIGHTING'],
    ['enable', 'LIGHT0'],
  ]);
  for (const [name, values] of Object.entries(source))
    s.call('lightfv', 'LIGHT0', name, floats(...values));
  for (const [name, values] of Object.entries(material))
    s.call('materialfv', 'FRONT', name, floats(...values));
  for (const [name, values] of Object.entries(model))
    s.call('lightModelfv', name, floats(...values));
}

function expectLitPoint(s: Script, lighting: Lighting, normal = NORMAL, position = POSITION): void {
  primitive(s, 'POINTS', ['normal3f', ...normal], ['vertex3f', ...position]);
  const vertex = { position: POSITION, normal: NORMAL, ...lighting };
  const { holdsIndices } = s.model.surface;
  const value = holdsIndices ? [litIndex(vertex)] : litColor(vertex);
  s.expectWindow((x, y) => (x === 5 && y === 2 ? value : undefined), holdsIndices ? 1 : 2);
}

function lit(lighting: Lighting): Body {
  return (s) => {
    light(s, lighting);
    expectLitPoint(s, lighting);
  };
}

/** Lights the back of a polygon that covers the window, and returns one of its vertices. */
function lightTheBack(s: Script, name: string, values: readonly number[]): LitVertex {
  light(s, { light: TINTED, model: { LIGHT_MODEL_TWO_SIDE: [1] } });
  s.call('materialfv', 'BACK', name, floats(...values));
  s.callAll([['frontFace', 'CW'], ['normal3f', 0, 0.6, -0.8], COVER]);
  return {
    position: POSITION,
    normal: [0, -0.6, 0.8],
    light: TINTED,
    material: { [name]: values },
  };
}

export function lightingCases(): Draft[] {
  return [
    ...clause(
      'lighting/equation',
      'A lit colour is the clamped sum of the emitted, ambient, diffuse and specular terms.',
      forRows({ initial: {}, ...TERMS }, (s, lighting) => lit(lighting)(s)),
    ),
    ...clause(
      'lighting/eye-coordinates',
      "A light's position is transformed when it is given; normals follow the inverse transpose.",
      {
        light: (s) => {
          s.call('rotatef', 60, 0, 1, 0);
          light(s, { light: { POSITION: [0, 0, 1, 0] } });
          s.call('loadIdentity');
          expectLitPoint(s, {
            light: { POSITION: transform(rotation(60, 0, 1, 0), [0, 0, 1, 0]) },
          });
        },
        ...forEach(['normal', 'normalize'], (s, name) => {
          light(s, {});
          s.call('scalef', 0.5, 1, 2);
          if (name === 'normalize') s.call('enable', 'NORMALIZE');
          const normal = [2 * NORMAL[0], NORMAL[1], NORMAL[2] / 2];
          expectLitPoint(
            s,
            { normal: name === 'normalize' ? normalized(normal) : normal },
            NORMAL,
            [0.75, -0.375, -0.25],
          );
        }),
      },
    ),
    ...clause(
      'lighting/color-material',
      'With COLOR_MATERIAL, the chosen material colours follow the current colour.',
      (s) => {
        const color = [0.9, 0.3, 0.5, 0.4];
        light(s, {});
        s.callAll([
          ['enable', 'COLOR_MATERIAL'],
          ['color4f', ...color],
        ]);
        expectLitPoint(s, { material: { AMBIENT: color, DIFFUSE: color } });
      },
    ),
    ...clause(
      'lighting/two-sided',
      'With two-sided lighting, a back face takes the back material and the reversed normal.',
      (s) => {
        const color = litColor(lightTheBack(s, 'DIFFUSE', [0.3, 0.9, 0.6, 0.8]));
        s.expectWindow(() => color, 2);
      },
    ),
    ...clause('lighting/raster-color', 'The raster colour is lit as a vertex is.', (s) => {
      light(s, TERMS.specular);
      s.callAll([
        ['normal3f', ...NORMAL],
        ['rasterPos3f', ...POSITION],
      ]);
      s.expectQuery(
        ['getFloatv', 'CURRENT_RASTER_COLOR'],
        litColor({ position: POSITION, normal: NORMAL, ...TERMS.specular }),
        2 / 255,
      );
    }),
  ];
}

function withIndexes(lighting: Lighting): Lighting {
  const material: Parameters = { ...lighting.material, ...INDEXES };
  return { ...lighting, material };
}

export function indexLightingCases(): Draft[] {
  return clause(
    'index/lighting',
    "A lit index lies between the material's three COLOR_INDEXES, by the diffuse and specular light.",
    {
      ...forRows(TERMS, (s, lighting) => lit(withIndexes(lighting))(s)),
      'two-sided': (s) => {
        const index = litIndex(lightTheBack(s, 'COLOR_INDEXES', [100, 180, 250]));
        s.expectWindow(() => [index]);
      },
      'raster-index': (s) => {
        const lighting = withIndexes(TERMS.specular);
        light(s, lighting);
        s.callAll([
          ['normal3f', ...NORMAL],
          ['rasterPos3f', ...POSITION],
        ]);
        s.expectQuery(
          ['getFloatv', 'CURRENT_RASTER_INDEX'],
          [litIndex({ position: POSITION, normal: NORMAL, ...lighting })],
          1,
        );
      },
      'not-color-material': (s) => {
        s.callAll([
          ['enable', 'COLOR_MATERIAL'],
          ['color4f', 0, 0, 0, 0],
          ['indexi', 3],
        ]);
        lit(withIndexes(TERMS.diffuse))(s);
      },
      'two-lights': (s) => {
        light(
          s,
          withIndexes({ light: { DIFFUSE: [0.3, 0.3, 0.3, 1], SPECULAR: [0.1, 0.1, 0.1, 1] } }),
        );
        s.callAll([
          ['lightfv', 'LIGHT5', 'DIFFUSE', floats(0.4, 0.4, 0.4, 1)],
          ['lightfv', 'LIGHT5', 'SPECULAR', floats(0.2, 0.2, 0.2, 1)],
          ['enable', 'LIGHT5'],
        ]);
        expectLitPoint(
          s,
          withIndexes({ light: { DIFFUSE: [0.7, 0.7, 0.7, 1], SPECULAR: [0.3, 0.3, 0.3, 1] } }),
        );
      },
      'material-in-begin': (s) => {
        light(s, TERMS.specular);
        primitive(
          s,
          'POINTS',
          ['materialfv', 'FRONT', 'COLOR_INDEXES', floats(...INDEXES.COLOR_INDEXES)],
          ['normal3f', ...NORMAL],
          ['vertex3f', ...POSITION],
        );
        const index = litIndex({
          position: POSITION,
          normal: NORMAL,
          ...withIndexes(TERMS.specular),
        });
        s.expectWindow((x, y) => (x === 5 && y === 2 ? [index] : undefined));
      },
      'pushed-and-listed': (s) => {
        const lighting = withIndexes(TERMS.specular);
        compile(s, 1, () => light(s, lighting));
        s.call('callList', 1);
        pushed(s, 'LIGHTING_BIT', [
          ['materialfv', 'FRONT', 'COLOR_INDEXES', floats(1, 2, 3)],
          ['lightfv', 'LIGHT0', 'DIFFUSE', floats(0, 0, 0, 0)],
          COVER,
          ['disable', 'LIGHTING'],
        ]);
        expectLitPoint(s, lighting);
      },
      queries: (s) => {
        s.expectQuery(['getMaterialfv', 'FRONT', 'COLOR_INDEXES'], [0, 1, 1]);
        light(s, withIndexes(TERMS.diffuse));
        s.call(...COVER);
        s.expectQuery(['getMaterialfv', 'FRONT', 'COLOR_INDEXES'], INDEXES.COLOR_INDEXES);
        s.expectQuery(['getMaterialfv', 'FRONT', 'DIFFUSE'], [0.7, 0.9, 1, 0.6]);
        s.expectQuery(['getLightfv', 'LIGHT0', 'DIFFUSE'], TINTED.DIFFUSE);
      },
    },
    INDEX_MODE,
  );
}
