import { signatures } from '../../generated/signatures';
import type { Call } from '../program/call';
import { constantsOf } from './exclusion';
import { callsOf } from './move';
import type { Trial } from './trials';

/** What nearly every program needs, to draw anything or to look at it. */
const COMMON = new Set(
  `begin end vertex3f color4f texCoord2f rectf enable disable clear clearColor pushMatrix popMatrix
  matrixMode drawPixels readPixels copyPixels rasterPos2f rasterPos3f windowPos3f getFloatv getIntegerv
  getDoublev getBooleanv isEnabled pixelTransferf pixelTransferi pixelStorei texParameteri texImage2D
  deleteTextures RGBA UNSIGNED_BYTE FLOAT COLOR COLOR_BUFFER_BIT MODELVIEW POINTS TRIANGLES POLYGON
  TEXTURE_2D TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER NEAREST FRONT FRONT_AND_BACK FILL RENDER`.split(
    /\s+/,
  ),
);

const stemOf = (command: string): string => command.replace(/(u?[bsi]|f|d)v?$/, '');

/** The forms of a command that differ only in type, as they tend to share their code. */
function siblingsOf(command: string): string[] {
  const forms = signatures
    .map(({ name }) => name)
    .filter((name) => stemOf(name) === stemOf(command));
  return forms.filter((name) => !COMMON.has(name));
}

/**
 * The commands and constants among which a shrunk program's fault must lie. With them left out, a
 * later failure has another cause. If it has only common ones, the call with the verdict is blamed.
 */
export function suspectsOf({ actions, outcome }: Trial): string[] {
  const calls = callsOf(actions);
  const rare = (names: string[]): string[] => names.filter((name) => !COMMON.has(name));
  const suspects = calls.flatMap((call) => [
    ...rare([call[0]]).flatMap(siblingsOf),
    ...rare(constantsOf(call)),
  ]);
  const blamed: Call | undefined = calls[outcome.call?.index ?? -1];
  if (suspects.length > 0) return [...new Set(suspects)];
  return (blamed ? [blamed] : calls).map(([name]) => name);
}
