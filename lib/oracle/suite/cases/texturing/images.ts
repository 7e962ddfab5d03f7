import { membersOf } from '../../../program/enums';
import type { Argument, Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { bytes, floats } from '../../inputs';
import {
  BASE_FORMAT_NAMES,
  channelsOf,
  ENCODINGS,
  PACKED_TYPES,
  SIZED_FORMATS,
} from '../../model/formats';
import { textured } from '../../model/fragments';
import { sequence } from '../../model/picture';
import { solidTexture } from '../../operations';
import type { Script } from '../../script';
import { palette } from '../../settings';
import { COVER } from '../../shapes';
import { TextureScript } from '../../texture-script';
import { clearTo, FRONT } from '../buffers';
import { CUBE_FACES, useNearest } from './sampling';

const DIMENSIONS = { '1d': 1, '2d': 2, '3d': 3 };
const sizeIn = (dimensions: number, ...size: number[]): number[] => size.slice(0, dimensions);
const dimensionsOf = (target: string): number => Number(/(\d)D/.exec(target)?.[1] ?? 2);

function levelQuery(target: string, level: number, name: string, suffix = 'i'): Call {
  return [`getTexLevelParameter${suffix}v`, target, level, `TEXTURE_${name}`];
}

/** Defines an image with no texels given. */
function blank(
  target: string,
  level: number,
  format: Argument,
  size: readonly number[],
  border = 0,
): Call {
  const source = String(format).startsWith('DEPTH') ? 'DEPTH_COMPONENT' : 'RGBA';
  return [
    `texImage${size.length}D`,
    target,
    level,
    format,
    ...size,
    border,
    source,
    'UNSIGNED_BYTE',
    null,
  ];
}

function placing(): Draft[] {
  const exercise = (s: Script, target: string, level: number, copies: boolean): TextureScript => {
    const dimensions = dimensionsOf(target);
    const texture = new TextureScript(s, dimensions).at(target, level);
    const side = level === 0 ? 8 : 4;
    const size = sizeIn(dimensions, side, ...(target.includes('CUBE') ? [side] : [4, 4]));
    if (copies && dimensions < 3) texture.copy(side % 8, size[1] === 8 ? 0 : 3, size);
    else texture.upload(size);
    if (copies)
      return texture.copyPart(
        sizeIn(dimensions, 2, 1, 3),
        5,
        2,
        sizeIn(Math.min(2, dimensions), 2, 3),
      );
    return texture.uploadPart(sizeIn(dimensions, 2, 1, 3), sizeIn(dimensions, 2, 3, 1));
  };
  const targets = {
    '1d': ['TEXTURE_1D'],
    '2d': ['TEXTURE_2D'],
    '3d': ['TEXTURE_3D'],
    cube: CUBE_FACES,
  };
  return ['upload', 'copy'].flatMap((how) =>
    clause(
      `texture-image/${how}`,
      `Each level of each target keeps its own image, in whole and in part, from ${how === 'copy' ? 'a copy' : 'memory'}.`,
      forRows(targets, (s, list) => {
        if (how === 'copy') s.paint('color');
        const textures = list.flatMap((target) =>
          [0, 1].map((level) => {
            // What one face copies must differ from what the next does.
            if (how === 'copy') s.draw(8, 8);
            return exercise(s, target, level, how === 'copy');
          }),
        );
        for (const texture of textures) texture.expect();
      }),
    ),
  );
}

function encodings(): Draft[] {
  return [
    ...clause(
      'texture-image/encodings',
      'A whole image and a part of one may come in any format and type.',
      forRows(DIMENSIONS, (s, dimensions) => {
        const texture = new TextureScript(s, dimensions);
        palette(s);
        for (const [format, type] of [
          ...ENCODINGS,
          ['COLOR_INDEX', 'UNSIGNED_BYTE'],
          ['COLOR_INDEX', 'BITMAP'],
        ]) {
          texture.upload(sizeIn(dimensions, 4, 1, 1), format, type).expect();
          texture
            .uploadPart(sizeIn(dimensions, 1, 0, 0), sizeIn(dimensions, 3, 1, 1), format, type)
            .expect();
        }
      }),
    ),
    ...clause('texture-image/read-back', 'An image can be read in any format and type.', (s) => {
      const texture = new TextureScript(s, 2).upload([4, 2]);
      for (const [format, type] of ENCODINGS)
        if (!PACKED_TYPES.includes(type)) texture.expect(format, type);
      // A field of bits has no room for a tolerance, so it gets only zeros and ones.
      texture.upload(
        [3, 1],
        'RGBA',
        'UNSIGNED_BYTE',
        bytes(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 0),
      );
      for (const [format, type] of ENCODINGS)
        if (PACKED_TYPES.includes(type)) texture.expect(format, type);
    }),
    ...clause(
      'texture-image/depths',
      'A depth texture can be replaced in part.',
      forRows({ '1d': 1, '2d': 2 }, (s, dimensions) => {
        const [target, source] = [`TEXTURE_${dimensions}D`, ['DEPTH_COMPONENT', 'FLOAT']];
        s.call(
          `texImage${dimensions}D`,
          target,
          0,
          'DEPTH_COMPONENT16',
          ...sizeIn(dimensions, 2, 1),
          0,
          ...source,
          floats(0.25, 0.5),
        );
        s.call(
          `texSubImage${dimensions}D`,
          target,
          0,
          ...sizeIn(dimensions, 1, 0),
          ...sizeIn(dimensions, 1, 1),
          ...source,
          floats(0.75),
        );
        s.expectQuery(['getTexImage', target, 0, ...source], [0.25, 0.75], 1 / 255);
      }),
    ),
    ...clause(
      'texture-image/window-edge',
      'A copy that leaves the window still takes the pixels that are inside it.',
      forRows({ 'lower-left': -2, 'upper-right': 6 }, (s, start) => {
        s.paint('color');
        new TextureScript(s, 2).copy(start, start + 1, [4, 4]).expect();
        new TextureScript(s, 1).copy(start, 3, [4]).expect();
        new TextureScript(s, 2)
          .upload([8, 4])
          .copyPart([3, 1], start, start + 1, [4, 3])
          .expect();
      }),
    ),
    ...clause('texture-image/slices', 'A part of a 3D texture may span several slices.', (s) => {
      const texels = sequence(4, () => s.inputs.integers(4, 256));
      const image = (from: number, to: number): Argument[] => [
        'RGBA',
        'UNSIGNED_BYTE',
        bytes(...texels.slice(from, to).flat(), 0, 0, 0, 0),
      ];
      s.call('texImage3D', 'TEXTURE_3D', 0, 'RGBA8', 1, 1, 4, 0, ...image(0, 4));
      s.call('texSubImage3D', 'TEXTURE_3D', 0, 0, 0, 1, 1, 1, 2, ...image(2, 4));
      const expect = [0, 2, 3, 3].flatMap((at) => texels[at]);
      s.call('getTexImage', 'TEXTURE_3D', 0, 'RGBA', 'UNSIGNED_BYTE', {
        out: 'Uint8Array',
        fill: 90,
        expect,
        tolerance: 1,
      });
    }),
  ];
}

const COMPONENTS = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'LUMINANCE', 'INTENSITY', 'DEPTH'];

function hasComponent(format: string, component: string): boolean {
  if (/^R(GB|3)/.test(format) && /RED|GREEN|BLUE/.test(component)) return true;
  return format.includes(component) || (component === 'ALPHA' && /^RGBA|_A\d/.test(format));
}

function queries(): Draft[] {
  const formats = membersOf('TextureFormat').filter((name) => !name.startsWith('COMPRESSED'));
  const definers: Readonly<Record<string, (format: string, border: number) => Call>> = {
    'image-1d': (format, border) => blank('TEXTURE_1D', 0, format, [2 + 2 * border], border),
    'image-2d': (format, border) =>
      blank('TEXTURE_2D', 0, format, [2 + 2 * border, 2 + 2 * border], border),
    'image-3d': (format, border) =>
      blank(
        'TEXTURE_3D',
        0,
        format,
        sequence(3, () => 2 + 2 * border),
        border,
      ),
    'copy-1d': (format, border) => [
      'copyTexImage1D',
      'TEXTURE_1D',
      0,
      format,
      0,
      0,
      2 + 2 * border,
      border,
    ],
    'copy-2d': (format, border) => [
      'copyTexImage2D',
      'TEXTURE_2D',
      0,
      format,
      0,
      0,
      2 + 2 * border,
      2 + 2 * border,
      border,
    ],
  };
  return [
    ...clause(
      'texture-level/internal-format',
      'A level keeps the internal format and the border that it was given.',
      forRows(definers, (s, define) => {
        const target = String(define('RGBA', 0)[1]);
        for (const format of formats.filter(
          (name) => target !== 'TEXTURE_3D' || !name.startsWith('DEPTH'),
        )) {
          s.inVain(define(format, 0));
          s.expectConstant(levelQuery(target, 0, 'INTERNAL_FORMAT'), format);
        }
        for (const border of [1, 0]) {
          s.inVain(define('RGBA', border));
          s.expectQuery(levelQuery(target, 0, 'BORDER'), [border]);
          s.expectQuery(levelQuery(target, 0, 'WIDTH'), [2 + 2 * border]);
        }
      }),
    ),
    ...clause(
      'texture-level/components',
      'A level has bits for the components of its base format, and for no others.',
      forEach([...BASE_FORMAT_NAMES, 'DEPTH_COMPONENT'], (s, format) => {
        s.call(...blank('TEXTURE_2D', 0, format, [2, 2]));
        for (const suffix of ['i', 'f']) {
          for (const name of format === 'DEPTH_COMPONENT' ? COMPONENTS : COMPONENTS.slice(0, -1)) {
            const query = levelQuery('TEXTURE_2D', 0, `${name}_SIZE`, suffix);
            if (hasComponent(format, name))
              s.expectAtLeast(query, [1], { upTo: [32], agrees: name });
            else s.expectQuery(query, [0]);
          }
          s.expectConstant(levelQuery('TEXTURE_2D', 0, 'INTERNAL_FORMAT', suffix), format);
        }
      }),
    ),
    ...clause(
      'texture-level/size',
      'A level starts empty and then has the size that it was given; so does a proxy that fits.',
      forEach(membersOf('TextureLevelTarget'), (s, target) => {
        const size = target.includes('CUBE') ? [4, 4] : sizeIn(dimensionsOf(target), 8, 2, 4);
        const sides = ['WIDTH', 'HEIGHT', 'DEPTH'].slice(0, size.length);
        s.call(...blank(target, 1, 'RGB8', size));
        for (const suffix of ['i', 'f']) {
          for (const [at, name] of sides.entries())
            s.expectQuery(levelQuery(target, 1, name, suffix), [size[at]]);
          s.expectQuery(levelQuery(target, 1, 'BORDER', suffix), [0]);
          for (const level of [0, 2])
            s.expectQuery(levelQuery(target, level, 'WIDTH', suffix), [0]);
        }
        if (!target.startsWith('PROXY')) return;
        s.call(
          ...blank(
            target,
            1,
            'RGB8',
            size.map(() => 2 ** 20),
          ),
        );
        s.expectQuery(levelQuery(target, 1, 'WIDTH'), [0]);
      }),
    ),
  ];
}

function applying(): Draft[] {
  const numbered = { '1': 'LUMINANCE', '2': 'LUMINANCE_ALPHA', '3': 'RGB', '4': 'RGBA' };
  const generic = BASE_FORMAT_NAMES.map((base) => `COMPRESSED_${base}`);
  /** Zeros and ones survive any resolution. */
  const expectApplied = (s: Script, base: string, texel: number[]): void => {
    s.callAll([['color4f', ...FRONT], COVER]);
    const fractions = texel.map((byte) => byte / 255);
    s.expectWindow(() => textured('REPLACE', base, FRONT, fractions, fractions));
  };
  const baseOf = (format: string): string =>
    BASE_FORMAT_NAMES.find((base) => channelsOf(base) === channelsOf(format)) as string;
  const each = (s: Script, formats: readonly (readonly [Argument, string])[]): void => {
    s.call('texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'REPLACE');
    useNearest(s, 'TEXTURE_2D');
    for (const [format, base] of formats) {
      const texel = [0, 255, 0, 255];
      const [command, target, level, , ...rest] = solidTexture(texel)[0];
      s.call(command, target, level, format, ...rest);
      expectApplied(s, base, texel);
    }
  };
  return [
    ...clause('texture-image/applied', 'Any internal format is applied as its base format is.', {
      numbered: (s) =>
        each(
          s,
          Object.entries(numbered).map(([count, base]) => [Number(count), base]),
        ),
      ...forEach(BASE_FORMAT_NAMES, (s, base) =>
        each(
          s,
          SIZED_FORMATS.filter((format) => baseOf(format) === base).map((format) => [format, base]),
        ),
      ),
    }),
    ...clause(
      'texture-image/generic-compression',
      'A generic compressed format stands for its base format, whether or not it is compressed.',
      forEach(generic, (s, format) => {
        const texel = [255, 0, 255, 0];
        const image = ['RGBA', 'UNSIGNED_BYTE', bytes(...sequence(64, () => texel).flat())];
        s.call('texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'REPLACE');
        for (const dimensions of [1, 2, 3]) {
          const [target, size] = [`TEXTURE_${dimensions}D`, sizeIn(dimensions, 4, 4, 4)];
          useNearest(s, target);
          s.call(`texImage${dimensions}D`, target, 0, format, ...size, 0, ...image);
          expectApplied(s, format.replace('COMPRESSED_', ''), texel);
          if (dimensions === 3) continue;
          clearTo(
            s,
            texel.map((byte) => byte / 255),
          );
          s.call(`copyTexImage${dimensions}D`, target, 0, format, 0, 0, ...size, 0);
          expectApplied(s, format.replace('COMPRESSED_', ''), texel);
        }
      }),
    ),
    ...clause(
      'texture-image/generated',
      'With GENERATE_MIPMAP, any change of the base level fills the smaller ones.',
      forRows(DIMENSIONS, (s, dimensions) => {
        const [target, size] = [`TEXTURE_${dimensions}D`, sizeIn(dimensions, 4, 1, 1)];
        const expectLast = (color: readonly number[]): void =>
          s.expectQuery(['getTexImage', target, 2, 'RGBA', 'FLOAT'], color, 2 / 255);
        const image = (byte: number): Argument[] => [
          'RGBA',
          'UNSIGNED_BYTE',
          bytes(...sequence(16, () => byte)),
        ];
        s.call('texParameteri', target, 'GENERATE_MIPMAP', 1);
        s.call(`texImage${dimensions}D`, target, 0, 'RGBA8', ...size, 0, ...image(51));
        expectLast([0.2, 0.2, 0.2, 0.2]);
        s.call(
          `texSubImage${dimensions}D`,
          target,
          0,
          ...size.map(() => 0),
          ...size,
          ...image(153),
        );
        expectLast([0.6, 0.6, 0.6, 0.6]);
        clearTo(s, FRONT);
        s.call(
          `copyTexSubImage${dimensions}D`,
          target,
          0,
          ...size.map(() => 0),
          0,
          0,
          ...size.slice(0, 2),
        );
        expectLast(FRONT);
      }),
    ),
  ];
}

export function textureImageCases(): Draft[] {
  return [...placing(), ...encodings(), ...queries(), ...applying()];
}
