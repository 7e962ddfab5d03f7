/** The files and folders that make up one part, which may all use each other. */
type Part = readonly string[];
/** Parts of one layer cannot see each other. */
type Layer = readonly Part[];

/** From the bottom up. A file belongs to the part with the longest path that it starts with. */
export const STACKS: Record<string, readonly Layer[]> = {
  native: [
    [['base/', 'generated/mesa/']],
    [['pixel/']],
    [['driver/', 'generated/mesa/functions.h']],
    [['core/']],
    [
      ['gl1/', 'generated/gl1/'],
      ['webgl/', 'generated/webgl/'],
    ],
    [['binding/']],
  ],
  lib: [
    [['errors']],
    [['arguments/'], ['bundling'], ['pixels/']],
    [['context/', 'generated/']],
    [['index']],
    [['glu/'], ['scene/']],
    [['glut/'], ['text/']],
    [['c/', 'generated/c-names'], ['image/'], ['oracle/']],
    [['webgl/', 'generated/webgl/']],
    [['rendering']],
    [['jest/'], ['pool/']],
    [['cli/']],
  ],
};
