/** Loads a module, by its path from this folder, at its first use. `import()` would do, but fails under Jest. */
export function lazily<Module>(path: string): Module {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(path) as Module;
}
