import { extensionOf } from '../program/extensions';
import type { Call, Case } from './case';

/** The `extension` of a case: those that it names, and those whose words its calls use. */
export function extensionsFor(
  calls: readonly Call[],
  ...named: (string | undefined)[]
): Pick<Case, 'extension'> {
  const needed = new Set(named.flatMap((names) => names?.split(' ') ?? []));
  for (const call of calls) {
    for (const word of call) {
      const extension = typeof word === 'string' && extensionOf(word);
      if (extension) needed.add(extension);
    }
  }
  return needed.size > 0 ? { extension: [...needed].join(' ') } : {};
}
