import type { Signature } from '../../lib/context/signature';
import { signatures } from '../../lib/generated/signatures';
import { Random } from './random';
import { setUp } from './set-ups';
import { array, tame, wild } from './values';

/** Lines of JavaScript, each run by itself in the scope of scope.ts. */
export type Program = readonly string[];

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

interface Mix {
  steps: number;
  setUpPercent: number;
  /** Of the set-ups. */
  extensionPercent: number;
  command(): Signature;
}

/** Programs try everything, or dwell on the extensions, or press hard on a few commands. */
function chooseMix(random: Random): Mix {
  const any = (): Signature => random.pick(random.chance(80) ? RISKY : signatures);
  if (random.chance(35))
    return { steps: 120, setUpPercent: 75, extensionPercent: 70, command: any };
  const extensionPercent = random.pick([0, 30]);
  if (random.chance(50)) return { steps: 150, setUpPercent: 25, extensionPercent, command: any };
  // A command with more parameters has more combinations to try.
  const weighted = RISKY.flatMap((signature) => signature.parameters.map(() => signature));
  const few = Array.from({ length: 8 }, () => random.pick(weighted));
  return { steps: 1000, setUpPercent: 3, extensionPercent, command: () => random.pick(few) };
}

/** Nearly everything is refused between `begin` and `end`, so no program stays there for long. */
function step(random: Random, mix: Mix): string[] {
  if (random.chance(mix.setUpPercent)) {
    return setUp(random, random.chance(mix.extensionPercent) ? 'extensions' : 'core');
  }
  if (random.chance(3)) return ['gl.begin(gl.TRIANGLES)', ...step(random, mix), 'gl.end()'];
  const signature = mix.command();
  const line = call(random, signature);
  return signature.name === 'begin' ? [line, ...step(random, mix), 'gl.end()'] : [line];
}

export function generateProgram(seed: number, index: number): Program {
  const random = new Random(`${seed}/${index}`);
  const mix = chooseMix(random);
  return [
    `other = gl = open(${contextOptions(random)})`,
    ...(random.chance(20) ? [`other = open(${contextOptions(random)})`] : []),
    ...(mix.extensionPercent > 0 ? setUp(random, 'framebuffers') : []),
    ...Array.from({ length: mix.steps }, () => step(random, mix)).flat(),
  ];
}
