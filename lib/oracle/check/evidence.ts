/** What one judged case tells of where the faults lie. */
import { signatures } from '../../generated/signatures';
import { isFailure, type Outcome } from '../outcome';
import { isResult } from '../suite/arguments';
import type { Case } from '../suite/case';

/** These are explained apart: a command may check its arguments well, and draw nothing. */
export const MATTERS = ['results', 'breakdowns', 'errors'] as const;

/** A failure that speaks for itself, such as a crash or a missing error. */
export interface Symptom {
  readonly text: string;
  /** The command in which it showed. */
  readonly command: string;
}

export interface Evidence {
  readonly id: string;
  readonly clause: string;
  readonly hasFailed: boolean;
  readonly matter: (typeof MATTERS)[number];
  readonly symptom?: Symptom;
  /** Whether it failed at a call that should have been refused. */
  readonly isOfMisuse: boolean;
  /** The command at which the verdict fell, in any of its forms. */
  readonly witness: string;
  /** What it had used by then. */
  readonly features: ReadonlySet<string>;
  /** The lower, the less the case needs. */
  readonly complexity: number;
}

/** What most other cases rest on. One of these speaks for its cause, and weighs most. */
const BASICS = ['buffers/clear/color', 'draw/round-trip/plain', 'primitive/polygons/plain'];
/** A case of an error is short, but a poor example of a fault in ordinary use. */
const MISUSE_COMPLEXITY = 1000;

const stemOf = (name: string): string =>
  name.replace(/(?<=^get)(Boolean|Integer|Float|Double)v$|\dD$|\d?(u?[bsi]|[fd])?v?$/, '');

let familySizes: Map<string, number> | undefined;

/** One name for all the forms of a command, such as `normal` for `normal3bv`. */
function familyOf(name: string): string {
  if (!familySizes) {
    familySizes = new Map();
    for (const stem of signatures.map((one) => stemOf(one.name)))
      familySizes.set(stem, (familySizes.get(stem) ?? 0) + 1);
  }
  return (familySizes.get(stemOf(name)) ?? 0) > 1 ? stemOf(name) : name;
}

/** A stage may work on one kind of primitive and not on another. */
function pairingsOf(calls: Case['calls']): string[] {
  const firsts = (names: RegExp): string[] => [
    ...new Set(calls.filter(([name]) => names.test(name)).map(([, first]) => String(first))),
  ];
  const capabilities = firsts(/^enable$/);
  return firsts(/^(begin|draw(Arrays|Elements))$/).flatMap((mode) =>
    capabilities.map((capability) => `${mode} under ${capability}`),
  );
}

function featuresOf(context: Case['context'], calls: Case['calls']): string[] {
  const used = calls
    .filter(([name]) => name !== 'getError')
    .flatMap(([name, ...values]) => [
      name,
      familyOf(name),
      ...values
        .filter((value) => typeof value === 'string')
        .flatMap((value) => [
          `${name} with ${value}`,
          `${familyOf(name)} with ${value}`,
          value,
          value.replace(/_([123]D|CUBE_MAP)$/, '_*'),
        ]),
    ]);
  const kinds = Object.entries(context)
    .filter(([name]) => name !== 'width' && name !== 'height')
    .map(([name, value]) => `a context with ${name} ${value}`);
  return [...used, ...kinds, ...pairingsOf(calls)];
}

/** The error that the call at `index` should raise or, if it is a `getError`, return. */
function errorDue(calls: Case['calls'], index: number): Symptom | undefined {
  const isGetError = (at: number): boolean => calls[at]?.[0] === 'getError';
  const at = [index, index + 1, calls[index + 1]?.[0] === 'end' ? index + 2 : -1].find(isGetError);
  const result = at === undefined ? undefined : calls[at].find(isResult);
  if (!at || !result || !('returns' in result) || result.returns.includes('NO_ERROR'))
    return undefined;
  const isInside = calls[at - 1][0] === 'end' && calls[at - 3]?.[0] === 'begin';
  return {
    text: `raising ${result.returns[0]}${isInside ? ' between begin and end' : ''}`,
    command: familyOf(calls[at - (isInside ? 2 : 1)][0]),
  };
}

function diagnose(
  calls: Case['calls'],
  { verdict, call, difference }: Outcome,
): Pick<Evidence, 'matter' | 'symptom' | 'isOfMisuse'> {
  const error = call && errorDue(calls, call.index);
  const command = call ? familyOf(calls[call.index]?.[0] ?? 'getError') : 'createContext';
  const isOfMisuse = error !== undefined;
  if (verdict !== 'differs')
    return { matter: 'breakdowns', symptom: { text: verdict, command }, isOfMisuse };
  if (error) return { matter: 'errors', symptom: error, isOfMisuse };
  const isUnanswered = difference?.isUnwritten && command !== 'readPixels';
  const symptom = isUnanswered ? { text: 'leaving a query unanswered', command } : undefined;
  return { matter: 'results', symptom, isOfMisuse };
}

export function evidenceOf({ id, clause, context, calls }: Case, outcome: Outcome): Evidence[] {
  const hasFailed = isFailure(outcome.verdict);
  const isErrorCase = /(^|\/)error/.test(id);
  // A case that only sees an error raised clears no command of drawing wrongly.
  if (!hasFailed && (outcome.verdict === 'unsupported' || isErrorCase)) return [];
  const made = calls.slice(0, outcome.call ? outcome.call.index + 1 : undefined);
  const features = new Set(featuresOf(context, made));
  const complexity = BASICS.includes(id)
    ? 0
    : features.size + (isErrorCase ? MISUSE_COMPLEXITY : 0);
  const witness = familyOf(made.at(-1)?.[0] ?? '');
  const finding = hasFailed
    ? diagnose(calls, outcome)
    : ({ matter: 'results', isOfMisuse: false } as const);
  return [{ id, clause: clause.id, hasFailed, witness, features, complexity, ...finding }];
}
