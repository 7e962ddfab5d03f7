import { createRequire } from 'node:module';

/** Loads from the folder where the benchmark installed the peers. */
export const requirePeer = createRequire(process.env.BENCH_PEERS as string);
