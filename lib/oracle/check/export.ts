import { expectInteger, expectOptions } from '../../arguments/expect';
import { constants } from '../../generated/constants';
import type { Case } from '../suite/case';
import { selectCases, type Selection } from './select';
import { inVersion1 } from './version-1';

export const LATEST_CASES_VERSION = 2;

export interface CasesOptions extends Selection {
  /** The version of the format. The default, 1, cannot state a few of the cases. */
  readonly version?: number;
}

/** The cases of the conformance suite, with their expected values, as plain data. */
export function conformanceCases(options: CasesOptions = {}): Case[] {
  expectOptions('conformanceCases', options, ['filter', 'exclude', 'version']);
  const { version = 1 } = options;
  expectInteger('conformanceCases', 'version', version, 1, LATEST_CASES_VERSION);
  const cases = selectCases(options).map(({ write }) => write());
  return structuredClone(version === 1 ? inVersion1(cases) : cases);
}

/** JSON Lines: a header that gives the value of every constant, then one case a line. */
export function formatCases(options: CasesOptions): string {
  const header = { format: 'osmesa-cases', version: options.version ?? 1, constants };
  return [header, ...conformanceCases(options)].map((line) => `${JSON.stringify(line)}\n`).join('');
}
