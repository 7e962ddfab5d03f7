// What the tests run on: the package on one backend, or Mesa alone.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type * as Package from '../../lib';
import { buildBridge, PACKAGE_ENTRY } from './build';

export const BACKENDS = ['osmesa', 'egl'] as const;
export type Backend = (typeof BACKENDS)[number];
type Conformance = Package.ContextOptions['conformance'];

export interface Target {
  name: string;
  /** Added to the environment of each test. */
  env: NodeJS.ProcessEnv;
  /** How many tests may run at once. */
  jobs: number;
  /** Whether a test that may draw to a framebuffer object in place of its window does so. */
  prefersFbo: boolean;
}

/** Windows would cover one another, and a covered pixel is undefined, so tests run one by one. */
export const BARE_MESA: Target = {
  name: 'bare',
  env: { PIGLIT_PLATFORM: 'glx', LIBGL_ALWAYS_SOFTWARE: '1' },
  jobs: 1,
  prefersFbo: true,
};

/** What the package says of itself, which the shim repeats without starting a server. */
function claims(backend: Backend, conformance: Conformance): NodeJS.ProcessEnv {
  const { createContext }: typeof Package = createRequire(__filename)(PACKAGE_ENTRY);
  const gl = createContext({ width: 1, height: 1, backend, conformance });
  const [version, extensions] = [gl.getString(gl.VERSION), gl.getString(gl.EXTENSIONS)];
  gl.destroy();
  return { BRIDGE_VERSION: version ?? '', BRIDGE_EXTENSIONS: extensions ?? '' };
}

export function installedBackends(): Backend[] {
  return BACKENDS.filter((backend) => {
    try {
      claims(backend, 'spec');
      return true;
    } catch (error) {
      if ((error as Package.OsmesaError).code !== 'ERR_OSMESA_BACKEND') throw error;
      console.log(`${backend}: not installed`);
      return false;
    }
  });
}

/** Builds the bridge in `folder`. Throws if a backend is not installed. */
export function packageTargets(
  backends: Backend[],
  conformance: Conformance,
  folder: string,
): Target[] {
  const bridge = buildBridge(folder);
  return backends.map((backend) => ({
    name: conformance === 'driver' ? `${backend}-driver` : backend,
    env: {
      ...bridge,
      ...claims(backend, conformance),
      BRIDGE_OPTIONS: JSON.stringify({ backend, conformance }),
      // Under the shim, this only picks piglit's event loop that needs no display.
      PIGLIT_PLATFORM: 'gbm',
      DISPLAY: undefined,
    },
    jobs: availableParallelism(),
    prefersFbo: false,
  }));
}
