/** What the pages of the imaging subset have in common. */
import type { Page } from '../../pages/page';

export const KEPT_FORMAT =
  'What an entry holds: `ALPHA`, `LUMINANCE`, `LUMINANCE_ALPHA`, `INTENSITY`, `RGB` or ' +
  '`RGBA`, or a sized form such as `RGBA8`.';
export const PACKED =
  'It is stored as an image, under the `PACK_*` modes of `pixelStore`. Pixel transfer ' +
  'plays no part.';

/** Formats that pixel rectangles or textures take, and the imaging subset does not. */
export const NOT_COLORS = [{ format: 'COLOR_INDEX' }, { format: 'STENCIL_INDEX' }];
export const NOT_KEPT = [{ internalformat: 4 }, { internalformat: 'DEPTH_COMPONENT' }];

export const inImagingSubset = (pages: readonly Page[]): Page[] =>
  pages.map((page) => ({ ...page, extension: 'GL_ARB_imaging' }));
