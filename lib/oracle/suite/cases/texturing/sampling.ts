import type { Call, Draft } from '../../case';
import { type Body, clause, forEach, forRows } from '../../clause';
import { floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import { type Level, type Sampling } from '../../model/sampler';
import { texCoordProbe } from '../../probes';
import type { Script } from '../../script';
import { box, COVER, primitive, toDevice } from '../../shapes';
import { WHITE } from '../transforms';
import { coverMapped, defineLevel, type Mapping, SampledTexture } from './sampled-texture';

const SIZES = { '1d': [4], '2d': [4, 2], '3d': [4, 2, 4] };
const FILTERS = ['NEAREST', 'LINEAR'];
const WRAPS = ['REPEAT', 'CLAMP', 'CLAMP_TO_EDGE', 'CLAMP_TO_BORDER', 'MIRRORED_REPEAT'];
const BORDER_COLOR = [0.9, 0.1, 0.6, 0.3];

/** Less than a texel a pixel, on the sizes above. */
const ENLARGED: Mapping = [
  [0.03, 0.1, 0.013],
  [0.1, 0.011, 0.09],
  [0.93, -0.04, -0.06],
];

/** `scale` texels of a side of 16 to a pixel across, and nothing that changes t. */
const shrunk = (scale: number): Mapping => [
  [0.013, scale / 16, 0],
  [0.31, 0, 0],
  [0.4, 0, 0],
];

function filters(): Draft[] {
  const mipmapFilters = FILTERS.flatMap((within) =>
    FILTERS.map((between) => `${within}_MIPMAP_${between}`),
  );
  const mipmapped = (s: Script, size: readonly number[], MIN_FILTER: string): SampledTexture =>
    new SampledTexture(s, size, { hasMipmaps: true }).set({ MIN_FILTER });
  return [
    ...FILTERS.flatMap((filter) =>
      clause(
        `sampling/${filter.toLowerCase()}`,
        `Where a texture is enlarged or shrunk, ${filter} is used if the filter for that is set to it.`,
        forRows(SIZES, (s, size) => {
          const other = FILTERS[1 - FILTERS.indexOf(filter)];
          const texture = new SampledTexture(s, size).set({
            MAG_FILTER: filter,
            MIN_FILTER: other,
          });
          texture.expect(ENLARGED.slice(0, size.length));
          texture.set({ MAG_FILTER: other, MIN_FILTER: filter });
          texture.expect([[0.03, 0.57, 0.07] as const, ...ENLARGED.slice(1, size.length)]);
        }),
      ),
    ),
    ...clause(
      'sampling/mipmaps',
      'A mipmap filter takes the level, or mixes the two levels, that suit the scale.',
      forEach(mipmapFilters, (s, filter) => {
        const texture = mipmapped(s, [16, 16], filter);
        for (const scale of [0.5, 2, 4, 64]) texture.expect(shrunk(scale).slice(0, 2));
        // The scale is a range here, which stays between two levels.
        const isMixed = filter.endsWith('LINEAR');
        texture.expect([
          [0.013, (isMixed ? 2.5 : 3.1) / 16, 0],
          [0.31, 1 / 16, 0],
        ]);
        texture.expect([
          [0.013, 0, 0],
          [0.31, 0, 4 / 16],
        ]);
      }),
    ),
    ...clause(
      'sampling/mipmap-shapes',
      'A mipmap halves each side until all are 1, in any number of dimensions.',
      forRows({ '1d': [16], oblong: [16, 2], '3d': [16, 2, 4] }, (s, size) => {
        const texture = mipmapped(s, size, 'LINEAR_MIPMAP_NEAREST');
        for (const scale of [2, 8, 16]) texture.expect(shrunk(scale).slice(0, size.length));
      }),
    ),
    ...clause(
      'sampling/detail',
      'The level of detail is biased and clamped, and kept to the chosen levels.',
      {
        ...forRows<Partial<Sampling>>(
          {
            bias: { LOD_BIAS: 1.5 },
            'negative-bias': { LOD_BIAS: -0.75 },
            'min-lod': { MIN_LOD: 2.25 },
            'max-lod': { MAX_LOD: 1.5 },
            'base-level': { BASE_LEVEL: 2 },
            'max-level': { MAX_LEVEL: 1 },
          },
          (s, parameters) => {
            const texture = mipmapped(s, [16, 16], 'LINEAR_MIPMAP_LINEAR').set(parameters);
            for (const scale of [0.5, 2, 8]) texture.expect(shrunk(scale).slice(0, 2));
          },
        ),
        'unit-bias': (s) => {
          const texture = mipmapped(s, [16, 16], 'LINEAR_MIPMAP_LINEAR').biasUnit(1.5);
          texture.expect(shrunk(2).slice(0, 2));
          texture.set({ LOD_BIAS: -0.75 }).expect(shrunk(2).slice(0, 2));
        },
      },
    ),
  ];
}

function wrapping(): Draft[] {
  /** From well below 0 to well above 1 along one axis, and within the texture along the others. */
  const beyond = (axis: number, dimensions: number): Mapping =>
    sequence(dimensions, (at) => (at === axis ? [-1.31, 0.41, 0.053] : [0.3, 0.02, 0.03]));
  const wrapped = (axis: number, border: number) => (s: Script, mode: string) => {
    const size = [4, 4, 4].slice(0, Math.max(2, axis + 1));
    const texture = new SampledTexture(s, size, { border }).set({ [`WRAP_${'STR'[axis]}`]: mode });
    if (mode.match(/CLAMP$|BORDER/)) texture.set({ BORDER_COLOR });
    for (const filter of FILTERS) texture.filter(filter).expect(beyond(axis, size.length));
  };
  return [
    ...['s', 't', 'r'].flatMap((name, axis) =>
      clause(
        `sampling/wrap-${name}`,
        `The wrap mode of ${name} acts on it alone, and says when the border colour is reached.`,
        forEach(WRAPS, wrapped(axis, 0)),
      ),
    ),
    ...clause(
      'sampling/border',
      'Where an image has a border, its texels take the place of the border colour.',
      {
        ...forEach(WRAPS, wrapped(1, 1)),
        ...forRows({ '1d': [4], '3d': [2, 2, 2] }, (s, size) => {
          const texture = new SampledTexture(s, size, { border: 1 }).filter('LINEAR');
          texture.set({ WRAP_S: 'CLAMP' }).expect(beyond(0, size.length));
        }),
      },
    ),
  ];
}

/** Table 3.20: for each face, the direction whose coordinates on it are `(s, t)`, from -1 to 1. */
const FACES: Readonly<Record<string, (s: number, t: number) => Group>> = {
  POSITIVE_X: (s, t) => [1, -t, -s],
  NEGATIVE_X: (s, t) => [-1, -t, s],
  POSITIVE_Y: (s, t) => [s, 1, t],
  NEGATIVE_Y: (s, t) => [s, -1, -t],
  POSITIVE_Z: (s, t) => [s, -t, 1],
  NEGATIVE_Z: (s, t) => [-s, -t, -1],
};

export const CUBE_FACES = Object.keys(FACES).map((face) => `TEXTURE_CUBE_MAP_${face}`);

export function useNearest(s: Script, target: string): void {
  for (const filter of ['MIN', 'MAG'])
    s.call('texParameteri', target, `TEXTURE_${filter}_FILTER`, 'NEAREST');
  s.call('enable', target);
}

function cubeMaps(): Draft[] {
  return clause(
    'sampling/cube',
    'The longest part of the direction picks the face, and the other two the texel.',
    forEach(Object.keys(FACES), (s, face) => {
      const images = CUBE_FACES.map((target) => defineLevel(s, target, 0, [2, 2]));
      const { texels } = images[Object.keys(FACES).indexOf(face)];
      const [origin, right, top] = [FACES[face](-1, -1), FACES[face](1, -1), FACES[face](-1, 1)];
      useNearest(s, 'TEXTURE_CUBE_MAP');
      coverMapped(
        s,
        origin.map((start, at) => [
          3 * start,
          (3 * (right[at] - start)) / 8,
          (3 * (top[at] - start)) / 8,
        ]),
      );
      s.expectWindow((x, y) => texels[2 * (y >> 2) + (x >> 2)]);
    }),
  );
}

function choosing(): Draft[] {
  const solid = (s: Script, kind: string): Level => {
    const targets = kind === 'CUBE_MAP' ? CUBE_FACES : [`TEXTURE_${kind}`];
    const size = sequence(parseInt(kind) || 2, () => 1);
    return targets.map((target) => defineLevel(s, target, 0, size))[0];
  };
  const unused =
    (define: Body, target = 'TEXTURE_2D'): Body =>
    (s) => {
      define(s);
      s.callAll([['enable', target], ['texCoord3f', 1, 0.2, 0.2], COVER]);
      s.expectWindow(() => WHITE);
    };
  const kinds = ['1D', '2D', '3D', 'CUBE_MAP'];
  return [
    ...clause(
      'sampling/precedence',
      'Of the enabled targets a cube map comes first, and then the one with more dimensions.',
      forEach(kinds, (s, highest) => {
        const present = kinds.slice(0, kinds.indexOf(highest) + 1);
        const colors = [WHITE, ...present.map((kind) => solid(s, kind).texels[0])];
        for (const kind of present) s.call('enable', `TEXTURE_${kind}`);
        s.call('texCoord3f', 1, 0.2, 0.2);
        for (let left = present.length; left >= 0; left--) {
          s.call(...COVER);
          s.expectWindow(() => colors[left]);
          if (left > 0) s.call('disable', `TEXTURE_${present[left - 1]}`);
        }
      }),
    ),
    ...clause('sampling/incomplete', 'A texture whose images do not make a whole is not applied.', {
      'no-image': unused(() => undefined),
      'wrong-size': unused((s) =>
        [
          [2, 2],
          [2, 1],
        ].forEach((size, level) => defineLevel(s, 'TEXTURE_2D', level, size)),
      ),
      'missing-level': unused((s) =>
        [0, 2].forEach((level) => defineLevel(s, 'TEXTURE_2D', level, [4 >> level, 1])),
      ),
      'missing-face': unused(
        (s) => CUBE_FACES.slice(0, 5).forEach((face) => defineLevel(s, face, 0, [1, 1])),
        'TEXTURE_CUBE_MAP',
      ),
    }),
  ];
}

function interpolation(): Draft[] {
  const probe = texCoordProbe(1);
  const quadWith = (s: Script, corner: (side: number, x: number, y: number) => Call[]): void => {
    probe.setUp(s);
    primitive(s, 'QUADS', ...box(-1, -1, 1, 1).flatMap(([x, y]) => corner((x + 1) / 2, x, y)));
  };
  /** How far along a pixel is, between ends that weigh 1 and 3. */
  const weighted = (x: number, weight: number): number => {
    const share = (x + 0.5) / 8;
    return (weight * share) / (1 - share + weight * share);
  };
  return clause(
    'sampling/interpolation',
    'Coordinates pass the texture matrix, and are divided by q and corrected for w.',
    {
      matrix: (s) => {
        const texture = new SampledTexture(s, [4, 2]).filter('NEAREST');
        s.callAll([
          ['matrixMode', 'TEXTURE'],
          ['loadMatrixf', floats(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0.5, 0, 0, 1)],
        ]);
        texture.expect(ENLARGED.slice(0, 2), ([across, up]) => [0.5 - up, across]);
      },
      projective: (s) => {
        quadWith(s, (side, x, y) => [
          ['texCoord4f', x * (1 + 2 * side), 0, 0, 1 + 2 * side],
          ['vertex2f', x, y],
        ]);
        s.expectWindow((x) => probe.shows([2 * weighted(x, 3) - 1]), probe.slack);
      },
      perspective: (s) => {
        // Without the hint, section 3.5.1 lets an implementation leave the correction out.
        s.call('hint', 'PERSPECTIVE_CORRECTION_HINT', 'NICEST');
        quadWith(s, (side, x, y) => [
          ['texCoord1f', x],
          ['vertex4f', ...[x, y, 0, 1].map((one) => one * (1 + 2 * side))],
        ]);
        s.expectWindow((x) => probe.shows([2 * weighted(x, 1 / 3) - 1]), probe.slack);
      },
      line: (s) => {
        const y = toDevice(2.5);
        probe.setUp(s);
        primitive(
          s,
          'LINES',
          ['texCoord1f', -1],
          ['vertex2f', -1, y],
          ['texCoord1f', 1],
          ['vertex2f', 1, y],
        );
        s.expectWindow(
          (x, row) => (row === 2 && x % 7 ? probe.shows([toDevice(x + 0.5)]) : undefined),
          probe.slack,
        );
      },
    },
  );
}

export function samplingCases(): Draft[] {
  return [...filters(), ...wrapping(), ...cubeMaps(), ...choosing(), ...interpolation()];
}
