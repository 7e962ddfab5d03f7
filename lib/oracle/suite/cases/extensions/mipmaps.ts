import type { Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { expectTexels } from '../../expect-pixels';
import {
  attachTexture,
  bindFramebuffer,
  COLOR0,
  emptyImage,
  REQUIRE_COMPLETE,
} from '../../framebuffers';
import { bytes } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { clearTo, FRONT } from '../buffers';
import { defineLevel } from '../texturing/sampled-texture';
import { CUBE_FACES } from '../texturing/sampling';

const countOf = (size: readonly number[]): number => size.reduce((count, side) => count * side);

/** The filter is the implementation's choice, but any gives an even image its own colour. */
function defineEven(s: Script, target: string, level: number, size: readonly number[]): Group {
  const texel = s.inputs.integers(4, 256);
  const image = bytes(...sequence(countOf(size), () => texel).flat());
  s.call(
    `texImage${size.length}D`,
    target,
    level,
    'RGBA',
    ...size,
    0,
    'RGBA',
    'UNSIGNED_BYTE',
    image,
  );
  return texel.map((byte) => byte / 255);
}

function expectEven(
  s: Script,
  target: string,
  level: number,
  size: readonly number[],
  color: Group,
): void {
  for (const [axis, side] of size.entries())
    s.expectQuery(
      ['getTexLevelParameteriv', target, level, `TEXTURE_${['WIDTH', 'HEIGHT', 'DEPTH'][axis]}`],
      [side],
    );
  expectTexels(
    s,
    target,
    level,
    sequence(countOf(size), () => color),
  );
}

const SHAPES: Readonly<Record<string, readonly [string, readonly number[]]>> = {
  '1d': ['TEXTURE_1D', [4]],
  '2d': ['TEXTURE_2D', [4, 2]],
  '3d': ['TEXTURE_3D', [2, 4, 4]],
  cube: ['TEXTURE_CUBE_MAP', [4, 4]],
};

export function mipmapCases(): Draft[] {
  return [
    ...clause(
      'generate-mipmap/levels',
      'Every smaller level is made from the base, down to one texel.',
      forRows(SHAPES, (s, [target, size]) => {
        const faces = target.includes('CUBE') ? CUBE_FACES : [target];
        const colors = faces.map((face) => defineEven(s, face, 0, size));
        s.call('generateMipmap', target);
        for (const [at, face] of faces.entries())
          for (const level of [1, 2])
            expectEven(
              s,
              face,
              level,
              size.map((side) => Math.max(1, side >> level)),
              colors[at],
            );
      }),
    ),
    ...clause(
      'generate-mipmap/range',
      'Only the levels after the base level, up to the maximum level, are replaced.',
      (s) => {
        const levels = [16, 8, 4, 2, 1].map((side, level) =>
          defineLevel(s, 'TEXTURE_2D', level, [side, 1]),
        );
        const color = defineEven(s, 'TEXTURE_2D', 1, [8, 1]);
        s.call('texParameteri', 'TEXTURE_2D', 'TEXTURE_BASE_LEVEL', 1);
        s.call('texParameteri', 'TEXTURE_2D', 'TEXTURE_MAX_LEVEL', 3);
        s.call('generateMipmap', 'TEXTURE_2D');
        for (const level of [0, 4]) expectTexels(s, 'TEXTURE_2D', level, levels[level].texels);
        for (const level of [1, 2, 3]) expectEven(s, 'TEXTURE_2D', level, [16 >> level, 1], color);
      },
    ),
    ...clause(
      'generate-mipmap/drawn',
      'The levels follow what has been drawn into the base.',
      (s) => {
        s.callAll([
          ['bindTexture', 'TEXTURE_2D', 3],
          emptyImage('TEXTURE_2D', 'RGBA8'),
          bindFramebuffer(1),
          attachTexture(COLOR0, 3),
          ...REQUIRE_COMPLETE,
        ]);
        clearTo(s, FRONT);
        s.callAll([bindFramebuffer(0), ['generateMipmap', 'TEXTURE_2D']]);
        expectEven(s, 'TEXTURE_2D', 2, [2, 2], FRONT);
      },
    ),
  ];
}
