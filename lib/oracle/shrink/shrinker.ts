import { isDeepStrictEqual } from 'node:util';
import type { Outcome } from '../outcome';
import { cutAfter, type Draft, type Line, linesIn, spansOf, without } from './draft';
import {
  FEWER_BUFFERS,
  smallerWindows,
  withListInlined,
  withMatricesFolded,
  withOneBuffer,
  withoutEarlierDraws,
  withoutMiddleFrames,
  withoutUncalledLists,
  withSmallTextures,
} from './rewrites';

/** Undefined for a draft that the reference rejects. */
export type Judge = (draft: Draft) => Promise<Outcome | undefined>;

const MOST_TRIES = 3000;
/** Each try that hangs costs a whole time limit and a new process. */
const COST_OF_A_HANG = 50;
const BUFFERS = new Set<string | undefined>(['color', 'front', 'depth', 'stencil']);
/** Without these a primitive or a list is not one. */
const NEVER_ALONE = /^(begin|end|newList|endList)$/;

const GUESSES = [withoutMiddleFrames, withoutEarlierDraws, withoutUncalledLists, withSmallTextures];
/** Beyond this, a try is too dear for a step that makes many and gains little by each. */
const FEW_LINES = 2000;

/** The depths of nesting: the outermost first, or in a long draft those with the most parts. */
function depthsByCrowd({ lines }: Draft): number[] {
  const counts: number[] = [];
  for (const { depth } of spansOf(lines)) counts[depth] = (counts[depth] ?? 0) + 1;
  const depths = [...counts.keys()];
  return lines.length <= FEW_LINES
    ? depths
    : depths.sort((one, other) => counts[other] - counts[one]);
}

/** A fault in one buffer may show in another once the window has changed. */
function symptomOf({ verdict, difference }: Outcome): string {
  return `${verdict} ${BUFFERS.has(difference?.what) ? 'pixels' : difference?.what}`;
}

/** Keeps the shortest draft that still fails in the same way, at the same call. */
export class Shrinker {
  private triesLeft = MOST_TRIES;

  constructor(
    public best: Draft,
    public outcome: Outcome,
    private readonly judge: Judge,
  ) {}

  /** Cheap guesses that cut much come first, as a try costs as much as its draft is long. */
  async run(): Promise<void> {
    for (let before; before !== this.best;) {
      before = this.best;
      await this.guess();
      await this.simplifyWindow();
      while (await this.inlineSuspect()) await this.guess();
      if (this.best.lines.length <= FEW_LINES) await this.dropCommands();
      for (const depth of depthsByCrowd(this.best)) await this.dropSpans(depth);
      await this.inlineLists();
      await this.dropBrackets();
      await this.attempt(withMatricesFolded(this.best));
    }
  }

  private async attempt(draft: Draft): Promise<boolean> {
    const { best } = this;
    const isSame =
      isDeepStrictEqual(draft.context, best.context) &&
      draft.lines.length === best.lines.length &&
      draft.lines.every((line, at) => line === best.lines[at]);
    const isHopeless = !draft.lines.some(({ isSuspect }) => isSuspect);
    if (isSame || isHopeless || this.triesLeft <= 0) return false;
    const outcome = await this.judge(draft);
    this.triesLeft -= outcome?.verdict === 'timed out' ? COST_OF_A_HANG : 1;
    const index = outcome?.call?.index ?? -1;
    if (
      !outcome ||
      symptomOf(outcome) !== symptomOf(this.outcome) ||
      !draft.lines[index]?.isSuspect
    )
      return false;
    this.best = { context: draft.context, lines: cutAfter(draft.lines, index) };
    this.outcome = outcome;
    return true;
  }

  /** All guesses at once, or else each by itself. */
  private async guess(): Promise<void> {
    if (await this.attempt(GUESSES.reduce((draft, rewrite) => rewrite(draft), this.best))) return;
    for (const rewrite of GUESSES) await this.attempt(rewrite(this.best));
  }

  private async inlineSuspect(): Promise<boolean> {
    const last = this.best.lines.at(-1);
    return last?.call[0] === 'callList' && this.attempt(withListInlined(this.best, last));
  }

  private async simplifyWindow(): Promise<void> {
    for (const draft of smallerWindows(this.best)) if (await this.attempt(draft)) break;
    await this.attempt(withOneBuffer(this.best));
    for (const change of FEWER_BUFFERS)
      await this.attempt({ ...this.best, context: { ...this.best.context, ...change } });
  }

  /** Drops as many of the parts as it can: all of them, or else of each half, the earlier first. */
  private async dropSome(parts: readonly (readonly Line[])[]): Promise<void> {
    if (parts.length === 0 || this.triesLeft <= 0) return;
    const present = new Set(this.best.lines);
    const dropped = new Set(parts.flat().filter((line) => present.has(line)));
    if (
      dropped.size === 0 ||
      (await this.attempt(without(this.best, dropped))) ||
      parts.length === 1
    )
      return;
    await this.dropSome(parts.slice(0, parts.length >> 1));
    await this.dropSome(parts.slice(parts.length >> 1));
  }

  /** Each command goes with all of its calls, however far apart they are. */
  private async dropCommands(): Promise<void> {
    const parts = new Map<string, Line[]>();
    for (const line of this.best.lines.slice(0, -1)) {
      if (NEVER_ALONE.test(line.call[0])) continue;
      const key = line.call[0].replace(/^(push|pop)/, '');
      const part = parts.get(key) ?? [];
      parts.set(key, part);
      part.push(line);
    }
    await this.dropSome([...parts.values()].filter((part) => part.length > 1));
  }

  private async dropSpans(depth: number): Promise<void> {
    const { lines } = this.best;
    const spans = spansOf(lines).filter((span) => span.depth === depth);
    const earlier = spans.filter(({ end }) => end < lines.length);
    await this.dropSome(earlier.map((span) => [...linesIn(lines, [span])]));
  }

  /** Drops a push and its pop, and keeps what is between them. */
  private async dropBrackets(): Promise<void> {
    const { lines } = this.best;
    const blocks = spansOf(lines).filter(
      ({ start, end }) => end > start + 1 && lines[start].call[0].startsWith('push'),
    );
    await this.dropSome(blocks.map(({ start, end }) => [lines[start], lines[end - 1]]));
  }

  private async inlineLists(): Promise<void> {
    for (const line of this.best.lines.filter(({ call }) => call[0] === 'callList').reverse())
      await this.attempt(withListInlined(this.best, line));
  }
}
