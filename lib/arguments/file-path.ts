import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { outOfRange, wrongType } from '../errors';

/** The absolute path for a path or a `file:` URL, be that an object or a string. */
export function expectFilePath(where: string, name: string, value: unknown): string {
  const expected = 'a path or a file: URL';
  const isUrl = typeof value === 'object' && value !== null && 'href' in value;
  const text = isUrl ? value.href : value;
  if (typeof text !== 'string') throw wrongType(where, name, expected, value);
  if (text.startsWith('file://')) return fileURLToPath(text);
  if (isUrl || text === '' || /^\w+:\/\//.test(text)) throw outOfRange(where, name, expected, text);
  return resolve(text);
}
