import { readFileSync } from 'node:fs';

/** Asks what Node itself has loaded, since a machine may have both C libraries installed. */
function usesMusl(): boolean {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
  } catch {
    return false;
  }
}

/** Names what a binary must be built for, such as `linux-x64` or `linux-arm64-musl`. */
export function platformName(): string {
  return `${process.platform}-${process.arch}${usesMusl() ? '-musl' : ''}`;
}
