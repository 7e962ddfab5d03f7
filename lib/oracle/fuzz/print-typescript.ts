import type { Parameter } from '../../context/signature';
import { type Argument, type Call, isArray, isOutput, type Surface } from '../program/call';
import { signatureOf } from '../program/commands';
import { isInGroup, numberOf } from '../program/enums';
import { elementsOf } from '../program/print';

function printArgument(argument: Argument, parameter: Parameter): string {
  if (isArray(argument)) return `new ${argument.array}([${elementsOf(argument).join(', ')}])`;
  if (isOutput(argument)) {
    return `new ${argument.out}(${argument.length})${argument.fill ? `.fill(${argument.fill})` : ''}`;
  }
  if (typeof argument !== 'string') return String(argument);
  const isMistake =
    parameter.kind === 'enum' && parameter.group && !isInGroup(numberOf(argument), parameter);
  return `gl.${argument.replaceAll('|', ' | gl.')}${isMistake ? ' as never' : ''}`;
}

function printStatement(call: Call): string {
  const [name, ...values] = call;
  const { parameters, returns } = signatureOf(call);
  const text = `gl.${name}(${values.map((value, at) => printArgument(value, parameters[at])).join(', ')})`;
  return returns !== 'void' || values.some(isOutput) ? `  console.log(${text});` : `  ${text};`;
}

export function printTypeScript(context: Surface, calls: readonly Call[], note: string): string {
  const { width, height, depthBits, stencilBits, doubleBuffer } = context;
  const options = Object.entries({ width, height, depthBits, stencilBits, doubleBuffer });
  return `// ${note}
import type { Context } from 'osmesa';

export const context = { ${options.map((option) => option.join(': ')).join(', ')} } as const;

export default function scene(gl: Context): void {
${calls.map(printStatement).join('\n')}
}
`;
}
