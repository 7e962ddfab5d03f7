import type { Case, Draft } from './case';
import { bitmapCases } from './cases/bitmaps';
import { bufferCases } from './cases/buffers';
import { colorMatrixCases } from './cases/color-matrix';
import { colorTableCases } from './cases/color-tables';
import { convolutionCases } from './cases/convolution';
import { copyCases } from './cases/copy';
import { drawCases } from './cases/draw';
import { errorCases } from './cases/errors';
import { extensionCases } from './cases/extensions';
import { relocatedCases } from './cases/extensions/relocated';
import { filterCases } from './cases/filters';
import { fragmentCases } from './cases/fragments';
import { imagingCases } from './cases/imaging';
import { imagingFormCases } from './cases/imaging-forms';
import { indexModeCases } from './cases/index-mode';
import { lightingCases } from './cases/lighting';
import { listAndStackCases } from './cases/lists';
import { pixelStateCases } from './cases/pixel-state';
import { readCases } from './cases/read';
import { readErrorCases } from './cases/read-errors';
import { statisticsCases } from './cases/statistics';
import { switchingOffCases } from './cases/switching-off';
import { textureCases } from './cases/textures';
import { transformCases } from './cases/transforms';
import { variableCases } from './cases/state/variables';
import { capabilityCases } from './cases/state/capabilities';
import { parameterCases } from './cases/state/parameters';
import { displayListCases } from './cases/state/display-lists';
import { currentValueCases } from './cases/geometry/current-values';
import { matrixCases } from './cases/geometry/matrices';
import { positionCases } from './cases/geometry/positions';
import { assemblyCases } from './cases/geometry/assembly';
import { pointAndLineCases } from './cases/geometry/points-and-lines';
import { polygonCases } from './cases/geometry/polygons';
import { lightCases } from './cases/geometry/lights';
import { arrayCases } from './cases/geometry/arrays';
import { bufferObjectCases } from './cases/geometry/buffer-objects';
import { evaluatorCases } from './cases/geometry/evaluators';
import { textureObjectCases } from './cases/texturing/objects';
import { textureImageCases } from './cases/texturing/images';
import { compressedCases } from './cases/texturing/compressed';
import { samplingCases } from './cases/texturing/sampling';
import { generationCases } from './cases/texturing/generation';
import { environmentCases } from './cases/texturing/environments';
import { fragmentTestCases } from './cases/fragment-tests';
import { accumulationCases } from './cases/modes/accumulation';
import { selectionCases } from './cases/modes/selection';
import { feedbackCases } from './cases/modes/feedback';
import { occlusionCases } from './cases/modes/occlusion';
import { changeCases } from './cases/scenes/changes';
import { drawnStateCases } from './cases/scenes/drawn-state';
import { gradientCases } from './cases/scenes/gradients';
import { reachCases } from './cases/scenes/reach';
import { spaceCases } from './cases/scenes/spaces';
import { sizeCases } from './cases/scenes/sizes';
import { stageCases } from './cases/scenes/stages';

const PARTS = [
  copyCases,
  readCases,
  readErrorCases,
  drawCases,
  bufferCases,
  pixelStateCases,
  listAndStackCases,
  textureCases,
  bitmapCases,
  colorTableCases,
  convolutionCases,
  filterCases,
  colorMatrixCases,
  statisticsCases,
  imagingCases,
  indexModeCases,
  transformCases,
  lightingCases,
  fragmentCases,
  variableCases,
  capabilityCases,
  switchingOffCases,
  parameterCases,
  displayListCases,
  currentValueCases,
  positionCases,
  matrixCases,
  assemblyCases,
  pointAndLineCases,
  polygonCases,
  lightCases,
  arrayCases,
  bufferObjectCases,
  evaluatorCases,
  textureObjectCases,
  textureImageCases,
  compressedCases,
  samplingCases,
  generationCases,
  environmentCases,
  fragmentTestCases,
  accumulationCases,
  selectionCases,
  feedbackCases,
  occlusionCases,
  imagingFormCases,
  stageCases,
  changeCases,
  sizeCases,
  drawnStateCases,
  spaceCases,
  gradientCases,
  reachCases,
  extensionCases,
  errorCases,
];

/** The conformance suite, in the order in which it runs. */
export function builtInDrafts(): Draft[] {
  const drafts = PARTS.flatMap((part) => part());
  return [...drafts, ...relocatedCases(drafts)];
}

export function builtInCases(): Case[] {
  return builtInDrafts().map(({ write }) => write());
}
