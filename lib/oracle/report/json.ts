import { countVerdicts } from '../outcome';
import type { Report } from './report';

/** Leaves out the pictures, and spells the numbers that JSON would turn into `null`. */
export function formatDocument(format: string, contents: object): string {
  const replace = (key: string, value: unknown): unknown => {
    if (key === 'pictures') return undefined;
    return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  };
  return `${JSON.stringify({ format, version: 1, ...contents }, replace, 2)}\n`;
}

export function formatJson({ candidate, results, causes = [] }: Report): string {
  return formatDocument('osmesa-check', {
    candidate,
    counts: countVerdicts(results),
    causes,
    cases: results,
  });
}
