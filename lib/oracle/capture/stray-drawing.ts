import { constants } from '../../generated/constants';
import { draws } from '../compare/phase';
import type { Surface } from '../program/call';
import type { Invocation } from './invocation';

/** Where a command that reads pixels has its `x`, which `y` follows, and its width. */
const SOURCES: Readonly<Record<string, readonly [number, number] | undefined>> = {
  copyTexImage2D: [3, 5],
  copyTexSubImage2D: [4, 6],
  copyTexSubImage3D: [5, 7],
};

/**
 * What the context on show draws to another window or a pbuffer lands in the one surface. That is
 * as good for rendering to a texture, if it fits and the window is cleared afterwards.
 */
export class StrayDrawing {
  /** The first such call since the window was cleared. */
  spoiler?: Invocation;

  constructor(private readonly surface: Surface) {}

  inWindow({ method, values: [mask] }: Invocation): void {
    if (method === 'clear' && (mask as number) & constants.COLOR_BUFFER_BIT)
      this.spoiler = undefined;
  }

  elsewhere(invocation: Invocation): void {
    if (draws([invocation.method])) this.spoiler ??= invocation;
    const [x, width] = SOURCES[invocation.method] ?? [];
    if (x === undefined || width === undefined) return;
    const values = invocation.values as readonly number[];
    const [right, top] = [values[x] + values[width], values[x + 1] + values[width + 1]];
    if (right > this.surface.width || top > this.surface.height)
      throw new Error('it copies from a second window or a pbuffer that is larger than the first');
  }
}
