import { constants } from '../../generated/constants';
import type { Case } from '../suite/case';

/** JSON Lines: a header that gives the value of every constant, then one case a line. */
export function formatCases(cases: readonly Case[]): string {
  const header = { format: 'osmesa-cases', version: 1, constants };
  return [header, ...cases].map((line) => `${JSON.stringify(line)}\n`).join('');
}
