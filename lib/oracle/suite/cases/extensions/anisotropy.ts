import type { Call, Draft } from '../../case';
import { clause, forEach } from '../../clause';
import { bytes, floats, integers } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { compile, pushed } from '../lists';
import { coverMapped } from '../texturing/sampled-texture';

const DEGREE = ['TEXTURE_2D', 'TEXTURE_MAX_ANISOTROPY'];
const RAISE: Call = ['texParameterf', ...DEGREE, 2];

function expectDegree(s: Script, degree: number): void {
  s.expectQuery(['getTexParameterfv', ...DEGREE], [degree]);
  s.expectQuery(['getTexParameteriv', ...DEGREE], [Math.round(degree)]);
}

export function anisotropyCases(): Draft[] {
  return [
    ...clause(
      'anisotropy/state',
      'Each texture has a degree, which starts at 1, may be at least 2, and is saved by TEXTURE_BIT.',
      {
        ...forEach(['i', 'f', 'iv', 'fv'], (s, form) => {
          const degree = form.startsWith('f') ? 1.75 : 2;
          s.call(
            `texParameter${form}`,
            ...DEGREE,
            form.endsWith('v') ? (form === 'iv' ? integers : floats)(degree) : degree,
          );
          expectDegree(s, degree);
          s.call('bindTexture', 'TEXTURE_2D', 1);
          expectDegree(s, 1);
        }),
        limit: (s) => {
          s.expectQuery(['getBooleanv', 'MAX_TEXTURE_MAX_ANISOTROPY'], [1]);
          for (const getter of ['getFloatv', 'getDoublev', 'getIntegerv'])
            s.expectAtLeast([getter, 'MAX_TEXTURE_MAX_ANISOTROPY'], [2], { agrees: 'limit' });
        },
        saved: (s) => {
          compile(s, 1, () => s.call(...RAISE));
          pushed(s, 'TEXTURE_BIT', [['callList', 1]]);
          expectDegree(s, 1);
          pushed(s, 'ENABLE_BIT', [['callList', 1]]);
          expectDegree(s, 2);
        },
      },
    ),
    ...clause(
      'anisotropy/even',
      'However a slanted texture is filtered, one of a single colour gives that colour.',
      (s) => {
        const texel = [204, 51, 153, 102];
        for (const [level, side] of [8, 4, 2, 1].entries())
          s.call(
            'texImage2D',
            'TEXTURE_2D',
            level,
            'RGBA8',
            side,
            side,
            0,
            'RGBA',
            'UNSIGNED_BYTE',
            bytes(...sequence(side * side, () => texel).flat()),
          );
        s.callAll([
          RAISE,
          ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'LINEAR_MIPMAP_LINEAR'],
          ['enable', 'TEXTURE_2D'],
        ]);
        coverMapped(s, [
          [0, 0.7, 0.02],
          [0, 0.1, 0.15],
        ]);
        s.expectWindow(() => texel.map((byte) => byte / 255), 3);
      },
    ),
  ];
}
