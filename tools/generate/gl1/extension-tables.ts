/** Writes which extensions there are: for the addon's string, and for the oracle's excuses. */
import { file, indent } from '../emit/text';
import type { Model } from '../model';
import { known, uncapitalised } from '../names';
import type { Registry } from '../registry';
import * as extensions from './extensions';

export function extensionsHeader(): string {
  const list = (name: string, members: readonly string[]): string[] => [
    `inline constexpr std::array ${name} = {`,
    indent(members.map((member) => `"GL_${member}",`)),
    '};',
  ];
  return file(
    '#pragma once',
    '#include <array>',
    'namespace osmesa::gl1 {',
    list('kAbsorbedExtensions', extensions.absorbedExtensions),
    list('kDriverExtensions', extensions.driverExtensions),
    list('kFramebufferExtensions', extensions.framebufferExtensions),
    '}  // namespace osmesa::gl1',
  );
}

/** The methods and constants that no version up to 1.5 has, by the extension that added them. */
export function extensionsModule({ constants }: Model, { features }: Registry): string {
  const framebuffers = known(features, 'GL_ARB_framebuffer_object');
  const ofOthers = Object.values(extensions.additions).flatMap((added) => added.constants);
  const all = {
    ...extensions.additions,
    ARB_framebuffer_object: {
      commands: framebuffers.commands.map((name) => name.slice('gl'.length)),
      constants: framebuffers.constants
        .map((name) => name.slice('GL_'.length))
        .filter((name) => constants.has(name) && !ofOthers.includes(name)),
    },
  };
  const rows = Object.entries(all).map(
    ([name, { commands = [], constants: added }]) =>
      `GL_${name}: '${[...commands.map(uncapitalised), ...added].join(' ')}',`,
  );
  return file('export const addedBy: Readonly<Record<string, string>> = {', indent(rows), '};');
}
