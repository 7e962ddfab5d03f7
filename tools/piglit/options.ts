import { parseArgs } from 'node:util';
import { BACKENDS, type Backend } from './targets';

export const USAGE = `Usage: npm run piglit -- [PATTERN] [options]

Runs piglit's unmodified programs on the package: those tests of its list whose names match the
regular expression PATTERN. Exits with 1 if a test fails or skips, or if none runs.

  --backend NAME   ${BACKENDS.join(' or ')}, which must be installed; may be repeated
                   (default: each that is installed)
  --driver         use driver mode
  --bare           run on Mesa through GLX, without the package
  --slow           add the tests that take minutes or gigabytes, and run sampled tests in full
  --survey         run the tests that are not on the list, and check why each is left out
  --logs FOLDER    keep the output of each test
  --timeout N      seconds for one test (default 900, or 7200 with --slow)

PIGLIT_DIR names a piglit to use in place of Debian's.`;

export interface Options {
  pattern: RegExp;
  backends?: Backend[];
  driver: boolean;
  bare: boolean;
  slow: boolean;
  survey: boolean;
  help: boolean;
  logs?: string;
  seconds: number;
}

function backendNamed(name: string): Backend {
  const backend = BACKENDS.find((known) => known === name);
  if (!backend) throw new Error(`--backend must be ${BACKENDS.join(' or ')}, not ${name}`);
  return backend;
}

export function parseOptions(args: string[]): Options {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      backend: { type: 'string', multiple: true },
      logs: { type: 'string' },
      timeout: { type: 'string' },
      ...{ driver: flag, bare: flag, slow: flag, survey: flag, help: flag },
    },
  });
  const { backend, timeout = values.slow ? '7200' : '900', ...others } = values;
  if (positionals.length > 1) throw new Error(`Give one pattern, not ${positionals.length}`);
  if (!/^[1-9]\d{0,5}$/.test(timeout)) {
    throw new Error(`--timeout must be a whole number from 1 to 999999, not ${timeout}`);
  }
  if (values.bare && (backend || values.driver || values.survey)) {
    throw new Error(
      '--bare runs without the package, so it takes no --backend, --driver or --survey',
    );
  }
  if (values.survey && values.driver) throw new Error('--survey is of spec mode, not of --driver');
  return {
    ...others,
    pattern: new RegExp(positionals[0] ?? ''),
    backends: backend?.map(backendNamed),
    seconds: Number(timeout),
  };
}
