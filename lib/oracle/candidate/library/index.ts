/** A shared library, as a module candidate. It runs in the candidate's process. */
import { signatures } from '../../../generated/signatures';
import type { Surface } from '../../program/call';
import { DeclaredGaps } from './declared-gaps';
import { EglWindows } from './egl-windows';
import { SharedLibrary } from './foreign';
import { type Method, Methods } from './methods';
import { OsmesaWindows } from './osmesa-windows';
import { unsupported, type WindowSystem } from './window';

const BY_NAME = new Map(signatures.map((signature) => [signature.name, signature]));

let loaded: { windows: WindowSystem; gaps: DeclaredGaps } | undefined;

function load(path: string, backend?: string): NonNullable<typeof loaded> {
  const library = new SharedLibrary(path);
  const isEgl =
    backend === 'egl' ||
    (backend !== 'osmesa' &&
      !library.find('OSMesaMakeCurrent') &&
      library.find('eglGetProcAddress'));
  return {
    windows: new (isEgl ? EglWindows : OsmesaWindows)(library),
    gaps: new DeclaredGaps(library),
  };
}

export function createContext(options: Surface & { library: string; backend?: string }): object {
  const { windows, gaps } = (loaded ??= load(options.library, options.backend));
  const window = windows.open(options);
  const methods = new Methods((cName) => windows.find(cName));
  const methodOf = (name: string): Method | undefined => {
    const signature = BY_NAME.get(name);
    const method = signature && !gaps.lacks(signature) && methods.methodOf(signature);
    if (!method) return undefined;
    return (...values) => {
      const constant = gaps.constantIn(signature, values);
      if (constant) throw unsupported(`GL_${constant}`);
      return method(...values);
    };
  };
  // With one buffer there is nothing to swap.
  const own: Record<string, unknown> = { ...window, swapBuffers: () => undefined };
  return new Proxy(own, { get: (_, name: string) => (own[name] ??= methodOf(name)) });
}
