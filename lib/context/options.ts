import { expectBoolean, expectChoice, expectInteger, expectOptions } from '../arguments/expect';
import { OsmesaError, wrongType } from '../errors';

export interface ContextOptions {
  /** From 1 to 16384. */
  width: number;
  /** From 1 to 16384. */
  height: number;
  /** The least number of bits, up to 32; 0 for no depth buffer. Default 24. */
  depthBits?: number;
  /** The least number of bits, up to 8; 0 for no stencil buffer. Default 8. */
  stencilBits?: number;
  /** The least number of bits a channel, up to 16. Default 0: no accumulation buffer. */
  accumBits?: number;
  /** Gives a front and a back buffer. Default `false`. */
  doubleBuffer?: boolean;
  /** The least number of samples a pixel, up to 4. Default 0: no multisampling. */
  samples?: number;
  /** Default `'rgba'`. */
  colorMode?: 'rgba' | 'index';
  /** Default `'auto'`, which tries OSMesa and then EGL. */
  backend?: 'auto' | 'osmesa' | 'egl';
  /** The path of the library that the backend loads. Default: the system's. */
  library?: string;
  /** With `'spec'`, the default, the reference pages hold; `'driver'` gives Mesa as it is. */
  conformance?: 'spec' | 'driver';
}

export type ResolvedOptions = Readonly<
  Required<Omit<ContextOptions, 'library'>> & Pick<ContextOptions, 'library'>
>;

const WHERE = 'createContext';
export const LONGEST_SIDE = 16384;

export const expectSide = (where: string, name: string, value: unknown): number =>
  expectInteger(where, name, value, 1, LONGEST_SIDE);

function expectLibrary(library: unknown): string {
  if (typeof library === 'string' && library !== '' && !library.includes('\0')) return library;
  throw wrongType(WHERE, 'library', 'the path of a shared library', library);
}

function refuseIndexMode(reason: string): never {
  throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${WHERE}: colorMode 'index' ${reason}`);
}

/** Checks the options, fills in the defaults, and rounds sizes up to those that exist. */
export function resolveOptions(options: ContextOptions): ResolvedOptions {
  // prettier-ignore
  expectOptions(WHERE, options, [
    'width', 'height', 'depthBits', 'stencilBits', 'accumBits', 'doubleBuffer', 'samples',
    'colorMode', 'backend', 'library', 'conformance',
  ]);
  const { depthBits = 24, stencilBits = 8, accumBits = 0, samples = 0, library } = options;
  const { doubleBuffer = false, colorMode = 'rgba', backend = 'auto' } = options;
  const { conformance = 'spec' } = options;
  const roundUp = (name: string, value: number, sizes: number[]): number => {
    expectInteger(WHERE, name, value, 0, Math.max(...sizes));
    return Math.min(...[0, ...sizes].filter((size) => size >= value));
  };
  const resolved = {
    width: expectSide(WHERE, 'width', options.width),
    height: expectSide(WHERE, 'height', options.height),
    // Mesa packs stencil with 24 or 32 bits of depth only.
    depthBits: roundUp('depthBits', depthBits, stencilBits === 0 ? [16, 24, 32] : [24, 32]),
    stencilBits: roundUp('stencilBits', stencilBits, [8]),
    accumBits: roundUp('accumBits', accumBits, [16]),
    doubleBuffer: expectBoolean(WHERE, 'doubleBuffer', doubleBuffer),
    samples: roundUp('samples', samples, [4]),
    colorMode: expectChoice(WHERE, 'colorMode', colorMode, ['rgba', 'index']),
    backend: expectChoice(WHERE, 'backend', backend, ['auto', 'osmesa', 'egl']),
    conformance: expectChoice(WHERE, 'conformance', conformance, ['spec', 'driver']),
    ...(library === undefined ? {} : { library: expectLibrary(library) }),
  };
  if (colorMode === 'index' && samples > 0) refuseIndexMode('cannot have samples');
  if (colorMode === 'index' && accumBits > 0) refuseIndexMode('cannot have accumBits');
  return Object.freeze(resolved);
}
