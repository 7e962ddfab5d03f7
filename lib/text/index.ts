// First, since it explains a bundle in which the other imports fail.
import '../bundling';

export type { TextMetrics } from './layout';
export { drawText, measureText, type TextOptions } from './text';
