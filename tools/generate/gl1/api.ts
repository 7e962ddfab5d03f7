import type { Api } from '../api';
import { absorbedExtensions, unregisteredExtensions } from './extensions';
import { families } from './families';
import { generalGroups } from './groups/general';
import { pixelGroups } from './groups/pixels';
import { textureGroups } from './groups/textures';
import { pages } from './pages';
import { nullable, pageNames, requiredOutputs, retained, takesOffset } from './pointers';
import { allowedInPrimitive, specialResults, uncheckedInPrimitive, unqueued } from './traits';

/** OpenGL 1.5 with the imaging subset. */
export const gl1: Api = {
  name: 'gl1',
  registryApi: 'gl',
  features: [
    'GL_VERSION_1_0',
    'GL_VERSION_1_1',
    'GL_VERSION_1_2',
    'GL_VERSION_1_3',
    'GL_VERSION_1_4',
    'GL_VERSION_1_5',
    'GL_ARB_imaging',
  ],
  aliasedExtensions: absorbedExtensions,
  unregisteredExtensions,
  extras: { commands: [], constants: [] },
  families,
  groups: { ...generalGroups, ...pixelGroups, ...textureGroups },
  retained,
  nullable,
  takesOffset,
  requiredOutputs,
  pageNames,
  unqueued,
  specialResults,
  reference: 'https://registry.khronos.org/OpenGL-Refpages/gl2.1/xhtml',
  pages,
  allowedInPrimitive,
  uncheckedInPrimitive,
};
