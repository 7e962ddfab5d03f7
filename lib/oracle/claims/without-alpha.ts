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
  const [colorMask, resize] = [gl.colorMask.bind(gl), gl.resize.bind(gl)];
  // A framebuffer object has the planes of its images.
  let writesAlpha: Parameters<Context['colorMask']>[3] = true;
  const isObjectBound = (): boolean => gl.getIntegerv(gl.DRAW_FRAMEBUFFER_BINDING)[0] !== 0;
  const binding =
    (bind: Context['bindFramebuffer']): Context['bindFramebuffer'] =>
    (target, name) => {
      bind.call(gl, target, name);
      const [red, green, blue] = gl.getBooleanv(gl.COLOR_WRITEMASK);
      colorMask(red, green, blue, isObjectBound() && writesAlpha);
    };
  const own: Pick<Context, 'colorMask' | 'resize' | 'bindFramebuffer' | 'bindFramebufferEXT'> = {
    bindFramebuffer: binding(gl.bindFramebuffer),
    bindFramebufferEXT: binding(gl.bindFramebufferEXT),
    colorMask(red, green, blue, alpha) {
      writesAlpha = alpha;
      colorMask(red, green, blue, alpha && isObjectBound());
    },
    resize(width, height) {
      resize(width, height);
      fillAlpha(gl);
    },
  };
  for (const [name, value] of Object.entries(own)) Object.defineProperty(gl, name, { value });
  fillAlpha(gl);
  colorMask(true, true, true, false);
  return gl;
}

export const hasAlpha = (gl: Context): boolean => !Object.hasOwn(gl, 'colorMask');
