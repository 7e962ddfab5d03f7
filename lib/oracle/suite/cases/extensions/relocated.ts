import type { Case, Draft } from '../../case';
import { onFramebuffer, throughPixelBuffers } from '../../relocate';

/** These clauses pack and unpack nothing. */
const WITHOUT_IMAGES = /^(copy\/(error-no-|queries)|read\/query)/;

/** With those of the three pages, these give an offset to every command that takes one. */
const OTHER_IMAGES = [
  'table/sources/sub-table',
  'compressed/stored/2d',
  'convolution/sources/1d',
  'convolution/sources/2d',
  'convolution/sources/separable',
  'histogram/gathers/draw',
  'minmax/gathers/read',
  'state/map-forms/float',
  'state/map-forms/unsigned-int',
  'state/map-forms/unsigned-short',
  'bitmap/get-stipple/scattered',
  'texture/store-modes/sub-image-1d',
  'texture/store-modes/sub-image-2d',
  'texture/store-modes/sub-image-3d',
];

/** An area of its own keeps these out of a filter that names the clause. */
function moved(
  drafts: readonly Draft[],
  area: string,
  where: string,
  relocate: (one: Case) => Case,
): Draft[] {
  return drafts.map(({ id, clause, colorMode, write }) => {
    const title = {
      id: `${area}/${id}`,
      clause: { id: `${area}/${clause.id}`, summary: `${clause.summary} That holds ${where} too.` },
    };
    return { ...title, colorMode, write: () => ({ ...relocate(write()), ...title }) };
  });
}

function firstOfEachClause(drafts: readonly Draft[]): Draft[] {
  const seen = new Set<string>();
  return drafts.filter(({ clause }) => !seen.has(clause.id) && seen.add(clause.id));
}

/** Each clause of copy, read and draw once more on a framebuffer object, and once through buffers. */
export function relocatedCases(drafts: readonly Draft[]): Draft[] {
  const rectangles = drafts.filter(({ id }) => /^(copy|read|draw)\//.test(id));
  const inColor = firstOfEachClause(rectangles.filter(({ colorMode }) => !colorMode));
  const withImages = [
    ...firstOfEachClause(rectangles.filter(({ id }) => !WITHOUT_IMAGES.test(id))),
    ...drafts.filter(({ id }) => OTHER_IMAGES.includes(id)),
  ];
  return [
    ...moved(inColor, 'on-framebuffer', 'on a framebuffer object', onFramebuffer),
    ...moved(withImages, 'through-buffers', 'through pixel buffers', throughPixelBuffers),
  ];
}
