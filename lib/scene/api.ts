/** What a scene's first argument is a context of. */
export const APIS = ['opengl', 'webgl', 'webgl2'] as const;
export type Api = (typeof APIS)[number];
