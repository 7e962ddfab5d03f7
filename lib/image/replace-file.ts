import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Writes so that readers see the old file or the new one, never a part. */
export async function replaceFile(
  path: string,
  bytes: Uint8Array | Iterable<string>,
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A rename would replace a pipe or a device such as /dev/stdout instead of writing to it.
  if (existing && !existing.isFile()) return writeFile(path, bytes);
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, bytes, { mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
