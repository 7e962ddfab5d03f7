import { constants } from '../../../generated/constants';
import type { Surface } from '../../program/call';
import { type CFunction, functionAt, isTrue, type SharedLibrary } from './foreign';
import { unsupported, type Window, type WindowSystem } from './window';

export class OsmesaWindows implements WindowSystem {
  private readonly makeCurrent: CFunction;
  private readonly destroy: CFunction;

  constructor(private readonly library: SharedLibrary) {
    this.makeCurrent = library.require('OSMesaMakeCurrent');
    this.destroy = library.require('OSMesaDestroyContext');
  }

  find(cName: string): CFunction | undefined {
    const { library } = this;
    return library.find(cName) ?? functionAt(library.find('OSMesaGetProcAddress')?.(cName) ?? 0n);
  }

  open({
    width,
    height,
    depthBits,
    stencilBits,
    accumBits,
    doubleBuffer,
    samples,
    colorMode,
  }: Surface): Window {
    if (doubleBuffer || samples > 0)
      throw unsupported('a double-buffered or multisampled OSMesa context');
    const format = colorMode === 'index' ? constants.COLOR_INDEX : constants.RGBA;
    const create = this.library.find('OSMesaCreateContextExt');
    const context = create
      ? create(format, depthBits, stencilBits, accumBits, null)
      : this.library.require('OSMesaCreateContext')(format, null);
    if (context === 0n) throw unsupported('such a context');
    // The library may write to an old buffer until it has the new one, so all are kept.
    const buffers: Uint32Array[] = [];
    const window: Window = {
      resize: (across, up) => {
        buffers.unshift(new Uint32Array(across * up));
        if (!isTrue(this.makeCurrent(context, buffers[0], constants.UNSIGNED_BYTE, across, up)))
          throw unsupported(`a window of ${across}×${up} for such a context`);
      },
      destroy: () => {
        this.destroy(context);
        buffers.length = 0;
      },
    };
    try {
      window.resize(width, height);
    } catch (error) {
      window.destroy();
      throw error;
    }
    return window;
  }
}
