// What the helpers ask about extensions. A recording does not see these questions: they would make
// a program of plain OpenGL 1.5 need the extension wherever its trace is replayed.
import type { Context } from '..';

type Feature = 'framebuffer_object' | 'pixel_buffer_object' | 'texture_rectangle';

const extensionLists = new WeakMap<Context, string>();

/** A recording replaces members of the context itself, and leaves those of its class alone. */
function unrecorded<Name extends 'getString' | 'getIntegerv'>(
  gl: Context,
  name: Name,
): Context[Name] {
  const method = (Object.getPrototypeOf(gl) as Context)[name] ?? gl[name];
  return method.bind(gl) as Context[Name];
}

/** An integer of an extension's state, or 0 if the context lacks the extension. */
export function extensionState(gl: Context, feature: Feature, name: number): number {
  const list = extensionLists.get(gl) ?? unrecorded(gl, 'getString')(gl.EXTENSIONS);
  if (!list) return 0;
  extensionLists.set(gl, list);
  return list.includes(feature) ? unrecorded(gl, 'getIntegerv')(name)[0] : 0;
}
