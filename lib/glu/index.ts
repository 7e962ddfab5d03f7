export { errorString } from './error-string';
export { build2DMipmaps } from './mipmaps';
export { project, unProject } from './project';
export type { QuadricOptions } from './quadric-surface';
export { cylinder, disk, sphere } from './quadrics';
export { lookAt, ortho2D, perspective, pickMatrix } from './viewing';
