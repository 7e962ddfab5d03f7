import type { Signature } from '../../../context/signature';
import { findCommand } from '../../program/commands';
import { isConstant, LEAST_UNIQUE_VALUE, membersOf, numberOf } from '../../program/enums';
import { foreign, type SharedLibrary } from './foreign';

/** The commands and constants that a library lists in its string `osmesa_unsupported`. */
export class DeclaredGaps {
  private readonly commands = new Set<string>();
  private readonly constants: string[] = [];

  constructor(library: SharedLibrary) {
    const address = library.addressOf('osmesa_unsupported');
    for (const word of (address ? foreign().textAt(address) : '').match(/[^\s,]+/g) ?? []) {
      const [command, constant] = [findCommand(word), word.replace(/^GL_/, '')];
      if (word.startsWith('GL_') && isConstant(constant)) this.constants.push(constant);
      else if (command?.cName === word) this.commands.add(command.name);
      else
        throw new Error(
          `osmesa_unsupported has ${word}, which is no command or constant of OpenGL 1.5`,
        );
    }
  }

  lacks({ name }: Signature): boolean {
    return this.commands.has(name);
  }

  /** A listed constant among the arguments of a call. */
  constantIn({ parameters }: Signature, values: readonly unknown[]): string | undefined {
    return this.constants.find((constant) =>
      parameters.some((parameter, at) => {
        const [value, { kind, name, group }] = [numberOf(constant), parameter];
        if (values[at] !== value) return false;
        if (value < LEAST_UNIQUE_VALUE)
          return group !== undefined && membersOf(group).includes(constant);
        return kind === 'enum' || group !== undefined || name === 'param';
      }),
    );
  }
}
