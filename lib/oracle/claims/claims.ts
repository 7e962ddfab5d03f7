import type { Caller } from '../candidate/candidate';
import type { Tolerance } from '../compare/tolerance';
import type { Call, Surface } from '../program/call';

const BUFFERS = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'DEPTH', 'STENCIL', 'ACCUM_RED'] as const;

/** What a candidate says that it is. What it does not say is taken to be as this package is. */
export interface Claims {
  /** Such as 1.1. */
  readonly version?: number;
  readonly extensions?: readonly string[];
  readonly bits: Readonly<Partial<Record<(typeof BUFFERS)[number], number>>>;
}

const MOST_BITS = 64;

/** For a candidate that does not tell its bits: whether an alpha of 0 comes back as 1. */
async function dropsAlpha(candidate: Caller): Promise<boolean> {
  const { replies } = await candidate.run([
    ['clearColor', 1, 1, 1, 0],
    ['clear', 'COLOR_BUFFER_BIT'],
    ['readPixels', 0, 0, 1, 1, 'RGBA', 'UNSIGNED_BYTE', { out: 'Uint8Array', length: 4 }],
  ]);
  const [red, , , alpha] = replies[2]?.outputs[0] ?? [];
  return red > 127 && alpha === 255;
}

async function ask(candidate: Caller, surface: Surface): Promise<Claims> {
  let claims: Claims = { bits: {} };
  const queries = BUFFERS.map((name): Call => [
    'getIntegerv',
    `${name}_BITS`,
    { out: 'Int32Array', length: 1, fill: -1 },
  ]);
  await candidate.withContext(surface, async () => {
    const { replies } = await candidate.run([
      ['getString', 'VERSION'],
      ...queries,
      ['getString', 'EXTENSIONS'],
    ]);
    const list = replies[queries.length + 1]?.returns;
    const extensions = typeof list === 'string' ? list.split(' ') : undefined;
    const [version] = /^[1-9]\.\d/.exec(String(replies[0]?.returns)) ?? [];
    const answers = BUFFERS.map((name, at) => [name, replies[at + 1]?.outputs[0]?.[0]] as const);
    const bits = Object.fromEntries(
      answers.filter(([, count]) => count >= 0 && count <= MOST_BITS),
    );
    // A colour buffer without red is no claim, but a query that is not implemented.
    const isSound = bits.RED !== 0 || surface.colorMode === 'index';
    claims = {
      version: version ? Number(version) : undefined,
      extensions,
      bits: isSound ? bits : {},
    };
    if (claims.bits.ALPHA === undefined && (await dropsAlpha(candidate)))
      claims = { ...claims, bits: { RED: 8, ...claims.bits, ALPHA: 0 } };
    return { verdict: 'match' };
  });
  return claims;
}

const known = new WeakMap<Caller, Map<string, Claims>>();

/** Asks in a context of its own, once for each kind, so that no program sees the queries. */
export async function claimsOf(candidate: Caller, surface: Surface): Promise<Claims> {
  const byKind = known.get(candidate) ?? new Map<string, Claims>();
  const kind = JSON.stringify({ ...surface, width: 0, height: 0 });
  known.set(candidate, byKind);
  if (!byKind.has(kind)) byKind.set(kind, await ask(candidate, surface));
  return byKind.get(kind) as Claims;
}

export const lacksAlpha = ({ bits }: Claims): boolean => bits.ALPHA === 0 && Boolean(bits.RED);

/** A tolerance that also covers one step of each coarse buffer, or `undefined` if none is coarse. */
export function widened<Given extends Tolerance>(
  tolerance: Given,
  { bits }: Claims,
): Given | undefined {
  const colorBits = Math.min(
    ...[bits.RED, bits.GREEN, bits.BLUE, bits.ALPHA].map((count) => count || 8),
    8,
  );
  const depthBits = bits.DEPTH || 24;
  if (colorBits === 8 && depthBits >= 16) return undefined;
  const { color = 0, depth = 0 } = tolerance;
  return {
    ...tolerance,
    color: colorBits < 8 ? color + Math.ceil(255 / (2 ** colorBits - 1)) : color,
    depth: depthBits < 16 ? depth + 2 / (2 ** depthBits - 1) : depth,
  };
}
