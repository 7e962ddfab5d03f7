import type { Command, Model } from './model';
import type { Page, PageError } from './pages/page';

/**
 * All that the generator knows of one API beside the registry. Its tables name commands and
 * constants without their prefixes, and a parameter as `Command.parameter`. A family's name stands
 * for each of its commands.
 */
export interface CommandApi {
  /** The folder under native/ and native/generated/, and the C++ namespace. */
  name: string;
  /** The registry's versions and extensions that make it up. */
  features: readonly string[];
  /** Single commands and constants from other features, by their C names. */
  extras: { commands: readonly string[]; constants: readonly string[] };
  /** Commands that only the addon has, as C prototypes without `gl`. */
  ownCommands?: readonly string[];
  families: Record<string, readonly string[]>;
  /** Absent if the addon does not check enums. */
  groups?: Record<string, GroupRow>;

  retained: readonly string[];
  nullable: readonly string[];
  /** By the target of the buffer object, the pointers that may be offsets into it. */
  offsetsInto: Record<string, readonly string[]>;
  requiredOutputs: readonly string[];
  pageNames: Record<string, string>;
  unqueued: readonly string[];
  specialResults: Record<string, SpecialResult>;
}

/** An API whose commands are offered as they are, with their documentation. */
export interface Api extends CommandApi {
  groups: Record<string, GroupRow>;
  /** The registry's name for the API. */
  registryApi: string;
  /** Extensions, without `GL_`, whose suffixed names stand for its commands and constants. */
  aliasedExtensions: readonly string[];
  /** The constants of those among them that the registry lacks. */
  unregisteredExtensions: Record<string, Record<string, number>>;
  reference: string;
  pages: readonly Page[];
  /** Errors that a feature adds to the commands of other pages. */
  laterErrors: (command: Command, model: Model) => PageError[];
  allowedInPrimitive: readonly string[];
  uncheckedInPrimitive: readonly string[];
}

/** A closed set of enums. */
export interface GroupRow {
  members: readonly string[];
  /** How many values go with a member, where it is not one. */
  counts?: Record<string, number>;
  /** The parameters that take it. */
  uses: readonly string[];
  /** The generated code leaves the check to Mesa or to a hook, as the error or the set differs. */
  unchecked?: true;
}

/** A result that the C type does not describe. */
export interface SpecialResult {
  type: string;
  /** A function of lib/context/pointers.ts. */
  convertedBy?: string;
  /** The hook gets one more pointer, through which it can make an array. */
  allocates?: true;
}

/** A function of the addon's that steps in. It takes the context, then the command's parameters. */
export interface HookRow<Mode extends string> {
  modes: readonly Mode[];
  /**
   * - `instead`: the function is the command.
   * - `before`: Mesa is called if the function returns `Outcome::Forward`.
   * - `after`: the function runs once Mesa has been called.
   */
  kind: 'instead' | 'before' | 'after';
  commands: readonly string[];
  /** By default each command or family has its own, named like it with a small first letter. */
  function?: string;
  namespace?: string;
}
