import type { Command } from './command';

/** Loaded on demand, so that `doctor` runs where another command's dependency is broken. */
export const commands: Readonly<Record<string, () => Promise<Command>>> = {
  doctor: async () => (await import('./doctor.js')).command,
  render: async () => (await import('./render.js')).command,
  check: async () => (await import('./check.js')).command,
  fuzz: async () => (await import('./fuzz.js')).command,
  shrink: async () => (await import('./shrink.js')).command,
  convert: async () => (await import('./convert.js')).command,
};
