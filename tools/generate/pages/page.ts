import type {
  Arguments,
  Circumstances,
  Step,
  Trigger,
} from '../../../lib/context/documented-errors';

/**
 * The one description of a reference page, or of some of its commands. Texts are Markdown, in which
 * each name in backticks must exist; `*` in a constant stands for any part of its name.
 */
export interface Page extends Pick<Circumstances, 'context' | 'extension'> {
  /** The name of Khronos's page, without `gl`. */
  page: string;
  /** The address of what describes it, where Khronos's reference has no such page. */
  link?: string;
  /** By default the page's namesake, which may be a family. Each command is described once. */
  commands?: readonly string[];
  summary: string;
  remarks: string;
  /**
   * By the names that the methods have. `name[]` is for the forms in which `name` is an array, and
   * `{}` stands for the constants that the form accepts there.
   */
  parameters?: Record<string, string>;
  result?: string;
  /** All but the one between `begin` and `end`, which follows from the API's traits. */
  errors?: readonly PageError[];
  /** Such as `getLightfv(light, POSITION)`. */
  gets?: readonly string[];
  example?: string;

  /**
   * A call that raises nothing. By default an enum is the first of its group, a number is 0, and an
   * array is short and holds zeros. Here and in a trigger, `param` stands for `params` too.
   */
  valid?: Arguments;
  /** What the valid call needs before it, and after it. */
  setup?: readonly Step[];
  cleanup?: readonly Step[];
  /** The errors that `valid` earns, where only an extension could make a call valid. */
  alwaysEarns?: readonly string[];
}

export interface PageError extends Circumstances {
  /** Ends the ids of its cases, so it never changes. */
  id: string;
  code: string;
  /** Completes a sentence that starts with the code. */
  when: string;
  /** Each form tries those whose changes name only parameters that it has. */
  triggers: readonly Trigger[];
  /** The forms that can raise it, by their methods' names; by default all. */
  only?: RegExp;
  /** Why a conforming implementation may raise nothing, as a sentence. */
  excuse?: string;
  /** Changes to the page's valid call. */
  valid?: Arguments;
}
