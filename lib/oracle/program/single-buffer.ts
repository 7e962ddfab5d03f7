import type { Call } from './call';
import { nameOf, numberOf } from './enums';
import type { Program } from './program';

export const BACK_BUFFERS = ['BACK', 'BACK_LEFT'].map(numberOf);

const choosesBuffer = ([name, buffer]: Call): boolean =>
  (name === 'drawBuffer' || name === 'readBuffer') &&
  !nameOf(numberOf(buffer))?.startsWith('COLOR_ATTACHMENT');

/**
 * The same program with only one buffer, unless it names the front one. Nothing else can tell,
 * as a swap leaves the back buffer as it is.
 */
export function withSingleBuffer(program: Program): Program | undefined {
  if (!program.context.doubleBuffer) return undefined;
  for (const { call } of program.steps())
    if (choosesBuffer(call) && numberOf(call[1]) !== 0 && !BACK_BUFFERS.includes(numberOf(call[1])))
      return undefined;
  return {
    context: { ...program.context, doubleBuffer: false },
    *steps() {
      let choseNone = false;
      for (const step of program.steps()) {
        const [name, buffer] = step.call;
        if (name === 'swapBuffers') continue;
        choseNone ||= choosesBuffer(step.call) && numberOf(buffer) === 0;
        if (!choosesBuffer(step.call) || numberOf(buffer) === 0) yield step;
        // Until then the choice is the default, and a candidate may lack the command.
        else if (choseNone) yield { ...step, call: [name, 'FRONT'] };
      }
    },
    blame: (step, error) => program.blame(step, error),
  };
}
