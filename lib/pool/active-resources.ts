interface BunEngine {
  getProtectedObjects(): ({ hasRef?(): boolean } | undefined)[];
}

export const IS_BUN = 'bun' in process.versions;

// eslint-disable-next-line @typescript-eslint/no-require-imports
const bunEngine = IS_BUN ? (require('bun:jsc') as BunEngine) : undefined;

/** How many timers and I/O handles keep this process alive. Of Bun's, only timers can be seen. */
export function activeResources(): number {
  if (!bunEngine) return process.getActiveResourcesInfo().length;
  return bunEngine.getProtectedObjects().filter((object) => object?.hasRef?.()).length;
}
