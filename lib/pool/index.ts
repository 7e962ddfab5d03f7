// First, since it explains a bundle in which the other imports fail.
import '../bundling';

export type { RenderOptions } from './job';
export { createPool, type Pool, type PoolOptions, type PoolStats } from './pool';
