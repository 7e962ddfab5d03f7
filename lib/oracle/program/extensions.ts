import { addedBy } from '../../generated/extensions';

const EXTENSIONS = new Map(
  Object.entries(addedBy).flatMap(([extension, names]) =>
    names.split(' ').map((name) => [name, extension]),
  ),
);

/** Constants of OpenGL 1.5 that a group has only through an extension. */
const LATER_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  BlendEquation: ['LOGIC_OP', 'INDEX_LOGIC_OP'],
  ReadBufferMode: ['NONE', 'FRONT_AND_BACK'],
};

/** The extension that a command or a constant comes from, unless it is of OpenGL 1.5. */
export function extensionOf(name: string): string | undefined {
  return EXTENSIONS.get(name);
}

export function isCoreMember(group: string, name: string): boolean {
  return !EXTENSIONS.has(name) && !LATER_MEMBERS[group]?.includes(name);
}

/** `ARB_framebuffer_object` joins these to `EXT_framebuffer_object`, and has more of its own. */
const FRAMEBUFFER_PARTS: readonly (readonly [names: RegExp, extension: string])[] = [
  [
    /^(blitFramebuffer|(READ|DRAW)_FRAMEBUFFER|READ_FRAMEBUFFER_BINDING)$/,
    'GL_EXT_framebuffer_blit',
  ],
  [/Multisample$|SAMPLES$|MULTISAMPLE$/, 'GL_EXT_framebuffer_multisample'],
  [
    /Layer$|^DEPTH_STENCIL_ATTACHMENT$|^FRAMEBUFFER_ATTACHMENT_\w+_(SIZE|ENCODING)$|COMPONENT_TYPE$/,
    'GL_ARB_framebuffer_object',
  ],
];

/** The extension that a command or a constant needs, if a list has none that gives it. */
export function lackingFor(name: string, listed: readonly string[]): string | undefined {
  const extension = extensionOf(name);
  if (!extension) return undefined;
  const isOfObjects = /framebuffer_object|packed_depth_stencil/.test(extension);
  if (isOfObjects && listed.includes('GL_ARB_framebuffer_object')) return undefined;
  if (!isAmong(extension, listed)) return extension;
  const [, part] = (isOfObjects && FRAMEBUFFER_PARTS.find(([names]) => names.test(name))) || [];
  return part && !listed.includes(part) ? part : undefined;
}

/** Whether a list has the extension, from whichever vendor. */
function isAmong(extension: string, listed: readonly string[]): boolean {
  const feature = (name: string): string => name.replace(/^GL_[A-Z\d]+_/, '');
  return listed.some((one) => feature(one) === feature(extension));
}
