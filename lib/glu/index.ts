export { errorString } from './error-string';
export { build2DMipmaps } from './mipmaps';
export { project, unProject } from './project';
export type { QuadricOptions } from './quadric-surface';
export { cylinder, disk, partialDisk, sphere } from './quadrics';
export { scaleImage } from './scale-image';
export { fillPolygon, tessellate, type TessellateOptions, tessellateOutline } from './tessellate';
export { lookAt, ortho2D, perspective, pickMatrix } from './viewing';
