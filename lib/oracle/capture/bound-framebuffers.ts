import { constants as c } from '../../generated/constants';

export const changesFramebuffer = (method: string): boolean =>
  /^(bindFramebuffer|deleteFramebuffers)/.test(method);

/** Follows the framebuffer objects that a captured context has bound. 0 is the window. */
export class BoundFramebuffers {
  drawn: unknown = 0;
  read: unknown = 0;

  /** Takes in a call for which `changesFramebuffer` holds. */
  follow([first, second]: readonly unknown[]): void {
    if (typeof second === 'number') {
      if (first === c.FRAMEBUFFER || first === c.DRAW_FRAMEBUFFER) this.drawn = second;
      if (first === c.FRAMEBUFFER || first === c.READ_FRAMEBUFFER) this.read = second;
      return;
    }
    const deleted = Array.isArray(second) || second instanceof Uint32Array ? [...second] : [];
    if (deleted.includes(this.drawn)) this.drawn = 0;
    if (deleted.includes(this.read)) this.read = 0;
  }
}
