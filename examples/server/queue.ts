import { Redis } from 'ioredis';
import type { Planet } from './planet';

export const QUEUE_NAME = 'planets';

export interface Request {
  width: number;
  height: number;
  input: Planet;
}

/** A PNG file in base64, since BullMQ keeps results as JSON. */
export type Result = string;

export function connect(): Redis {
  const url = process.env.REDIS_URL;
  if (!url) throw new Error('Set REDIS_URL to your server, such as redis://127.0.0.1:6379');
  // BullMQ needs commands to wait out a lost connection instead of failing.
  return new Redis(url, { maxRetriesPerRequest: null });
}
