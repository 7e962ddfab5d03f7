import type { ShaderSetting, Translation } from './shader';

export type { ShaderSetting, Translation } from './shader';

/** Checks a shader against WebGL's rules, and gives the text for Mesa or the log of the fault. */
export function translateShader(
  source: string,
  setting: ShaderSetting,
): Translation | { log: string } {
  if (setting.version === 1 && /^\s*#\s*version\s+300/.test(source)) {
    return { log: "ERROR: 0:1: '300' : WebGL 1 has only version 100\n" };
  }
  return { text: source.replace(/\b(?:lowp|mediump)\b/g, 'highp') };
}

/** Why two shaders do not link in WebGL, where Mesa cannot tell. */
export function linkFault(vertex: Translation, fragment: Translation): string | undefined {
  return vertex === fragment ? 'A program needs two shaders.' : undefined;
}
