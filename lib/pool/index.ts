export type { RenderOptions } from './job';
export { createPool, type Pool, type PoolOptions, type PoolStats } from './pool';
