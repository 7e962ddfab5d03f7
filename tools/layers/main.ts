/** Fails if an include or an import runs upwards, or sideways. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { breachesIn } from './breaches';
import { STACKS } from './layers';

const repository = join(__dirname, '../..');
const files = Object.keys(STACKS).flatMap((root) =>
  readdirSync(join(repository, root), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(cpp|h|m?ts)$/.test(name))
    .map((name) => `${root}/${name}`),
);
const breaches = files.flatMap((path) =>
  breachesIn(path, readFileSync(join(repository, path), 'utf8')),
);
for (const breach of breaches) console.error(breach);
console.log(`${files.length} files, ${breaches.length} breaches of the layers`);
if (breaches.length > 0) process.exitCode = 1;
