import { constants as c } from '../../generated/constants';
import { PACKING, UNPACKING } from '../compare/state';
import { numberOf } from '../program/enums';
import type { Invocation } from './invocation';

type Request = readonly [method: string, ...values: unknown[]];

/** These choose the buffer that later calls change, or say how memory is read for them. */
const SELECTS = /^(bindBuffer|pixelStore[if]|(en|dis)ableClientState)$/;
/** A texture is only ever read into a pixel buffer, since other questions are left out. */
const USES_TEXTURE =
  /^((compressedT|t)ex(Sub)?Image.D|texParameter\w+|generateMipmap|get\w*TexImage)$/;
const CHANGES_OTHER_OBJECTS =
  /^(newList|buffer(Sub)?Data|(un)?mapBuffer|writeMapped|delete(Textures|Buffers|Lists))$/;
const MOST_WAITING = 1 << 22;

const ENTER: readonly Request[] = [
  ['pushClientAttrib', c.CLIENT_ALL_ATTRIB_BITS],
  ['bindBuffer', c.ARRAY_BUFFER, 0],
  ['bindBuffer', c.ELEMENT_ARRAY_BUFFER, 0],
  ...[...PACKING, ...UNPACKING].map((name): Request => [
    'pixelStorei',
    numberOf(name),
    name.endsWith('ALIGNMENT') ? 4 : 0,
  ]),
];

function bindingOf(target: number): number {
  const isFace = target >= c.TEXTURE_CUBE_MAP_POSITIVE_X && target <= c.TEXTURE_CUBE_MAP_NEGATIVE_Z;
  return isFace ? c.TEXTURE_CUBE_MAP : target;
}

/**
 * A second context that shares its objects with the one on show. What it does to them is done in
 * that one, whose state is then put back; the rest of its work is left out.
 */
export class SharingContext {
  inList = false;
  private readonly selections = new Map<string, Invocation>();
  /** By unit and target. */
  private readonly textures = new Map<string, unknown>();
  private unit: unknown = c.TEXTURE0;
  private waiting: Invocation[] = [];
  private readonly reboundTargets = new Set<unknown>();

  get isReady(): boolean {
    return this.waiting.length > 0 && !this.inList;
  }

  follow(invocation: Invocation): void {
    const { method, values } = invocation;
    const fillsBuffer = method === 'readPixels' && typeof values[6] === 'number';
    if (method.startsWith('copyTex') || fillsBuffer)
      throw new Error('it copies what a second context has drawn');
    if (/^(framebuffer|renderbufferStorage)/.test(method))
      throw new Error('a second context uses a framebuffer object, and only one is replayed');
    if (this.inList) this.waiting.push(invocation);
    else if (method === 'activeTexture') this.unit = values[0];
    else if (method === 'bindTexture') this.textures.set(`${this.unit} ${values[0]}`, values[1]);
    else if (USES_TEXTURE.test(method)) this.useTexture(invocation);
    else if (CHANGES_OTHER_OBJECTS.test(method)) {
      const compiled = { ...invocation, values: [values[0], c.COMPILE] };
      this.waiting.push(...this.selections.values(), method === 'newList' ? compiled : invocation);
    } else if (SELECTS.test(method)) {
      this.selections.set(`${method.replace(/^(en|dis)able|[if]$/, '')} ${values[0]}`, invocation);
    }
    if (method === 'newList' || method === 'endList') this.inList = method === 'newList';
    if (this.waiting.length > MOST_WAITING)
      throw new Error('a second context makes too many calls while the first is busy');
  }

  /**
   * `binding` is the call that bound the other context's texture, if that is known. It is the
   * better way back, as a pop also undoes changes to the parameters of a bound texture.
   */
  take(binding: Invocation | undefined, hasUnpackBuffer: boolean): Invocation[] {
    const { waiting, reboundTargets } = this;
    const invoked = ([method, ...values]: Request): Invocation => ({
      ...waiting[0],
      method,
      values,
    });
    const needsPush = [...reboundTargets].some((target) => target !== binding?.values[0]);
    const enter = [...ENTER];
    if (hasUnpackBuffer) enter.push(['bindBuffer', c.PIXEL_UNPACK_BUFFER, 0]);
    if (needsPush) enter.push(['pushAttrib', c.TEXTURE_BIT]);
    const leave: Request[] = [['popClientAttrib']];
    if (needsPush) leave.push(['popAttrib']);
    else if (binding) leave.push(['bindTexture', ...binding.values]);
    this.waiting = [];
    reboundTargets.clear();
    return [...enter.map(invoked), ...waiting, ...leave.map(invoked)];
  }

  /** Each context has a texture 0 of its own. */
  private useTexture(invocation: Invocation): void {
    const target = bindingOf(invocation.values[0] as number);
    const name = this.textures.get(`${this.unit} ${target}`);
    if (!name) return;
    const bind = { ...invocation, method: 'bindTexture', values: [target, name] };
    this.reboundTargets.add(target);
    this.waiting.push(...this.selections.values(), bind, invocation);
  }
}
