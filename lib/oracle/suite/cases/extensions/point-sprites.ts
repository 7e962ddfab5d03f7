import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { bytes, floats, integers } from '../../inputs';
import type { Group } from '../../model/picture';
import type { Script } from '../../script';
import { primitive, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { compile, pushed } from '../lists';
import { defineLevel } from '../texturing/sampled-texture';
import { useNearest } from '../texturing/sampling';

const REPLACEMENT = ['POINT_SPRITE', 'COORD_REPLACE'];
const ENABLE: Call = ['enable', 'POINT_SPRITE'];
const REPLACE: Call = ['texEnvi', ...REPLACEMENT, 1];

/** Draws a point of size 4 over the pixels from (1, 3) on, and expects their colours. */
function expectSprite(
  s: Script,
  at: (across: number, up: number) => Group,
  before: readonly Call[] = [],
): void {
  s.requiresAtLeast(['getFloatv', 'SMOOTH_POINT_SIZE_RANGE'], [NaN, 4]);
  s.requiresAtLeast(['getFloatv', 'ALIASED_POINT_SIZE_RANGE'], [NaN, 4]);
  clearTo(s, BACK);
  s.inVain(['pointSize', 4], ...before);
  primitive(s, 'POINTS', vertexAt(3.1, 4.9));
  s.expectWindow((x, y) => (x >= 1 && x < 5 && y >= 3 && y < 7 ? at(x - 1, y - 3) : BACK), 2);
}

/** Gives a unit 4×4 texels, and coordinates that pick the seventh. */
function texture(s: Script, unit = 'TEXTURE0'): readonly Group[] {
  s.call('activeTexture', unit);
  s.call('bindTexture', 'TEXTURE_2D', unit === 'TEXTURE0' ? 1 : 2);
  const { texels } = defineLevel(s, 'TEXTURE_2D', 0, [4, 4]);
  useNearest(s, 'TEXTURE_2D');
  s.call('multiTexCoord2f', unit, 0.6, 0.4);
  return texels;
}

const topDown = (texels: readonly Group[], across: number, up: number): Group =>
  texels[4 * (3 - up) + across];

function expectReplacing(s: Script, isOn: boolean): void {
  for (const getter of ['getTexEnviv', 'getTexEnvfv'])
    s.expectQuery([getter, ...REPLACEMENT], [Number(isOn)]);
}

/** Each covers the pixel at (2, 4), and nothing that the sprite does not. */
const OTHERS: Readonly<Record<string, readonly Call[]>> = {
  line: [['begin', 'LINES'], vertexAt(1.9, 4.5), vertexAt(3.9, 4.5), ['end']],
  polygon: [['rectf', -0.5, 0, -0.25, 0.25]],
  bitmap: [
    ['rasterPos2f', -0.5, 0],
    ['bitmap', 1, 1, 0, 0, 0, 0, bytes(128, 0, 0, 0)],
  ],
};

export function pointSpriteCases(): Draft[] {
  return [
    ...clause('point-sprite/square', 'A sprite is a square, even with POINT_SMOOTH on.', (s) => {
      s.callAll([ENABLE, ['enable', 'POINT_SMOOTH'], ['color4f', ...FRONT]]);
      expectSprite(s, () => FRONT);
    }),
    ...clause(
      'point-sprite/coordinates',
      'On a unit with COORD_REPLACE, s runs from left to right across a sprite, and t from top to bottom.',
      {
        ...forRows<readonly Call[]>(
          {
            plain: [],
            'no-matrix': [
              ['matrixMode', 'TEXTURE'],
              ['translatef', 0.25, 0.5, 0],
            ],
          },
          (s, calls) => {
            const texels = texture(s);
            s.callAll([ENABLE, REPLACE, ...calls]);
            expectSprite(s, (across, up) => topDown(texels, across, up));
          },
        ),
        ...forRows({ 'not-replaced': ENABLE, 'no-sprite': REPLACE }, (s, call) => {
          const texels = texture(s);
          s.call(...call);
          expectSprite(s, () => texels[6]);
        }),
        'second-unit': (s) => {
          const [first, second] = [texture(s), texture(s, 'TEXTURE1')];
          s.callAll([ENABLE, REPLACE]);
          expectSprite(s, (across, up) =>
            topDown(second, across, up).map((value, at) => value * first[6][at]),
          );
        },
      },
    ),
    ...clause(
      'point-sprite/only-points',
      'Lines, polygons and bitmaps keep their own coordinates.',
      forRows(OTHERS, (s, calls) => {
        const texels = texture(s);
        s.callAll([ENABLE, REPLACE]);
        s.inVain(...calls);
        s.expectWindow((x, y) => (x === 2 && y === 4 ? texels[6] : undefined));
        expectSprite(s, (across, up) => topDown(texels, across, up), calls);
      }),
    ),
    ...clause(
      'point-sprite/state',
      'COORD_REPLACE starts off, belongs to a texture unit, and is saved by POINT_BIT.',
      {
        ...forEach(['i', 'f', 'iv', 'fv'], (s, form) => {
          for (const value of [1, 0]) {
            expectReplacing(s, !value);
            s.call(
              `texEnv${form}`,
              ...REPLACEMENT,
              form.endsWith('v') ? (form === 'iv' ? integers : floats)(value) : value,
            );
          }
          expectReplacing(s, false);
        }),
        saved: (s) => {
          s.call('activeTexture', 'TEXTURE1');
          pushed(s, 'POINT_BIT', [REPLACE]);
          expectReplacing(s, false);
          pushed(s, 'TEXTURE_BIT', [REPLACE]);
          expectReplacing(s, true);
          s.call('activeTexture', 'TEXTURE0');
          expectReplacing(s, false);
        },
        listed: (s) => {
          compile(s, 1, () => s.call(...REPLACE));
          expectReplacing(s, false);
          s.call('callList', 1);
          expectReplacing(s, true);
        },
      },
    ),
  ];
}
