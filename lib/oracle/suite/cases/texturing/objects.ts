import { membersOf } from '../../../program/enums';
import type { Call, Draft } from '../../case';
import { clause, forEach } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { floats, names } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { column } from '../../shapes';
import { WHITE } from '../transforms';
import { defineLevel } from './sampled-texture';
import { CUBE_FACES } from './sampling';

/** Gives the bound texture one texel, which is a whole mipmap, and returns its colour along +x. */
function fillBound(s: Script, target: string): Group {
  const size = sequence(Number(/\d/.exec(target)?.[0] ?? 2), () => 1);
  const images = target.includes('CUBE') ? CUBE_FACES : [target];
  return images.map((image) => defineLevel(s, image, 0, size))[0].texels[0];
}

export function textureObjectCases(): Draft[] {
  const bind = (name: number, target = 'TEXTURE_2D'): Call => ['bindTexture', target, name];
  return [
    ...clause(
      'texture-object/images',
      'Each object, and the default one, keeps its own image; drawing takes that of the bound one.',
      forEach(membersOf('TextureTarget'), (s, target) => {
        const colors = [0, 5, 6].map((name) => {
          if (name > 0) s.call(...bind(name, target));
          return fillBound(s, target);
        });
        s.callAll([
          ['enable', target],
          ['texCoord2f', 1, 0.2],
        ]);
        for (const [at, name] of [5, 0, 6, 9].entries())
          s.callAll([bind(name, target), column(at)]);
        expectColumns(s, [colors[1], colors[0], colors[2], WHITE]);
      }),
    ),
    ...clause(
      'texture-object/parameters',
      'Each object has parameters of its own, which start as the default one did.',
      (s) => {
        const query = ['getTexParameteriv', 'TEXTURE_2D', 'TEXTURE_WRAP_S'] as const;
        s.callAll([bind(5), ['texParameteri', 'TEXTURE_2D', 'TEXTURE_WRAP_S', 'CLAMP']]);
        for (const name of [6, 0, 5]) {
          s.call(...bind(name));
          s.expectConstant(query, name === 5 ? 'CLAMP' : 'REPEAT');
        }
      },
    ),
    ...clause(
      'texture-object/deleting',
      'Deleting the bound texture binds the default one, and its name starts afresh.',
      (s) => {
        const first = fillBound(s, 'TEXTURE_2D');
        s.call(...bind(5));
        fillBound(s, 'TEXTURE_2D');
        s.callAll([
          ['enable', 'TEXTURE_2D'],
          ['deleteTextures', 1, names(5)],
          column(0),
          bind(5),
          column(1),
        ]);
        expectColumns(s, [first, WHITE]);
      },
    ),
    ...clause(
      'texture-object/units',
      'Each unit has its own bindings, and all share the objects.',
      (s) => {
        const binding = ['getIntegerv', 'TEXTURE_BINDING_2D'] as const;
        s.call(...bind(5));
        const color = fillBound(s, 'TEXTURE_2D');
        s.callAll([bind(6), ['activeTexture', 'TEXTURE1']]);
        s.expectQuery(binding, [0]);
        s.callAll([bind(5), ['enable', 'TEXTURE_2D'], column(0), ['activeTexture', 'TEXTURE0']]);
        expectColumns(s, [color]);
        s.expectQuery(binding, [6]);
        s.callAll([
          ['deleteTextures', 1, names(5)],
          ['activeTexture', 'TEXTURE1'],
        ]);
        s.expectQuery(binding, [0]);
      },
    ),
    ...clause(
      'texture-object/priorities',
      'prioritizeTextures sets and clamps the priority of each named texture.',
      (s) => {
        s.callAll([4, 5, 6, 7].map((name) => bind(name)));
        s.call('prioritizeTextures', 4, names(5, 9, 4, 7, 6), floats(0.25, 0.5, 0.75, -2, 0.5));
        for (const [at, priority] of [0.75, 0.25, 1, 0].entries()) {
          s.call(...bind(4 + at));
          s.expectQuery(['getTexParameterfv', 'TEXTURE_2D', 'TEXTURE_PRIORITY'], [priority]);
        }
      },
    ),
    ...clause(
      'texture-object/residence',
      'A texture is resident or not, and an empty list of them is.',
      (s) => {
        const flags = {
          out: 'Uint8Array',
          fill: 1,
          expect: [0, 0],
          upTo: [1, 1],
          tolerance: 0,
        } as const;
        s.callAll([bind(4), bind(5)]);
        s.call('areTexturesResident', 2, names(4, 5, 0), flags, { returns: [true, false] });
        s.call('areTexturesResident', 0, names(0), flags, { returns: [true] });
        for (const getter of ['getTexParameteriv', 'getTexParameterfv'])
          s.expectAtLeast([getter, 'TEXTURE_2D', 'TEXTURE_RESIDENT'], [0], { upTo: [1] });
      },
    ),
  ];
}
