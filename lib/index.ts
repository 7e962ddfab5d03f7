export { createContext, type Context, type ContextInfo, type Scene } from './context/context';
export { OsmesaError, OsmesaRangeError, OsmesaTypeError, type ErrorCode } from './errors';
export type { ContextOptions } from './context/options';
export type { Image, ReadImageOptions } from './context/read-image';
