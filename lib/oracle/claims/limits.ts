import type { Caller } from '../candidate/candidate';
import type { Outcome } from '../outcome';
import type { Call, Surface } from '../program/call';
import { findCommand } from '../program/commands';
import { nameOf, numberOf } from '../program/enums';

/** The least that OpenGL allows of each limit. A candidate that says less is not excused. */
const LEAST = {
  MAX_TEXTURE_SIZE: 64,
  MAX_3D_TEXTURE_SIZE: 16,
  MAX_CUBE_MAP_TEXTURE_SIZE: 16,
  MAX_RECTANGLE_TEXTURE_SIZE: 64,
  MAX_RENDERBUFFER_SIZE: 1,
  MAX_SAMPLES: 0,
  MAX_COLOR_ATTACHMENTS: 1,
  MAX_TEXTURE_UNITS: 2,
  MAX_PIXEL_MAP_TABLE: 32,
  MAX_EVAL_ORDER: 8,
  MAX_MODELVIEW_STACK_DEPTH: 32,
  MAX_PROJECTION_STACK_DEPTH: 2,
  MAX_TEXTURE_STACK_DEPTH: 2,
};

type Demand = readonly [limit: keyof typeof LEAST, amount: number];

function demandOf(call: Call): Demand | undefined {
  const [name] = call;
  const parameters = findCommand(name)?.parameters ?? [];
  const largest = (names: RegExp): number =>
    Math.max(
      0,
      ...parameters.map((one, at) => (names.test(one.name) ? numberOf(call[at + 1]) : 0)),
    );
  if (/^(copyT|compressedT|t)exImage/.test(name)) {
    const target = nameOf(numberOf(call[1])) ?? '';
    const kind =
      (['CUBE_MAP_', '3D_', 'RECTANGLE_'] as const).find((one) => `${target}_`.includes(one)) ?? '';
    const side = largest(/^(width|height|depth)$/) - 2 * largest(/^border$/);
    return [`MAX_${kind}TEXTURE_SIZE`, side * 2 ** largest(/^level$/)];
  }
  if (/^((clientA|a)ctiveTexture|multiTexCoord)/.test(name))
    return ['MAX_TEXTURE_UNITS', numberOf(call[1]) - numberOf('TEXTURE0') + 1];
  if (name.startsWith('renderbufferStorage')) {
    const samples = largest(/^samples$/);
    return samples > 0
      ? ['MAX_SAMPLES', samples]
      : ['MAX_RENDERBUFFER_SIZE', largest(/^(width|height)$/)];
  }
  const [, point] = /^COLOR_ATTACHMENT(\d+)$/.exec(nameOf(largest(/^attachment$/)) ?? '') ?? [];
  if (point) return ['MAX_COLOR_ATTACHMENTS', Number(point) + 1];
  if (name.startsWith('pixelMap')) return ['MAX_PIXEL_MAP_TABLE', numberOf(call[2])];
  return /^map[12]/.test(name) ? ['MAX_EVAL_ORDER', largest(/order$/)] : undefined;
}

/** What the last of the calls asks of a limit. */
function lastDemand(calls: Iterable<Call>): Demand | undefined {
  const depths = { MODELVIEW: 1, PROJECTION: 1, TEXTURE: 1 };
  let mode: keyof typeof depths | undefined = 'MODELVIEW';
  let last: Call | undefined;
  for (last of calls) {
    const chosen = last[0] === 'matrixMode' && (nameOf(numberOf(last[1])) ?? '');
    if (chosen !== false) mode = chosen in depths ? (chosen as keyof typeof depths) : undefined;
    if (mode) depths[mode] += Number(last[0] === 'pushMatrix') - Number(last[0] === 'popMatrix');
  }
  if (last?.[0] !== 'pushMatrix') return last && demandOf(last);
  return mode && [`MAX_${mode}_STACK_DEPTH`, depths[mode]];
}

/** The verdict on a program whose last call was refused, if that passes a limit of the candidate. */
export async function beyondLimit(
  candidate: Caller,
  surface: Surface,
  calls: Iterable<Call>,
  { call, difference }: Outcome,
): Promise<Outcome | undefined> {
  const wasRefused = difference?.what === 'error' && difference.expected.includes('NO_ERROR');
  const demand = wasRefused && lastDemand(calls);
  if (!demand) return undefined;
  const [limit, amount] = demand;
  let most = 0;
  await candidate.withContext(surface, async () => {
    const { replies } = await candidate.run([
      ['getIntegerv', limit, { out: 'Int32Array', length: 1 }],
    ]);
    most = replies[0]?.outputs[0]?.[0] ?? 0;
    return { verdict: 'match' };
  });
  if (most < LEAST[limit] || amount <= most) return undefined;
  return {
    verdict: 'unsupported',
    message: `it needs ${amount}, and the candidate's ${limit} is ${most}`,
    call,
  };
}
