import { ShaderFault } from './fault';
import { packingFault } from './packing';
import { preprocess } from './preprocessor';
import { Reader } from './reader';
import type { ShaderSetting, Translation } from './shader';
import { readUnit } from './unit';
import { fragmentOutputs, writeShader } from './writer';

export { linkFault } from './link';

export type { FragmentOutput, ShaderParameters, ShaderSetting, Translation } from './shader';
export { fromMesaNames, toMesaName } from './words';

/** Checks a shader against WebGL's rules, and gives the text for Mesa or the log of the fault. */
export function translateShader(
  source: string,
  setting: ShaderSetting,
): Translation | { log: string } {
  try {
    const reader = new Reader(preprocess(source, setting), setting);
    const inlined = readUnit(reader);
    return {
      text: writeShader(reader, inlined),
      language: reader.language,
      outputs: fragmentOutputs(reader),
      globals: reader.globals,
      packingFault: packingFault(reader.globals, setting),
    };
  } catch (error) {
    if (error instanceof ShaderFault) return { log: error.log };
    throw error;
  }
}
