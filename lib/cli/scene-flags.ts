import { type Flag, UsageError } from './command';

export const FRAME_FLAG: Flag = {
  value: 'N',
  description: "A capture's frame to stop at, from 0 (default: the last whole one)",
};

export function sizeFlag(text: string): { width: number; height: number } {
  const [, width, height] = /^([1-9]\d*)[x×]([1-9]\d*)$/i.exec(text) ?? [];
  if (!width) throw new UsageError(`--size must be a width and height like 640x480, not "${text}"`);
  return { width: Number(width), height: Number(height) };
}
