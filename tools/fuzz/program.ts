import type { Signature } from '../../lib/context/signature';
import { signatures } from '../../lib/generated/signatures';
import { Random } from './random';
import { setUp } from './set-ups';
import { array, tame, wild } from './values';

/** Lines of JavaScript, each run by itself in the scope of scope.ts. */
export type Program = readonly string[];

const STEPS = 150;

/** The commands that touch memory or do much work; the hundreds of `color3f`'s kind are simple. */
const RISKY = signatures.filter(
  ({ name }) => !/^(color|secondaryColor|vertex|normal|(multiT|t)exCoord|\w+Pos)\d/.test(name),
);

function contextOptions(random: Random): string {
  const index = random.chance(20);
  const options = {
    width: random.pick([1, 8, 16, 37, 130]),
    height: random.pick([1, 8, 16, 21, 70]),
    backend: random.pick(['osmesa', 'egl']),
    ...(index && { colorMode: 'index' }),
    ...(!index && random.chance(30) && { conformance: 'driver' }),
    ...(!index && random.chance(25) && { samples: 4 }),
    ...(!index && random.chance(30) && { accumBits: 16 }),
    ...(random.chance(30) && { doubleBuffer: true }),
    ...(random.chance(15) && { depthBits: 0 }),
    ...(random.chance(15) && { stencilBits: 0 }),
  };
  return JSON.stringify(options);
}

/** A call with up to three ill-formed arguments, or with an array as short as it may be. */
function call(random: Random, { name, parameters }: Signature): string {
  const values = parameters.map((parameter) => tame(random, parameter));
  for (let n = parameters.length && random.pick([0, 0, 1, 1, 1, 2, 3]); n > 0; n--) {
    const i = random.below(parameters.length);
    values[i] = wild(random, parameters[i]);
  }
  const pointers = [...parameters.entries()].flatMap(([i, { pointer }]) =>
    pointer ? [{ i, pointer }] : [],
  );
  if (pointers.length === 0 || random.chance(65)) return `gl.${name}(${values.join(', ')})`;
  const { i, pointer } = random.pick(pointers);
  return `edge((n) => gl.${name}(${values.with(i, array(random, pointer, 'n')).join(', ')}))`;
}

/** Nearly everything is refused between `begin` and `end`, so no program stays there for long. */
function step(random: Random): string[] {
  if (random.chance(25)) return setUp(random);
  if (random.chance(3)) return ['gl.begin(gl.TRIANGLES)', ...step(random), 'gl.end()'];
  const signature = random.pick(random.chance(80) ? RISKY : signatures);
  const line = call(random, signature);
  return signature.name === 'begin' ? [line, ...step(random), 'gl.end()'] : [line];
}

export function generateProgram(seed: number, index: number): Program {
  const random = new Random(`${seed}/${index}`);
  return [
    `other = gl = open(${contextOptions(random)})`,
    ...(random.chance(20) ? [`other = open(${contextOptions(random)})`] : []),
    ...Array.from({ length: STEPS }, () => step(random)).flat(),
  ];
}
