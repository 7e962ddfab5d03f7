import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, chown, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { OsmesaError } from '../errors';

type Contents = Uint8Array | Iterable<string | Uint8Array>;

/** Only root may give a file away, and some file systems have neither owners nor modes. */
async function copyAccess({ uid, gid, mode }: Stats, path: string): Promise<void> {
  await chown(path, uid, gid)
    .catch(() => chown(path, -1, gid))
    .catch(() => undefined);
  await chmod(path, mode & 0o777).catch(() => undefined);
}

/** Writes so that readers see the old file or the new one, never a part. */
export async function replaceFile(path: string, contents: Contents): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A rename would replace a pipe or a device such as /dev/stdout instead of writing to it.
  if (existing && !existing.isFile()) return writeFile(path, contents);
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, contents, { mode: existing?.mode });
    if (existing) await copyAccess(existing, draft);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

export function writeImageFile(where: string, path: string, contents: Contents): Promise<void> {
  return replaceFile(path, contents).catch((cause: Error) => {
    const message = `${where}: cannot write ${path} (${cause.message.split(',')[0]})`;
    throw new OsmesaError('ERR_OSMESA_IMAGE', message, { cause });
  });
}
