// HarfBuzz shapes one script in one direction at a time, so a line is cut where either changes.
import type { Bidi } from 'bidi-js';

export interface Run {
  text: string;
  /** The depth of nesting in Unicode's bidirectional algorithm. Odd levels run right to left. */
  level: number;
}

/** The scripts that need telling apart. All others count as one. */
// prettier-ignore
const SCRIPTS = [
  'Latin', 'Greek', 'Cyrillic', 'Arabic', 'Hebrew', 'Syriac', 'Thaana', 'Nko', 'Devanagari',
  'Bengali', 'Gurmukhi', 'Gujarati', 'Oriya', 'Tamil', 'Telugu', 'Kannada', 'Malayalam', 'Sinhala',
  'Thai', 'Lao', 'Tibetan', 'Myanmar', 'Khmer', 'Mongolian', 'Hangul',
].map((name) => new RegExp(`\\p{Script=${name}}`, 'u'));
const OF_ANY_SCRIPT = /[\p{Script=Common}\p{Script=Inherited}]/u;
/** Hebrew is the first script in Unicode that runs right to left. */
const FROM_HEBREW_ON = /[\u0590-\uffff]/;

let bidi: Bidi | undefined;

function levelsOf(line: string): Uint8Array {
  if (!FROM_HEBREW_ON.test(line)) return new Uint8Array(line.length);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when used
  bidi ??= (require('bidi-js') as () => Bidi)();
  return bidi.getEmbeddingLevels(line).levels;
}

function inReadingOrder(line: string): Run[] {
  const levels = levelsOf(line);
  const runs: Run[] = [];
  let at = 0;
  let script: RegExp | 'other' | undefined;
  for (const character of line) {
    const own = OF_ANY_SCRIPT.test(character)
      ? script
      : (SCRIPTS.find((pattern) => pattern.test(character)) ?? 'other');
    const last = runs.at(-1);
    if (last?.level === levels[at] && own === (script ?? own)) last.text += character;
    else runs.push({ text: character, level: levels[at] });
    script = own;
    at += character.length;
  }
  return runs;
}

/** Rule L2 of the algorithm: each stretch of deeper runs is a group, and odd groups are reversed. */
function inVisualOrder(runs: Run[], level: number): Run[] {
  const groups: Run[][] = [];
  for (const [at, run] of runs.entries()) {
    if (run.level > level && runs[at - 1]?.level > level) groups[groups.length - 1].push(run);
    else groups.push([run]);
  }
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) =>
    group[0].level > level ? inVisualOrder(group, level + 1) : group,
  );
}

/** The runs of a line, from left to right. */
export function runsOf(line: string): Run[] {
  return inVisualOrder(inReadingOrder(line), 0);
}
