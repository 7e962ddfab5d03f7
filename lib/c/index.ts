export * from '../generated/c-names';
export { makeCurrent } from './current';
export * from './glu';
export * from './glu-constants';
export * from './glu-quadrics';
export * from './glu-tessellator';
export * from './glut-constants';
export * from './glut-solids';
export * from './glut-window';
