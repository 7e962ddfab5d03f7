/** Groups failures by their symptom, or by what best tells them from the cases that match. */
import { groupBy } from '../group-by';
import { type Evidence, MATTERS } from './evidence';

/** Failures that seem to come of one fault. */
export interface Cause {
  /** The simplest of its cases, which is the one to look at first. */
  readonly id: string;
  /** What its cases have in common, and few that match have; such as `drawPixels`. */
  readonly suspect: string;
  /** The ids of its cases, `id` first. */
  readonly cases: readonly string[];
}

interface Group {
  readonly suspect: string;
  /** The simplest first. */
  readonly members: readonly Evidence[];
}

/** Of the cases that use a suspect, at least this share must fail. Some just do not see the fault. */
const LEAST_FAILING_SHARE = 0.6;
/** How much a match counts against a suspect. Higher prefers an exact one to a broad one. */
const EXACTNESS = 4;
/** A group of so few cases is often a part of a fault that the suspects have split. */
const MOST_IN_A_SHARD = 8;

const simplestFirst = (evidence: readonly Evidence[]): Evidence[] =>
  evidence.toSorted((one, other) => one.complexity - other.complexity);

function usersOf(evidence: readonly Evidence[]): Map<string, Evidence[]> {
  const users = new Map<string, Evidence[]>();
  for (const one of evidence) {
    for (const feature of one.features) {
      if (!users.has(feature)) users.set(feature, []);
      users.get(feature)?.push(one);
    }
  }
  return users;
}

/**
 * The share of a feature's users that fail, where the simplest count most. A feature that works
 * by itself is thus cleared, however many cases fail that use it with something else.
 */
function guiltOf(users: readonly Evidence[]): number {
  let [failing, all] = [0, 0];
  for (const [rank, { hasFailed }] of users.entries()) {
    all += 1 / (rank + 1);
    if (hasFailed) failing += 1 / (rank + 1);
  }
  return failing / all;
}

function bestGroup(evidence: readonly Evidence[]): Group | undefined {
  let best: (Group & { score: number }) | undefined;
  for (const [suspect, users] of usersOf(evidence)) {
    const members = users.filter(({ hasFailed }) => hasFailed);
    if (members.length < LEAST_FAILING_SHARE * users.length) continue;
    const score = members.length * guiltOf(users) ** EXACTNESS;
    if (score > (best?.score ?? 0)) best = { score, suspect, members };
  }
  return best;
}

/** One fault may show under several suspects, such as each type of an array, within one clause. */
function joinKin(groups: readonly Group[]): Group[] {
  const homeOf = ({ members, suspect }: Group): string => {
    const [{ clause, witness }] = members;
    const isAtHome = 2 * members.filter((one) => one.clause === clause).length >= members.length;
    return isAtHome || (witness === 'readPixels' && members.length <= MOST_IN_A_SHARD)
      ? clause
      : suspect;
  };
  return groupBy(groups, homeOf).map((kin) => ({
    suspect: kin.length > 1 ? homeOf(kin[0]) : kin[0].suspect,
    members: simplestFirst(kin.flatMap(({ members }) => members)),
  }));
}

/** Takes the best suspect for the failures that are left. Those with none go by their clauses. */
function bySuspect(evidence: readonly Evidence[]): Group[] {
  const groups: Group[] = [];
  let left = evidence;
  for (let group = bestGroup(left); group; group = bestGroup(left)) {
    groups.push(group);
    const explained = new Set(group.members);
    left = left.filter((one) => !explained.has(one));
  }
  const rest = left.filter(({ hasFailed }) => hasFailed);
  return joinKin([...groups, ...rest.map((one) => ({ suspect: one.clause, members: [one] }))]);
}

/** A command that breaks down in ordinary use is a cause of its own. Other symptoms go by kind. */
function bySymptom(evidence: readonly Evidence[]): Group[] {
  const broken = new Set(
    evidence
      .filter(({ matter, isOfMisuse }) => matter === 'breakdowns' && !isOfMisuse)
      .map(({ symptom }) => symptom?.command),
  );
  const kindOf = ({ matter, symptom }: Evidence): string => {
    const { text = '', command } = symptom ?? {};
    if (matter !== 'breakdowns') return text;
    return broken.has(command) ? `${text} in ${command}` : `${text} on a bad argument`;
  };
  return groupBy(evidence, kindOf).map((members) => {
    const commands = new Set(members.map(({ symptom }) => symptom?.command));
    const [[command], kind] = [commands, kindOf(members[0])];
    const isPlaced = commands.size > 1 || broken.has(command);
    return { suspect: isPlaced ? kind : `${kind} in ${command}`, members };
  });
}

/** The simplest case that fails as most of the group do comes first. */
function causeOf({ suspect, members }: Group): Cause {
  const ways = groupBy(members, ({ witness }) => witness);
  const [[lead]] = ways.sort((one, other) => other.length - one.length);
  const others = members.filter((one) => one !== lead);
  return { id: lead.id, suspect, cases: [lead, ...others].map(({ id }) => id) };
}

/** Wrong results, then crashes and hangs, then missing errors; and of each the widest first. */
export function causesOf(evidence: readonly Evidence[]): Cause[] {
  return MATTERS.flatMap((matter) => {
    const own = simplestFirst(evidence.filter((one) => one.matter === matter));
    return [
      ...bySuspect(own.filter(({ symptom }) => !symptom)),
      ...bySymptom(own.filter(({ symptom }) => symptom)),
    ]
      .sort((one, other) => other.members.length - one.members.length)
      .map(causeOf);
  });
}
