import type { Parameter } from '../../context/signature';
import {
  type Argument,
  type ArrayArgument,
  type Call,
  isArray,
  isHeld,
  isList,
  isOutput,
  type Surface,
} from '../program/call';
import { signatureOf } from '../program/commands';
import { isInGroup, NON_FINITE, numberOf } from '../program/enums';
import { elementsOf } from '../program/print';
import { HeldNames } from './held-names';

function printArray(argument: ArrayArgument): string {
  const elements = elementsOf(argument);
  const contents = elements.some(Boolean) ? `[${elements.join(', ')}]` : elements.length;
  return `new ${argument.array}(${contents})`;
}

function printArgument(
  argument: Argument,
  parameter: Parameter | undefined,
  held: HeldNames,
): string {
  if (isList(argument))
    return `[${argument.map((item) => printArgument(item, parameter, held)).join(', ')}]`;
  if (isArray(argument))
    return argument.id === undefined ? printArray(argument) : held.nameOf(argument.id);
  if (isHeld(argument)) return held.nameOf(argument.held);
  if (isOutput(argument)) {
    return `new ${argument.out}(${argument.length})${argument.fill ? `.fill(${argument.fill})` : ''}`;
  }
  const isMistake =
    parameter?.kind === 'enum' && parameter.group && !isInGroup(numberOf(argument), parameter);
  const text = typeof argument === 'string' ? printConstant(argument) : String(argument);
  return isMistake ? `${text} as never` : text;
}

function printConstant(names: string): string {
  if (NON_FINITE.has(names)) return names;
  const print = (name: string): string => (/^\d/.test(name) ? `gl['${name}']` : `gl.${name}`);
  return names.split('|').map(print).join(' | ');
}

function printMemoryCall([name, source, start, data]: Call, held: HeldNames): string {
  const memory = name.endsWith('Mapped')
    ? `gl.getBufferPointerv(gl.${source}, gl.BUFFER_MAP_POINTER)!`
    : `${held.nameOf(source as number)}.buffer`;
  if (!isOutput(data))
    return `new Uint8Array(${memory}, ${start}).set(new Uint8Array(${printArgument(data, undefined, held)}.buffer));`;
  return `console.log(new ${data.out}(${memory}.slice(${start}), 0, ${data.length}));`;
}

function printStatements(call: Call, held: HeldNames): string[] {
  const [name, ...values] = call;
  const { parameters, returns } = signatureOf(call);
  const declarations = held
    .declare(call)
    .map(([variable, array]) => `const ${variable} = ${printArray(array)};`);
  if (name === 'holdArray') return declarations;
  if (/^(read|write)(Array|Mapped)$/.test(name))
    return [...declarations, printMemoryCall(call, held)];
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
    ...(context.samples > 0 && { samples: context.samples }),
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
