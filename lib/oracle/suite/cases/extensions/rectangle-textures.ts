import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { expectColumns, expectSpans, spanOf } from '../../expect-pixels';
import { bytes, floats, names } from '../../inputs';
import { INITIAL_SAMPLING, sampled } from '../../model/sampler';
import { scaleAndBias } from '../../settings';
import { column } from '../../shapes';
import { TextureScript } from '../../texture-script';
import { FRONT } from '../buffers';
import { pushed } from '../lists';
import { expectVariables, GETTERS } from '../state/topic';
import {
  coordinatesAt,
  coverMapped,
  defineLevel,
  type Mapping,
} from '../texturing/sampled-texture';
import { CUBE_FACES } from '../texturing/sampling';

const TARGET = 'TEXTURE_RECTANGLE';
const SIZE = [5, 3];

/** From beyond one corner of the image to beyond the other. */
const ACROSS: Mapping = [
  [-1.3, 0.9, 0.05],
  [-1.1, 0.03, 0.65],
];

const parameter = (name: string, value: string): Call => [
  'texParameteri',
  TARGET,
  `TEXTURE_${name}`,
  value,
];

function sampling(): Draft[] {
  return [
    ...['NEAREST', 'LINEAR'].flatMap((filter) =>
      clause(
        `rectangle-texture/${filter.toLowerCase()}`,
        `With ${filter}, coordinates count texels, and each of the three clamps applies at the image's own size.`,
        forEach(['CLAMP', 'CLAMP_TO_EDGE', 'CLAMP_TO_BORDER'], (s, wrap) => {
          const level = defineLevel(s, TARGET, 0, SIZE);
          const own = { MIN_FILTER: filter, MAG_FILTER: filter, WRAP_S: wrap, WRAP_T: wrap };
          s.callAll(Object.entries(own).map(([name, value]) => parameter(name, value)));
          s.callAll([
            ['texParameterfv', TARGET, 'TEXTURE_BORDER_COLOR', floats(...FRONT)],
            ['enable', TARGET],
          ]);
          coverMapped(s, ACROSS);
          const state = { ...INITIAL_SAMPLING, ...own, BORDER_COLOR: FRONT };
          expectSpans(
            s,
            (x, y) => {
              const place = coordinatesAt(ACROSS, x + 0.5, y + 0.5).map(
                (at, axis) => at / SIZE[axis],
              );
              return spanOf(sampled([level], place, 1, state));
            },
            filter === 'LINEAR' ? 3 : 1,
          );
        }),
      ),
    ),
    ...clause(
      'rectangle-texture/priority',
      'It wins over 1D and 2D textures, and loses to 3D textures and cube maps.',
      (s) => {
        const targets = {
          TEXTURE_1D: [1],
          TEXTURE_2D: [1, 1],
          [TARGET]: [1, 1],
          TEXTURE_3D: [1, 1, 1],
          TEXTURE_CUBE_MAP: [1, 1],
        };
        s.call('texCoord2f', 0.5, 0.1);
        const colors = Object.entries(targets).map(([target, size], at) => {
          const [{ texels }] = (target.includes('CUBE') ? CUBE_FACES : [target]).map((face) =>
            defineLevel(s, face, 0, size),
          );
          s.callAll([['enable', target], column(at)]);
          return texels[0];
        });
        s.callAll([
          ...['TEXTURE_CUBE_MAP', 'TEXTURE_3D', TARGET].map((target): Call => ['disable', target]),
          column(5),
        ]);
        expectColumns(s, [...colors, colors[1]]);
      },
    ),
    ...clause(
      'rectangle-texture/pixels',
      'Pixel rectangles and bitmaps are textured by it, at the coordinates of the raster position.',
      forRows<Call>(
        {
          draw: ['drawPixels', 1, 1, 'LUMINANCE', 'UNSIGNED_BYTE', bytes(255, 0, 0, 0)],
          bitmap: ['bitmap', 1, 1, 0, 0, 0, 0, bytes(128, 0, 0, 0)],
        },
        (s, call) => {
          const { texels } = defineLevel(s, TARGET, 0, SIZE);
          s.callAll([
            ['enable', TARGET],
            ['texCoord2f', 3.5, 1.5],
          ]);
          s.moveTo(2, 4);
          s.inVain(call);
          s.expectWindow((x, y) => (x === 2 && y === 4 ? texels[8] : undefined), 2);
        },
      ),
    ),
  ];
}

function state(): Draft[] {
  return [
    ...clause(
      'rectangle-texture/images',
      'Its image has any size, and is uploaded, copied and read as a 2D one is.',
      {
        upload: (s) => {
          scaleAndBias(s);
          new TextureScript(s, 2).at(TARGET, 0).upload(SIZE).uploadPart([1, 1], [3, 2]).check();
        },
        copy: (s) => {
          s.paint('color');
          new TextureScript(s, 2)
            .at(TARGET, 0)
            .copy(1, 2, [7, 3])
            .copyPart([2, 1], 0, 6, [3, 2])
            .check();
        },
        ...forEach([TARGET, `PROXY_${TARGET}`], (s, target) => {
          for (const getter of ['getIntegerv', 'getFloatv', 'getDoublev'])
            s.expectAtLeast([getter, 'MAX_RECTANGLE_TEXTURE_SIZE'], [64], { agrees: 'limit' });
          s.call('texImage2D', target, 0, 'RGBA', 63, 37, 0, 'RGBA', 'UNSIGNED_BYTE', null);
          for (const getter of ['getTexLevelParameteriv', 'getTexLevelParameterfv']) {
            s.expectQuery([getter, target, 0, 'TEXTURE_WIDTH'], [63]);
            s.expectQuery([getter, target, 0, 'TEXTURE_HEIGHT'], [37]);
            s.expectQuery(
              [getter, target === TARGET ? `PROXY_${TARGET}` : TARGET, 0, 'TEXTURE_WIDTH'],
              [0],
            );
          }
        }),
      },
    ),
    ...clause(
      'rectangle-texture/initial',
      'It starts with LINEAR filters and CLAMP_TO_EDGE.',
      (s) => {
        const initial = {
          MIN_FILTER: 'LINEAR',
          MAG_FILTER: 'LINEAR',
          WRAP_S: 'CLAMP_TO_EDGE',
          WRAP_T: 'CLAMP_TO_EDGE',
        };
        for (const name of [0, 4]) {
          s.call('bindTexture', TARGET, name);
          for (const getter of ['getTexParameteriv', 'getTexParameterfv'])
            for (const [key, value] of Object.entries(initial))
              s.expectConstant([getter, TARGET, `TEXTURE_${key}`], value);
        }
      },
    ),
    ...clause(
      'rectangle-texture/binding',
      'The target has a binding of its own, which TEXTURE_BIT saves with the parameters.',
      (s) => {
        const expectBound = (name: number): void => {
          for (const getter of GETTERS)
            expectVariables(s, { TEXTURE_BINDING_RECTANGLE: name, TEXTURE_BINDING_2D: 0 }, getter);
        };
        expectBound(0);
        s.call('bindTexture', TARGET, 4);
        s.refuses(['bindTexture', 'TEXTURE_2D', 4], 'INVALID_OPERATION');
        pushed(s, 'TEXTURE_BIT', [parameter('WRAP_T', 'CLAMP'), ['bindTexture', TARGET, 5]]);
        expectBound(4);
        s.expectConstant(['getTexParameteriv', TARGET, 'TEXTURE_WRAP_T'], 'CLAMP_TO_EDGE');
        s.call('deleteTextures', 1, names(4));
        expectBound(0);
      },
    ),
  ];
}

export function rectangleTextureCases(): Draft[] {
  return [...sampling(), ...state()];
}
