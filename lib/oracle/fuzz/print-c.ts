import { type Argument, type Call, isArray, isOutput, type Surface } from '../program/call';
import { signatureOf } from '../program/commands';
import { elementsOf } from '../program/print';
import type { ArrayName } from '../suite/case';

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

function printArgument(argument: Argument): string {
  if (isOutput(argument)) return 'out';
  if (isArray(argument))
    return `(const ${C_TYPES[argument.array]}[]){${elementsOf(argument).join(', ')}}`;
  if (typeof argument === 'boolean') return argument ? 'GL_TRUE' : 'GL_FALSE';
  return typeof argument === 'string'
    ? `GL_${argument.replaceAll('|', ' | GL_')}`
    : String(argument);
}

function printStatement(call: Call): string[] {
  const [, ...values] = call;
  const { cName, returns } = signatureOf(call);
  const text = `${cName}(${values.map(printArgument).join(', ')})`;
  const output = values.find(isOutput);
  if (!output) return [returns === 'void' ? `${text};` : `printf("0x%04x\\n", (unsigned)${text});`];
  const each = `for (int i = 0; i < ${output.length}; i++)`;
  return [
    '{',
    `  ${C_TYPES[output.out]} out[${output.length}];`,
    `  ${each} out[i] = ${output.fill ?? 0};`,
    `  ${text};`,
    `  ${each} printf("%.10g ", (double)out[i]);`,
    '  printf("\\n");',
    '}',
  ];
}

export function printC(context: Surface, calls: readonly Call[], note: string): string {
  const { width, height, depthBits, stencilBits, doubleBuffer } = context;
  const caveat = doubleBuffer
    ? '// The calls need a double buffer, which OSMesa lacks: give them a context that has one.\n'
    : '';
  return `// ${note}
// Build with: cc difference.c -lOSMesa
${caveat}#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdio.h>

static void scene(void) {
${calls
  .flatMap(printStatement)
  .map((line) => `  ${line}`)
  .join('\n')}
}

int main(void) {
  static GLubyte window[${width} * ${height} * 4];
  OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, ${depthBits}, ${stencilBits}, 0, NULL);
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
