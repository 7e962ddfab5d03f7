/** What the commands for texture images of one, two and three dimensions have in common. */
import type { Arguments, Step } from '../../../../lib/context/documented-errors';
import type { PageError } from '../../pages/page';
import { alsoEarning, invalidValue, unprepared } from '../../pages/phrases';

export interface Shape {
  /** Such as `2D`. */
  name: string;
  target: string;
  sides: readonly string[];
  offsets: readonly string[];
  /** The variable that limits its sides. */
  limit: string;
  /** Targets that a command for this shape does not take. */
  wrongTargets: readonly Arguments[];
}

function shapeOf(dimensions: number, limit: string, ...wrongTargets: string[]): Shape {
  return {
    name: `${dimensions}D`,
    target: `TEXTURE_${dimensions}D`,
    sides: ['width', 'height', 'depth'].slice(0, dimensions),
    offsets: ['xoffset', 'yoffset', 'zoffset'].slice(0, dimensions),
    limit,
    wrongTargets: wrongTargets.map((target) => ({ target })),
  };
}

export const LINE = shapeOf(1, 'MAX_TEXTURE_SIZE', 'TEXTURE_2D');
export const PLANE = shapeOf(2, 'MAX_TEXTURE_SIZE', 'TEXTURE_1D', 'TEXTURE_CUBE_MAP');
export const VOLUME = shapeOf(3, 'MAX_3D_TEXTURE_SIZE', 'TEXTURE_2D');

export const TEXTURE_TARGET = 'The image to act on, in the bound texture: {}.';
export const LEVEL = 'The mipmap level; 0 is the largest image.';
export const BORDER = '1 if the image has a border of one texel, and otherwise 0.';

/** The side of the image that `definition` makes. */
export const DEFINED_SIDE = 4;

const SIDE_NAMES: Record<string, string> = { width: 'Columns', height: 'Rows', depth: 'Slices' };
const OFFSET_NAMES: Record<string, string> = {
  xoffset: 'column',
  yoffset: 'row',
  zoffset: 'slice',
};

export const byName = <Entry>(
  names: readonly string[],
  entry: (name: string) => Entry,
): Record<string, Entry> => Object.fromEntries(names.map((name) => [name, entry(name)]));

export const sideTexts = ({ sides }: Shape, where: string): Record<string, string> =>
  byName(sides, (side) => `${SIDE_NAMES[side]} ${where}.`);

export const offsetTexts = ({ offsets }: Shape): Record<string, string> =>
  byName(
    offsets,
    (offset) => `The first ${OFFSET_NAMES[offset]} to overwrite; that of a border is -1.`,
  );

export function definition({ name, target, sides }: Shape, format = 'RGBA'): Step {
  const size = sides.map(() => DEFINED_SIDE);
  return [`texImage${name}`, target, 0, format, ...size, 0, format, 'UNSIGNED_BYTE', null];
}

export const WRONG_LEVEL = invalidValue(
  'level',
  '`level` is negative, or above the last level of the largest texture',
  { level: -1 },
  { level: 100 },
);

/** A level that cannot exist has no image either. */
export const WRONG_LEVEL_OF_IMAGE = alsoEarning(['INVALID_OPERATION'], WRONG_LEVEL);

export const NO_IMAGE: PageError = {
  ...unprepared('no-image', 'that level has no image yet'),
  triggers: [{ also: ['INVALID_VALUE'] }],
};

export const OF_RECTANGLE = {
  extension: 'GL_ARB_texture_rectangle',
  valid: { target: 'TEXTURE_RECTANGLE' },
};

export const NOT_SQUARE = invalidValue(
  'not-square',
  'a cube face is not square',
  { target: 'TEXTURE_CUBE_MAP_POSITIVE_X', width: 8 },
  { target: 'TEXTURE_CUBE_MAP_NEGATIVE_Z', height: 8 },
);

export const imageGets = (read = 'getTexImage(target, level, format, type)'): string[] => [
  read,
  'getTexLevelParameteriv(target, level, pname)',
];
