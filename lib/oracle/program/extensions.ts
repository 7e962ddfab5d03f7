import { addedBy } from '../../generated/extensions';

const EXTENSIONS = new Map(
  Object.entries(addedBy).flatMap(([extension, names]) =>
    names.split(' ').map((name) => [name, extension]),
  ),
);

/** Constants of OpenGL 1.5 that a group has only through an extension. */
const LATER_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  BlendEquation: ['LOGIC_OP'],
  ReadBufferMode: ['NONE', 'FRONT_AND_BACK'],
};

/** The extension that a command or a constant comes from, unless it is of OpenGL 1.5. */
export function extensionOf(name: string): string | undefined {
  return EXTENSIONS.get(name);
}

export function isCoreMember(group: string, name: string): boolean {
  return !EXTENSIONS.has(name) && !LATER_MEMBERS[group]?.includes(name);
}

/** Whether a list has the extension, from whichever vendor. */
export function isAmong(extension: string, listed: readonly string[]): boolean {
  const feature = (name: string): string => name.replace(/^GL_[A-Z\d]+_/, '');
  return listed.some((one) => feature(one) === feature(extension));
}
