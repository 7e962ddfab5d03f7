const { loadTool } = require('../support/load-tool');

const { breachesIn } = loadTool('layers/breaches.ts');

test.each([
  ['native/core/context.h', '#include "gl1/context/context.h"'],
  ['native/core/context.h', '#include <gl1/context/context.h>'],
  ['native/core/queue.h', '#include "generated/gl1/opcodes.h"'],
  ['native/pixel/pack.cpp', '#include "../driver/surface.h"'],
  ['native/gl1/lists/capture.h', '#include <napi.h>'],
  ['native/core/queue.h', '#include <core/../gl1/context/context.h>'],
  ['native/core/queue.h', '#include <node_api_types.h>'],
  ['native/pixel/pack.cpp', '#include "generated/mesa/functions.h"'],
  ['lib/context/context.ts', "export * as cli from '../cli/main';"],
  ['lib/context/context.ts', "import { compare } from 'osmesa/oracle';"],
  ['lib/context/context.ts', "require.resolve('../cli/main');"],
  ['native/elsewhere/loose.h', ''],
  ['lib/context/context.ts', "import { encodeImage } from '../image';"],
  ['lib/context/context.ts', "import type { Context } from '..';"],
  ['lib/context/context.ts', "import { glClear } from '../generated/c-names';"],
  ['lib/errors.ts', "const later = () => import('./cli/main');"],
  ['lib/image/encode.ts', "const oracle = require('../oracle/png');"],
  ['lib/glu/index.ts', "export * from '../../tools/generate/model';"],
])('%s may not have %s', (path, text) => {
  expect(breachesIn(path, text)).toEqual([expect.stringContaining(path)]);
});

test.each([
  ['native/gl1/lists/capture.h', '#include "core/context.h"\n#include "generated/gl1/groups.h"'],
  ['native/binding/addon.cpp', '#include <napi.h>\n#include <sys/mman.h>'],
  ['lib/pool/pool.ts', "import { encodeImage } from '../image';\nimport 'node:fs';"],
  ['lib/generated/c-names.ts', "import { current } from '../c/current';"],
])('%s may use what is below it', (path, text) => {
  expect(breachesIn(path, text)).toEqual([]);
});
