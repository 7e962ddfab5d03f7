import type { Parameter } from '../../context/signature';
import {
  type Argument,
  type ArrayArgument,
  type Call,
  isArray,
  isList,
  isOutput,
  type OutputArgument,
  type Surface,
} from '../program/call';
import { signatureOf } from '../program/commands';
import { isInGroup, numberOf } from '../program/enums';
import { elementsOf } from '../program/print';
import { HeldNames } from './held-names';

function printArray(argument: ArrayArgument): string {
  const elements = elementsOf(argument);
  const contents = elements.some(Boolean) ? `[${elements.join(', ')}]` : elements.length;
  return `new ${argument.array}(${contents})`;
}

function printArgument(argument: Argument, parameter: Parameter, held: HeldNames): string {
  if (isList(argument))
    return `[${argument.map((item) => printArgument(item, parameter, held)).join(', ')}]`;
  if (isArray(argument))
    return argument.id === undefined ? printArray(argument) : held.nameOf(argument.id);
  if (isOutput(argument)) {
    return `new ${argument.out}(${argument.length})${argument.fill ? `.fill(${argument.fill})` : ''}`;
  }
  const isMistake =
    parameter.kind === 'enum' && parameter.group && !isInGroup(numberOf(argument), parameter);
  const text = typeof argument === 'string' ? printConstant(argument) : String(argument);
  return isMistake ? `${text} as never` : text;
}

function printConstant(names: string): string {
  const print = (name: string): string => (/^\d/.test(name) ? `gl['${name}']` : `gl.${name}`);
  return names.split('|').map(print).join(' | ');
}

/** The fuzzer reads and writes mappings by the byte, and reads held arrays from their start. */
function printMemoryCall([name, source, start, data]: Call, held: HeldNames): string {
  const { length } = isArray(data) ? elementsOf(data) : (data as OutputArgument);
  if (name === 'readArray')
    return `console.log(${held.nameOf(source as number)}.subarray(0, ${length}));`;
  const bytes = `new Uint8Array(gl.getBufferPointerv(gl.${source}, gl.BUFFER_MAP_POINTER)!, ${start}, ${length})`;
  return isArray(data) ? `${bytes}.set(${printArray(data)});` : `console.log(${bytes});`;
}

function printStatements(call: Call, held: HeldNames): string[] {
  const [name, ...values] = call;
  const { parameters, returns, cName } = signatureOf(call);
  if (!cName) return [printMemoryCall(call, held)];
  const declarations = held
    .declare(call)
    .map(([variable, array]) => `const ${variable} = ${printArray(array)};`);
  const text = `gl.${name}(${values.map((value, at) => printArgument(value, parameters[at], held)).join(', ')})`;
  return [
    ...declarations,
    returns !== 'void' || values.some(isOutput) ? `console.log(${text});` : `${text};`,
  ];
}

export function printTypeScript(context: Surface, calls: readonly Call[], note: string): string {
  const { width, height, depthBits, stencilBits, doubleBuffer, accumBits, colorMode } = context;
  const options = Object.entries({
    ...{ width, height, depthBits, stencilBits, doubleBuffer },
    ...(accumBits > 0 && { accumBits }),
    ...(colorMode === 'index' && { colorMode: "'index'" }),
  });
  const held = new HeldNames();
  const statements = calls.flatMap((call) => printStatements(call, held));
  return `// ${note}
import type { Context } from 'osmesa';

export const context = { ${options.map((option) => option.join(': ')).join(', ')} } as const;

export default function scene(gl: Context): void {
${statements.map((line) => `  ${line}`).join('\n')}
}
`;
}
