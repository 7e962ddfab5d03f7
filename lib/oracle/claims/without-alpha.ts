import type { Context } from '../../index';

function fillAlpha(gl: Context): void {
  gl.pushAttrib(gl.ALL_ATTRIB_BITS);
  gl.disable(gl.SCISSOR_TEST);
  gl.drawBuffer(gl.FRONT_AND_BACK);
  Reflect.apply(Reflect.get(Object.getPrototypeOf(gl), 'colorMask'), gl, [
    false,
    false,
    false,
    true,
  ]);
  gl.clearColor(0, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.popAttrib();
}

/** Makes a new context act as one with no alpha planes: its alpha is 1, and is never written. */
export function withoutAlpha(gl: Context): Context {
  const plain = Object.getPrototypeOf(gl) as Context;
  const colorMask = plain.colorMask.bind(gl);
  const ask = (name: number): number => gl.getIntegerv(name)[0];
  // A framebuffer object has the planes of its images, so there the program's own mask holds.
  let writesAlpha = true;
  const pushed: (boolean | undefined)[] = [];
  const isObjectBound = (): boolean => ask(gl.DRAW_FRAMEBUFFER_BINDING) !== 0;
  const isCompiling = (): boolean => ask(gl.LIST_INDEX) !== 0;
  const remask = (): void => {
    const [red, green, blue, alpha] = gl.getBooleanv(gl.COLOR_WRITEMASK);
    const wanted = writesAlpha && isObjectBound();
    if (Boolean(alpha) !== wanted && !isCompiling()) colorMask(red, green, blue, wanted);
  };
  const followed =
    <Values extends unknown[]>(
      method: (...values: Values) => void,
      after: (...values: Values) => void,
    ) =>
    (...values: Values): void => {
      method.apply(gl, values);
      after(...values);
    };
  const fillWindow = (): void => {
    if (isCompiling()) return;
    const drawn = ask(gl.DRAW_FRAMEBUFFER_BINDING);
    if (drawn === 0) return fillAlpha(gl);
    plain.bindFramebufferEXT.call(gl, gl.DRAW_FRAMEBUFFER, 0);
    fillAlpha(gl);
    plain.bindFramebufferEXT.call(gl, gl.DRAW_FRAMEBUFFER, drawn);
  };
  const own = {
    bindFramebuffer: followed(plain.bindFramebuffer, remask),
    bindFramebufferEXT: followed(plain.bindFramebufferEXT, remask),
    deleteFramebuffers: followed(plain.deleteFramebuffers, remask),
    // A blit ignores the mask.
    blitFramebuffer: followed(plain.blitFramebuffer, fillWindow),
    resize: followed(plain.resize, fillWindow),
    pushAttrib: followed(plain.pushAttrib, (mask) => {
      if (!isCompiling() && pushed.length < ask(gl.ATTRIB_STACK_DEPTH))
        pushed.push(mask & gl.COLOR_BUFFER_BIT ? writesAlpha : undefined);
    }),
    popAttrib: followed(plain.popAttrib, () => {
      if (isCompiling()) return;
      writesAlpha = pushed.splice(ask(gl.ATTRIB_STACK_DEPTH))[0] ?? writesAlpha;
      remask();
    }),
    colorMask(...[red, green, blue, alpha]: Parameters<Context['colorMask']>): void {
      if (!isCompiling()) writesAlpha = Boolean(alpha);
      colorMask(red, green, blue, alpha && isObjectBound());
    },
  };
  for (const [name, value] of Object.entries(own)) Object.defineProperty(gl, name, { value });
  fillAlpha(gl);
  colorMask(true, true, true, false);
  return gl;
}

export const hasAlpha = (gl: Context): boolean => !Object.hasOwn(gl, 'colorMask');
