import { constants as c } from '../../generated/constants';
import { UNPACKING } from '../compare/state';
import { numberOf } from '../program/enums';
import type { Invocation } from './invocation';

type Request = readonly [method: string, ...values: unknown[]];

/** These choose the object that later calls change, or say how memory is read for it. */
const SELECTS = /^(bind(Texture|Buffer)|pixelStore[if]|(en|dis)ableClientState)$/;
const CHANGES_OBJECTS =
  /^((compressedT|t)ex(Sub)?Image.D|texParameter\w+|buffer(Sub)?Data|(un)?mapBuffer|writeMapped|delete(Textures|Buffers|Lists))$/;
const MOST_WAITING = 1 << 22;

const ENTER: readonly Request[] = [
  ['pushAttrib', c.TEXTURE_BIT],
  ['pushClientAttrib', c.CLIENT_ALL_ATTRIB_BITS],
  ['bindBuffer', c.ARRAY_BUFFER, 0],
  ['bindBuffer', c.ELEMENT_ARRAY_BUFFER, 0],
  ...UNPACKING.map((name): Request => [
    'pixelStorei',
    numberOf(name),
    name.endsWith('ALIGNMENT') ? 4 : 0,
  ]),
];
const LEAVE: readonly Request[] = [['popClientAttrib'], ['popAttrib']];

/**
 * A second context that shares its objects with the one on show. What it does to them is done in
 * that one, between a push and a pop; the rest of its work is left out.
 */
export class SharingContext {
  inList = false;
  private readonly selections = new Map<string, Invocation>();
  private waiting: Invocation[] = [];

  get isReady(): boolean {
    return this.waiting.length > 0 && !this.inList;
  }

  follow(invocation: Invocation): void {
    const { method, values, number } = invocation;
    if (/^copyTex/.test(method)) throw new Error('it copies what a second context has drawn');
    if (this.inList || method === 'newList' || CHANGES_OBJECTS.test(method)) {
      if (!this.inList) this.waiting.push(...this.selections.values());
      const compiled = { method, values: [values[0], c.COMPILE], number };
      if (this.waiting.push(method === 'newList' ? compiled : invocation) > MOST_WAITING)
        throw new Error('a second context makes too many calls while the first is busy');
      this.inList = method === 'newList' || (this.inList && method !== 'endList');
    } else if (SELECTS.test(method)) {
      this.selections.set(`${method.replace(/^(en|dis)able|[if]$/, '')} ${values[0]}`, invocation);
    }
  }

  take(): Invocation[] {
    const { waiting } = this;
    const [{ number }] = waiting;
    const invoked = ([method, ...values]: Request): Invocation => ({ method, values, number });
    this.waiting = [];
    return [...ENTER.map(invoked), ...waiting, ...LEAVE.map(invoked)];
  }
}
