import type { Case } from './case';
import { bitmapCases } from './cases/bitmaps';
import { bufferCases } from './cases/buffers';
import { colorMatrixCases } from './cases/color-matrix';
import { colorTableCases } from './cases/color-tables';
import { convolutionCases } from './cases/convolution';
import { copyCases } from './cases/copy';
import { drawCases } from './cases/draw';
import { errorCases } from './cases/errors';
import { filterCases } from './cases/filters';
import { fragmentCases } from './cases/fragments';
import { imagingCases } from './cases/imaging';
import { indexModeCases } from './cases/index-mode';
import { lightingCases } from './cases/lighting';
import { listAndStackCases } from './cases/lists';
import { pixelStateCases } from './cases/pixel-state';
import { readCases } from './cases/read';
import { readErrorCases } from './cases/read-errors';
import { statisticsCases } from './cases/statistics';
import { textureCases } from './cases/textures';
import { transformCases } from './cases/transforms';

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
  errorCases,
];

/** The conformance suite, in the order in which it runs. */
export function builtInCases(): Case[] {
  return PARTS.flatMap((part) => part());
}
