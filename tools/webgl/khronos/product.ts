// The built package, as a user loads it, with the types of its sources.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as ImageModule from '../../../lib/image';
import type * as WebglModule from '../../../lib/webgl';
import type * as SourcesModule from '../../../lib/webgl/pixels/sources';

const load = createRequire(__filename);
const sources = join(dirname(load.resolve('osmesa/webgl')), 'pixels', 'sources.js');

export const webgl = load('osmesa/webgl') as typeof WebglModule;
export const { decodeImage } = load('osmesa/image') as typeof ImageModule;
export const { PICTURE, pictureOf } = load(sources) as typeof SourcesModule;
export type Picture = SourcesModule.Picture;
