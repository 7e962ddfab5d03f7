export * from '../generated/c-names';
export { makeCurrent } from './current';
