// What the generated classes are built on.
import { OsmesaError } from '../errors';
import type { Canvas } from './canvas';
import type { State } from './state';

export const STATE: unique symbol = Symbol('osmesa WebGL state');

export abstract class Facade {
  /** @internal */
  declare [STATE]: State;

  /** @internal */
  constructor(state: State) {
    if (!state) throw new TypeError('Illegal constructor');
    Object.defineProperty(this, STATE, { value: state, writable: true });
  }
}

type ColorSpace = 'srgb' | 'display-p3';

function expectSrgb(name: string, space: ColorSpace): void {
  if (space === 'display-p3')
    throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${name} can only be 'srgb'`);
}

export abstract class ContextFacade extends Facade {
  /** Harnesses that were written for headless-gl put their own here. */
  canvas: Canvas;

  /** @internal */
  constructor(state: State, canvas: Canvas) {
    super(state);
    this.canvas = canvas;
  }

  get drawingBufferWidth(): number {
    return this[STATE].isLost ? 0 : this[STATE].drawingBuffer.width;
  }

  get drawingBufferHeight(): number {
    return this[STATE].isLost ? 0 : this[STATE].drawingBuffer.height;
  }

  get drawingBufferColorSpace(): ColorSpace {
    return 'srgb';
  }

  set drawingBufferColorSpace(space: ColorSpace) {
    expectSrgb('drawingBufferColorSpace', space);
  }

  get unpackColorSpace(): ColorSpace {
    return 'srgb';
  }

  set unpackColorSpace(space: ColorSpace) {
    expectSrgb('unpackColorSpace', space);
  }
}

/** Gives a class its constants, and lets `for…in` find its members, as wrappers of contexts expect. */
export function expose(
  kind: { readonly prototype: object; readonly name: string },
  constants: Record<string, number>,
): void {
  const { prototype } = kind;
  for (const name of Object.getOwnPropertyNames(prototype))
    Object.defineProperty(prototype, name, { enumerable: name !== 'constructor' });
  for (const [name, value] of Object.entries(constants))
    for (const holder of [kind, prototype])
      Object.defineProperty(holder, name, { value, enumerable: true });
  Object.defineProperty(prototype, Symbol.toStringTag, { value: kind.name, configurable: true });
}

expose(ContextFacade, {});
