/** Arguments as JavaScript source. What they call is defined in scope.ts. */
import type { Parameter, Pointer } from '../../lib/context/signature';
import { constants } from '../../lib/generated/constants';
import { enumGroups } from '../../lib/generated/groups';
import type { Random } from './random';

const words = (text: string): string[] => text.trim().split(/\s+/);

const ELEMENTS = words('Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64');
const CONSTANTS = Object.keys(constants);
const TAME_FILLS = words('0 1 ramp ramp noise');
const WILD_FILLS = words('-1 255 2**31-1 2**31 NaN Infinity 1e38 noise');
const WILD_INTEGERS = words(`
  -1 -2 -9 0 7 31 32 33 63 64 65 255 256 257 1000 4097 16384 16385 32767 65535 65536 2**20 2**24+1
  2**28 2**29 2**30 2**30+1 2**31-1 2**31-2 2**31-9 2**31 2**32-1 -(2**31) 1-2**31 -(2**30) -65536`);
const WILD_FLOATS = words(`
  NaN NaN Infinity -Infinity -0 -1 1e-45 1e-38 1e-9 -1e-9 255.5 1e4 -1e4 1e9 -1e9 2**31 2**32 3e38
  -3e38 1e308`);
const WRONG_TYPES = [
  ...words('undefined null true "1" 1n Symbol() {} [] [[1]] [null] Math.abs 0.5 NaN 2**53 gl'),
  'new ArrayBuffer(64)',
  'new BigInt64Array(16)',
  'new Array(2**32-1)',
  'new Proxy(new Float32Array(64), {})',
  '{ length: 64, byteLength: 1e6 }',
];

/** What a getter or `valueOf` does in the middle of a call. */
const MISCHIEF = [
  '(gl.destroy(), (gl = open(gl.options)))',
  'gl.resize(1, 1)',
  'gl.getError()',
  'gl.color3f(1, 0, 0)',
  'gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 4096)',
  'gl.pixelStorei(gl.PACK_SKIP_ROWS, 4096)',
  'gl.deleteBuffers(2, [1, 2])',
  'gl.popClientAttrib()',
  'gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 1)',
  'gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, 1)',
  'gl.deleteFramebuffers(3, [1, 2, 3])',
  'other.getError()',
  'detach(recent(0))',
  'shrink(recent(0), 1)',
];

/** Values that get a call past its first checks, by the parameter's name. */
const TAME_INTEGERS: readonly [RegExp, readonly number[]][] = [
  [/^border$/, [0, 0, 0, 0, 1]],
  [/^level$/, [0, 0, 0, 1, 2]],
  [/^(width|height|depth|mapsize)$/, [1, 2, 4, 4, 8, 8, 16, 3, 5, 0]],
  [/^[uv]stride$/, [4, 4, 5, 16]],
  [/^stride$/, [0, 0, 4, 12, 16]],
  [/^imageSize$/, [8, 16, 32, 64]],
  [/^size$/, [1, 2, 3, 3, 4, 4, 16, 64, 256]],
  [/^(count|end)$/, [1, 3, 4, 6, 12, 32]],
  [/^(first|start|offset|[xyz]offset)$/, [0, 0, 0, 1, 4]],
  [/^(list|texture|(frame|render)?buffer|id)$/, [0, 1, 1, 2, 3]],
  [/^samples$/, [0, 0, 1, 4]],
  [/./, [0, 1, 1, 2, 3, 4, 8]],
];

export const constant = (name: string): string =>
  /^\d/.test(name) ? `gl['${name}']` : `gl.${name}`;

const groupOf = ({ group }: Parameter): readonly string[] | undefined =>
  (enumGroups as Record<string, readonly string[]>)[group ?? ''];

/** An array that ends where unreadable memory begins. */
export function array(random: Random, { element }: Pointer, length: string, fill?: string): string {
  const kind = element === 'void' ? 'Uint8' : element;
  return `fenced(${kind}Array, ${length}, ${fill ?? random.pick(TAME_FILLS)})`;
}

function tamePointer(random: Random, pointer: Pointer): string {
  if (pointer.role === 'output' && random.chance(40)) return 'undefined';
  if (pointer.element === 'void' && random.chance(15)) return random.pick(['null', '0', '4']);
  return array(random, pointer, String(pointer.count ?? random.pick([64, 256, 4096])));
}

function wildPointer(random: Random, pointer: Pointer): string {
  const roomy = array(random, pointer, '256');
  return random.pick([
    () => array(random, pointer, String(random.below(18))),
    () => array(random, pointer, '4096', random.pick(WILD_FILLS)),
    () => array(random, pointer, '4096', random.pick(WILD_FILLS)),
    () => `fenced(${random.pick(ELEMENTS)}Array, ${random.below(99)}, noise)`,
    () => `fenced(Uint8Array, ${1025 + random.below(7)}, ramp)`,
    () => `detach(${roomy})`,
    () => `shrink(${roomy}, ${random.below(9)})`,
    () => `new DataView(new SharedArrayBuffer(${random.below(300)}))`,
    () => `recent(${random.below(8)})`,
    () => `new Uint8Array(mapped)`,
    () => `Array(${random.below(70)}).fill(${random.pick([...WILD_FLOATS, '1', '1', '1'])})`,
    () => `trapped(64, () => ${random.pick(MISCHIEF)})`,
    () => random.pick(['null', ...WILD_INTEGERS]),
  ])();
}

export function tame(random: Random, parameter: Parameter): string {
  const { kind, name, pointer } = parameter;
  if (pointer) return tamePointer(random, pointer);
  if (kind === 'boolean') return random.pick(['true', 'false']);
  const group = groupOf(parameter);
  if (group) return constant(random.pick(group));
  // `param` is a number or an enum, as `pname` decides.
  if (kind === 'enum' || (name === 'param' && random.chance(40))) {
    return constant(random.pick(CONSTANTS));
  }
  if (kind === 'float' || kind === 'double') return random.pick(words('0 1 -1 0.5 -0.25 0.9 2 3'));
  return String(random.pick(TAME_INTEGERS.find(([names]) => names.test(name))?.[1] ?? []));
}

export function wild(random: Random, { kind, pointer }: Parameter): string {
  if (random.chance(8)) return random.pick(WRONG_TYPES);
  if (random.chance(2)) return `{ valueOf: () => (${random.pick(MISCHIEF)}, 1) }`;
  if (pointer) return wildPointer(random, pointer);
  if (kind === 'float' || kind === 'double') return random.pick(WILD_FLOATS);
  if (kind !== 'enum' || random.chance(10)) return random.pick(WILD_INTEGERS);
  // Most enums of later versions and of extensions, which Mesa knows, lie in this range.
  const later = `0x${(0x8000 + random.below(0x1400)).toString(16)}`;
  return random.chance(50) ? later : constant(random.pick(CONSTANTS));
}

export const wildInteger = (random: Random): string => random.pick(WILD_INTEGERS);
export const wildFloat = (random: Random): string => random.pick(WILD_FLOATS);
