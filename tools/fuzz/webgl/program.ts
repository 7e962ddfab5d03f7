import { membersOf, type Overload } from '../../generate/webgl/interfaces';
import type { Program } from '../program';
import { Random } from '../random';
import { type Call, COMMON, LATER, OBJECTS, PROGRAM } from './set-ups';

const BASE = 'WebGLRenderingContextBase';
const VERSIONS = [
  membersOf(BASE, 'WebGLRenderingContextOverloads'),
  membersOf(BASE, 'WebGL2RenderingContextBase', 'WebGL2RenderingContextOverloads'),
];
const STEPS = 150;
const NUMBERS =
  '0 0 1 1 2 3 4 5 7 8 16 255 -1 -4 65536 0x7fffffff -0x80000000 0x40000000 2**32 2**53 0.5 NaN Infinity'.split(
    ' ',
  );
const CLASSES = ['Uint8Array', 'Uint16Array', 'Int32Array', 'Uint32Array', 'Float32Array'];
const CONSTANTS = [...VERSIONS[1].constants.values()].map(Number);

export const webglMethods = [...VERSIONS[1].methods.keys()];

function array(random: Random, kind = random.pick(CLASSES)): string {
  const made = `fenced(${kind}, ${random.pick([0, 1, 3, 4, 15, 16, 63, 64, 256])}, noise)`;
  return random.chance(5) ? `detach(${made})` : made;
}

function valueOf(random: Random, type: string): string {
  const [, object] = /^WebGL(\w+?)(Object)?( \| null)?$/.exec(type) ?? [];
  if (object) return random.chance(10) ? 'null' : `o.${object}?.[${random.below(3)}]`;
  if (type.endsWith('[]')) return `[${valueOf(random, type.slice(0, -2))}]`;
  if (type === 'GLenum') return String(random.pick(CONSTANTS));
  if (type === 'string')
    return random.pick(["'p'", "'c[1]'", "'v'", "''", "'a\\0b'", "'x'.repeat(2000)"]);
  return /List|Buffer|Source/.test(type) ? array(random) : random.pick(NUMBERS);
}

function anyCall(random: Random, methods: ReadonlyMap<string, Overload[]>): Call {
  const [name, overloads] = random.pick([...methods]);
  return [name, ...random.pick(overloads).parameters.map(({ type }) => valueOf(random, type))];
}

/** Another value of the kind. Constants that lie close together often go in the same place. */
function altered(random: Random, value: string): string {
  if (value.startsWith('gl.'))
    return random.chance(50) ? `${value} + ${random.below(7) - 3}` : valueOf(random, 'GLenum');
  if (value.startsWith('o.')) return value.replace(/\d/, String(random.below(3)));
  const [, kind] = /^fenced\((\w+)/.exec(value) ?? [];
  return kind ? array(random, kind) : random.pick(NUMBERS);
}

export function generateWebglProgram(seed: number, index: number): Program {
  const random = new Random(`webgl/${seed}/${index}`);
  const isLater = random.chance(70);
  const attributes = {
    antialias: random.chance(50),
    stencil: random.chance(50),
    alpha: random.chance(80),
  };
  const step = (): readonly Call[] => {
    if (random.chance(50)) return [anyCall(random, VERSIONS[Number(isLater)].methods)];
    return random.pick(isLater ? [...COMMON, ...LATER] : COMMON).map(([name, ...values]) => {
      const odds = random.chance(25) ? 25 : 0;
      return [
        name,
        ...values.map((value) => (random.chance(odds) ? altered(random, value) : value)),
      ];
    });
  };
  return [
    `gl = openWebgl('${isLater ? 'webgl2' : 'webgl'}', ${JSON.stringify(attributes)}), ${OBJECTS}`,
    'gl.getSupportedExtensions().forEach((name) => gl.getExtension(name))',
    ...PROGRAM,
    ...Array.from({ length: STEPS }, step)
      .flat()
      .map(([name, ...values]) => `gl.${name}(${values.join(', ')})`),
    'gl.canvas.readImage().data',
  ];
}
