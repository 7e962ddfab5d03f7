// Builds the two ends of the bridge: the library that a test preloads, and the server.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Parameter, Signature } from '../../lib/context/signature';
import { commandAliases } from '../../lib/generated/aliases';
import { commands, hasReply, inlineLength, travelsAsAddress } from './protocol';

const SHIM = join(__dirname, 'shim');

/** The package as a user loads it. */
export const PACKAGE_ENTRY = join(__dirname, '../../dist/index.js');

const PREAMBLE = `#include <stdint.h>
#include "bridge.h"
#include "commands.h"
typedef int8_t GLbyte;
typedef uint8_t GLubyte, GLboolean;
typedef int16_t GLshort;
typedef uint16_t GLushort;
typedef int32_t GLint, GLsizei;
typedef uint32_t GLuint, GLenum, GLbitfield;
typedef intptr_t GLintptr, GLsizeiptr;
typedef float GLfloat;
typedef double GLdouble;`;

function valuesOf(parameter: Parameter, position: number): string[] {
  const name = `a${position}`;
  if (travelsAsAddress(parameter)) return [`(uintptr_t)${name}`];
  const length = inlineLength(parameter);
  return length === 0 ? [name] : Array.from({ length }, (_, i) => `${name}[${i}]`);
}

function define(command: Signature, opcode: number): string {
  const { cName, returns, parameters } = command;
  const declared = parameters.map(({ cType }, i) => `${cType} a${i}`).join(', ') || 'void';
  const values = parameters.flatMap(valuesOf);
  const array = values.length > 0 ? `(double[]){${values.join(', ')}}` : '0';
  const send = hasReply(command) ? 'bridge_ask' : 'bridge_post';
  const call = `${send}(${opcode}, ${values.length}, ${array})`;
  const body = returns === 'void' ? call : `return (${returns})(int64_t)${call}`;
  return `static ${returns} ${cName}(${declared}) { ${body}; }`;
}

/** An extension's name for a command, which may have a `count` that the command has not. */
function defineAlias([cName, method, countAt]: (typeof commandAliases)[number]): string {
  const { returns, parameters, ...command } = commands.find(
    ({ name }) => name === method,
  ) as Signature;
  const declared = parameters.map(({ cType }, i) => `${cType} a${i}`);
  if (countAt !== undefined) declared.splice(countAt, 0, 'GLsizei count');
  const call = `${command.cName}(${parameters.map((_, i) => `a${i}`).join(', ')})`;
  return `static ${returns} ${cName}(${declared.join(', ') || 'void'}) { return ${call}; }`;
}

function buildShim(folder: string): string {
  const [generated, library] = [join(folder, 'generated.c'), join(folder, 'shim.so')];
  const names = [...commands.map(({ cName }) => cName), ...commandAliases.map(([cName]) => cName)];
  const rows = names.map((cName) => `{"${cName}", ${cName}},`);
  const table = ['const struct command generated_commands[] = {', ...rows, '{0}};\n'];
  writeFileSync(
    generated,
    [PREAMBLE, ...commands.map(define), ...commandAliases.map(defineAlias), ...table].join('\n'),
  );
  const written = readdirSync(SHIM).filter((file) => file.endsWith('.c'));
  const flags = ['-shared', '-fPIC', '-Wall', '-Wl,-Bsymbolic', '-I.', '-o', library];
  execFileSync('cc', [...flags, generated, ...written], { cwd: SHIM, stdio: 'inherit' });
  return library;
}

/** Each test starts a server, and a bundle starts several times faster than tsx. */
function buildServer(folder: string): string {
  const outfile = join(folder, 'server.js');
  const entryPoints = [join(__dirname, 'server/main.ts')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node' });
  return outfile;
}

/** Builds in `folder`, and returns the environment that puts a test on the package. */
export function buildBridge(folder: string): NodeJS.ProcessEnv {
  return {
    LD_PRELOAD: buildShim(folder),
    BRIDGE_NODE: process.execPath,
    BRIDGE_SERVER: buildServer(folder),
    BRIDGE_PACKAGE: PACKAGE_ENTRY,
  };
}
