import { readFileSync } from 'node:fs';
import { OsmesaError } from '../../errors';
import { isFailure, type Verdict, VERDICTS } from '../outcome';
import { isRecord } from '../program/call';
import { encodingOf } from '../trace/lines';
import type { CaseResult } from './check';

const FORMAT = 'osmesa-baseline';
const VERSION = 1;

/** The verdict that each case had when the baseline was written. */
export type Baseline = ReadonlyMap<string, Verdict>;

/**
 * How a result stands to the baseline. `new` is a failure of a case that it does not name, as when
 * the suite has grown. Only a regression fails the run.
 */
export type Standing = 'known' | 'regression' | 'fixed' | 'new';

export interface RatedResult extends CaseResult {
  readonly baseline?: Standing;
}

function parseBaseline(bytes: Buffer): Baseline {
  const json: unknown = JSON.parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
  if (!isRecord(json) || json.format !== FORMAT) throw new Error(`its "format" is not "${FORMAT}"`);
  if (json.version !== VERSION) {
    throw new Error(
      `it has version ${JSON.stringify(json.version)}, and this osmesa reads version ${VERSION}`,
    );
  }
  if (!isRecord(json.cases)) throw new Error('it has no object "cases"');
  const entries = Object.entries(json.cases) as [string, Verdict][];
  const odd = entries.find(([, verdict]) => !VERDICTS.includes(verdict));
  if (odd) throw new Error(`the verdict of ${odd[0]} is not one of ${VERDICTS.join(', ')}`);
  return new Map(entries);
}

export function readBaseline(path: string): Baseline {
  try {
    return parseBaseline(readFileSync(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'no such file; add --update-baseline to write it' : message;
    throw new OsmesaError('ERR_OSMESA_FILE', `cannot read the baseline ${path}: ${reason}`, {
      cause,
    });
  }
}

/** Cases that were not run keep their old verdicts. */
export function formatBaseline(old: Baseline, results: readonly CaseResult[]): string {
  const merged = new Map([...old, ...results.map(({ id, verdict }) => [id, verdict] as const)]);
  const cases = Object.fromEntries([...merged].sort(([one], [other]) => (one < other ? -1 : 1)));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, cases }, null, 2)}\n`;
}

function standingOf(now: Verdict, before?: Verdict): Standing | undefined {
  if (!before) return isFailure(now) ? 'new' : undefined;
  if (now === 'match') return isFailure(before) ? 'fixed' : undefined;
  if (now === 'unsupported') return before === 'match' ? 'regression' : undefined;
  return now === before || (now === 'differs' && isFailure(before)) ? 'known' : 'regression';
}

export function rate(results: readonly CaseResult[], baseline: Baseline): RatedResult[] {
  return results.map((result) => ({
    ...result,
    baseline: standingOf(result.verdict, baseline.get(result.id)),
  }));
}

export function failsTheRun({ verdict, baseline }: RatedResult): boolean {
  return baseline ? baseline === 'regression' : isFailure(verdict);
}
