import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from './check';
import { parseOptions, USAGE, type Options } from './options';
import { readProfile } from './profile';
import { survey } from './survey';
import { BARE_MESA, installedBackends, packageTargets, type Target } from './targets';

function targetsFor({ bare, backends, driver }: Options, folder: string): Target[] {
  if (bare) return [BARE_MESA];
  return packageTargets(backends ?? installedBackends(), driver ? 'driver' : 'spec', folder);
}

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'osmesa-piglit-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(2));
  return folder;
}

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(USAGE);
  const profile = readProfile();
  const run = options.survey ? survey : check;
  const folder = scratchFolder();
  const successes = [];
  for (const target of targetsFor(options, folder)) {
    successes.push(await run(target, options.pattern, { ...options, profile, folder }));
  }
  if (successes.length === 0 || successes.includes(false)) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
