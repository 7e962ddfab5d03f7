export const VERDICTS = ['match', 'differs', 'unsupported', 'crashed', 'timed out'] as const;

export type Verdict = (typeof VERDICTS)[number];

/** The two sides of a difference as opaque RGBA pictures, top row first. */
export interface Pictures {
  readonly width: number;
  readonly height: number;
  readonly expected: Uint8Array;
  readonly actual: Uint8Array;
  /** Red where the two differ by more than is allowed. */
  readonly difference: Uint8Array;
}

export interface Difference {
  /** A GL error, a return value, an output array, one of the buffers, or what a render mode wrote. */
  readonly what:
    | 'error'
    | 'result'
    | 'output'
    | 'color'
    | 'front'
    | 'depth'
    | 'stencil'
    | 'selection'
    | 'feedback';
  /** The first wrong pixel, in window coordinates. */
  readonly pixel?: { readonly x: number; readonly y: number };
  /** The first wrong element of an output that is not an image. */
  readonly element?: number;
  /** `null` stands where any value is right. Of several errors or results, any one is right. */
  readonly expected: readonly (number | string | boolean | null)[];
  readonly actual: readonly (number | string | boolean | null)[];
  /** The wrong pixel or element still holds what the array was filled with. */
  readonly isUnwritten?: true;
  /** The wrong pixel or element should still hold what the array was filled with. */
  readonly isOverwritten?: true;
  /** How many pixels or elements are wrong. */
  readonly count?: number;
  /** The state that bears on the call and is not at its initial value. */
  readonly state?: Readonly<Record<string, string>>;
  readonly pictures?: Pictures;
}

/** What came of running one program on a candidate. */
export interface Outcome {
  readonly verdict: Verdict;
  /** The reason for any verdict but `match`. */
  readonly message?: string;
  /**
   * The call at which the verdict fell. `index` counts from 0, `line` is that of a trace, and
   * `number` is the one that apitrace gives it in a capture.
   */
  readonly call?: {
    readonly index: number;
    readonly text: string;
    readonly line?: number;
    readonly number?: number;
  };
  /** For a failure, up to 40 calls that came just before `call`. */
  readonly preceding?: readonly string[];
  readonly difference?: Difference;
  /** The start of what the candidate printed. */
  readonly output?: string;
}

export function isFailure(verdict: Verdict): boolean {
  return verdict !== 'match' && verdict !== 'unsupported';
}

const SUBJECTS = {
  error: 'the error',
  result: 'the result',
  output: 'the output',
  color: 'the colour buffer',
  front: 'the front buffer',
  depth: 'the depth buffer',
  stencil: 'the stencil buffer',
  selection: 'the select buffer',
  feedback: 'the feedback buffer',
};

function listed(values: Difference['expected'], separator: string): string {
  const words = values.map((value) => {
    if (typeof value !== 'number' || Number.isInteger(value)) return String(value ?? 'any');
    return String(Number(value.toPrecision(7)));
  });
  return words.length > 1 && separator === ', '
    ? `(${words.join(separator)})`
    : words.join(separator);
}

export function differs(difference: Difference): Outcome {
  const { what, pixel, element, expected, actual, count = 1 } = difference;
  const separator = what === 'error' || what === 'result' ? ' or ' : ', ';
  let subject = SUBJECTS[what];
  if (pixel) subject = `pixel (${pixel.x}, ${pixel.y}) of ${subject}`;
  else if (element !== undefined) subject = `element ${element} of ${subject}`;
  const others = count > 1 ? ` (${count} ${pixel ? 'pixels' : 'elements'} differ)` : '';
  const found = difference.isUnwritten ? 'not written' : listed(actual, separator);
  const still = difference.isOverwritten ? 'still ' : '';
  const values = `is ${found}, but should ${still}be ${listed(expected, separator)}`;
  return { verdict: 'differs', message: `${subject} ${values}${others}`, difference };
}

export function countVerdicts(outcomes: readonly Outcome[]): Record<Verdict, number> {
  const counts = { match: 0, differs: 0, unsupported: 0, crashed: 0, 'timed out': 0 };
  for (const { verdict } of outcomes) counts[verdict]++;
  return counts;
}
