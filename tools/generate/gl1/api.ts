import type { Api } from '../api';
import * as extensions from './extensions';
import { families } from './families';
import { framebufferGroups } from './groups/framebuffers';
import { generalGroups } from './groups/general';
import { pixelGroups } from './groups/pixels';
import { textureGroups } from './groups/textures';
import { pages } from './pages';
import { laterErrors } from './pages/later-errors';
import { nullable, pageNames, requiredOutputs, retained, offsetsInto } from './pointers';
import { allowedInPrimitive, specialResults, uncheckedInPrimitive, unqueued } from './traits';

const added = Object.values(extensions.additions);

/** OpenGL 1.5 with the imaging subset, and the extensions that programs of its time ask for. */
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
    'GL_ARB_framebuffer_object',
  ],
  aliasedExtensions: [
    ...extensions.absorbedExtensions,
    ...extensions.driverExtensions,
    ...extensions.framebufferExtensions,
  ],
  unregisteredExtensions: extensions.unregisteredExtensions,
  extras: {
    commands: added.flatMap(({ commands = [] }) => commands.map((stem) => `gl${stem}`)),
    constants: added.flatMap(({ constants }) => constants.map((name) => `GL_${name}`)),
  },
  families,
  groups: { ...generalGroups, ...pixelGroups, ...textureGroups, ...framebufferGroups },
  retained,
  nullable,
  offsetsInto,
  requiredOutputs,
  pageNames,
  unqueued,
  specialResults,
  reference: 'https://registry.khronos.org/OpenGL-Refpages/gl2.1/xhtml',
  pages,
  laterErrors,
  allowedInPrimitive,
  uncheckedInPrimitive,
};
