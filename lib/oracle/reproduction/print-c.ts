import { decodeArray } from '../program/arrays';
import {
  type Argument,
  type ArrayArgument,
  type Call,
  isArray,
  isHeld,
  isList,
  isOutput,
  type OutputArgument,
  type Surface,
} from '../program/call';
import { signatureOf } from '../program/commands';
import { NON_FINITE } from '../program/enums';
import { elementsOf, printCall } from '../program/print';
import type { ArrayName } from '../suite/case';
import { HeldNames } from './held-names';

const C_TYPES: Readonly<Record<ArrayName, string>> = {
  Int8Array: 'GLbyte',
  Uint8Array: 'GLubyte',
  Int16Array: 'GLshort',
  Uint16Array: 'GLushort',
  Int32Array: 'GLint',
  Uint32Array: 'GLuint',
  Float32Array: 'GLfloat',
  Float64Array: 'GLdouble',
};

const outputName = (at: number): string => (at === 0 ? 'out' : `out${at + 1}`);

const printNumber = (value: number | string): string =>
  String(value).replace(/NaN|Infinity/, (word) => word.toUpperCase());

/** C has no arrays of no elements. */
const lengthOf = (argument: ArrayArgument): number => Math.max(1, decodeArray(argument).length);

function printElements(argument: ArrayArgument): string {
  const elements = elementsOf(argument);
  return `{${elements.some((value) => value !== 0) ? elements.map(printNumber).join(', ') : 0}}`;
}

function printArgument(argument: Argument, isPointer: boolean, held: HeldNames): string {
  if (isList(argument))
    return `(const void *[]){${argument.map((item) => printArgument(item, true, held)).join(', ')}}`;
  if (isArray(argument)) {
    if (argument.id !== undefined) return held.nameOf(argument.id);
    return `(const ${C_TYPES[argument.array]}[${lengthOf(argument)}])${printElements(argument)}`;
  }
  if (isHeld(argument)) return held.nameOf(argument.held);
  if (argument === null) return 'NULL';
  if (typeof argument === 'string' && NON_FINITE.has(argument)) return printNumber(argument);
  if (typeof argument === 'boolean') return argument ? 'GL_TRUE' : 'GL_FALSE';
  if (typeof argument === 'string') return `GL_${argument.replaceAll('|', ' | GL_')}`;
  return isPointer ? `(void *)${argument}` : String(argument);
}

/** A block that declares the outputs, makes the call and prints them. */
function withOutputs(outputs: readonly OutputArgument[], statements: readonly string[]): string[] {
  const each = (length: number): string => `for (int i = 0; i < ${length}; i++)`;
  const lines = [
    ...outputs.flatMap(({ out, length, fill = 0 }, at) => [
      `static ${C_TYPES[out]} ${outputName(at)}[${length}];`,
      `${each(length)} ${outputName(at)}[i] = ${fill};`,
    ]),
    ...statements,
    ...outputs.flatMap(({ length }, at) => [
      `${each(length)} printf("%.10g ", (double)${outputName(at)}[i]);`,
      'printf("\\n");',
    ]),
  ];
  return ['{', ...lines.map((line) => `  ${line}`), '}'];
}

function printMemoryCall([name, source, start, data]: Call, held: HeldNames): string[] {
  const isMapped = name.endsWith('Mapped');
  const memory = `(char *)${isMapped ? 'mapping' : held.nameOf(source as number)} + ${start}`;
  const fetch = isMapped
    ? ['void *mapping;', `glGetBufferPointerv(GL_${source}, GL_BUFFER_MAP_POINTER, &mapping);`]
    : [];
  if (isOutput(data)) return withOutputs([data], [...fetch, `memcpy(out, ${memory}, sizeof out);`]);
  const bytes = decodeArray(data as ArrayArgument).byteLength;
  return withOutputs(
    [],
    [...fetch, `memcpy(${memory}, (${printArgument(data, true, held)}), ${bytes});`],
  );
}

function printStatements(call: Call, held: HeldNames): string[] {
  const [name, ...values] = call;
  const { cName, returns, parameters } = signatureOf(call);
  if (name === 'swapBuffers' || name === 'resize')
    return [`// Here the window needs ${printCall(call)}.`];
  const declarations = held
    .declare(call)
    .map(
      ([variable, array]) =>
        `static ${C_TYPES[array.array]} ${variable}[${lengthOf(array)}] = ${printElements(array)};`,
    );
  if (name === 'holdArray') return declarations;
  if (!cName) return [...declarations, ...printMemoryCall(call, held)];
  const outputs = values.filter(isOutput);
  const printed = values.map((value, at) =>
    isOutput(value)
      ? outputName(outputs.indexOf(value))
      : printArgument(value, parameters[at].kind === 'pointer', held),
  );
  // The methods return the pointer that C writes to a last parameter.
  if (name.endsWith('Pointerv')) printed.push('&(void *){NULL}');
  const text = `${cName}(${printed.join(', ')})`;
  const hasValue = returns !== 'void' && !returns.includes('*');
  const statement = hasValue ? `printf("0x%04x\\n", (unsigned)${text});` : `${text};`;
  return [
    ...declarations,
    ...(outputs.length > 0 ? withOutputs(outputs, [statement]) : [statement]),
  ];
}

export function printC(context: Surface, calls: readonly Call[], note: string): string {
  const { width, height, depthBits, stencilBits, doubleBuffer, accumBits, colorMode } = context;
  const held = new HeldNames();
  const need =
    (colorMode === 'index' && 'an index buffer') ||
    (doubleBuffer && 'a double buffer') ||
    (context.samples > 0 && 'multisampling');
  const caveat = need
    ? `// The calls need ${need}, which OSMesa lacks: give them a context that has one.\n`
    : '';
  return `// ${note}
// Build with: cc difference.c -lOSMesa
${caveat}#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static void scene(void) {
${calls
  .flatMap((call) => printStatements(call, held))
  .map((line) => `  ${line}`)
  .join('\n')}
}

int main(void) {
  static GLubyte window[${width} * ${height} * 4];
  OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, ${depthBits}, ${stencilBits}, ${accumBits}, NULL);
  if (!context || !OSMesaMakeCurrent(context, window, GL_UNSIGNED_BYTE, ${width}, ${height})) {
    fputs("cannot make a context\\n", stderr);
    return 1;
  }
  scene();
  OSMesaDestroyContext(context);
  return 0;
}
`;
}
