/** Writes lib/generated and native/generated. With `--check`, fails if either is stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findAliases } from './aliases';
import { aliasesModule } from './emit/aliases';
import { errorCasesModule } from './emit/error-cases';
import { methodsModule } from './emit/methods';
import * as headers from './emit/native-headers';
import * as tables from './emit/tables';
import { gl1 } from './gl1/api';
import { commandsSource } from './gl1/command-tables';
import { extensionsHeader, extensionsModule } from './gl1/extension-tables';
import { buildModel } from './model';
import { describeCommands } from './pages/describe';
import { readRegistry } from './registry';
import { webgl } from './webgl/api';
import * as classes from './webgl/classes';
import * as gles from './webgl/gles';

const registry = readRegistry(gl1.registryApi);
const model = buildModel(registry, gl1);
const descriptions = describeCommands(gl1, model);
const aliases = findAliases(registry, gl1, model);
const webglModel = buildModel(registry, webgl);
const outputs: Record<string, string> = {
  'lib/generated/aliases.ts': aliasesModule(aliases),
  'lib/generated/c-names.ts': tables.cNamesModule(model, descriptions, aliases),
  'lib/generated/commands.ts': methodsModule(model, descriptions),
  'lib/generated/constants.ts': tables.constantsModule(model),
  'lib/generated/error-cases.ts': errorCasesModule(descriptions),
  'lib/generated/extensions.ts': extensionsModule(model, registry),
  'lib/generated/groups.ts': tables.groupsModule(model),
  'lib/generated/signatures.ts': tables.signaturesModule(model),
  'lib/generated/versions.ts': tables.versionsModule(model, registry),
  'lib/generated/webgl/constants.ts': classes.constantsModule(),
  'lib/generated/webgl/contexts.ts': classes.contextsModule(),
  'lib/generated/webgl/extensions.ts': classes.extensionsModule(),
  'lib/generated/webgl/gles.ts': gles.glesModule(webglModel),
  'native/generated/gl1/commands.cpp': commandsSource(model),
  'native/generated/gl1/extensions.h': extensionsHeader(),
  'native/generated/gl1/groups.h': headers.groupsHeader(model),
  'native/generated/gl1/opcodes.h': headers.opcodesHeader(model),
  'native/generated/mesa/constants.h': headers.constantsHeader([model, webglModel], registry),
  'native/generated/mesa/functions.h': headers.functionsHeader([model, webglModel], registry),
  'native/generated/webgl/commands.cpp': gles.commandsSource(webglModel),
  'native/generated/webgl/opcodes.h': headers.opcodesHeader(webglModel),
};

for (const [name, text] of Object.entries(outputs)) {
  const path = join(__dirname, '../..', name);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
console.log(`${model.commands.length} commands, ${model.constants.size} constants`);
