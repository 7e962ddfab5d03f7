/** The TypeScript signatures of a command. */
import { elementOf, type Command, type ModelParameter } from '../model';

export const hasPixelType = ({ parameters }: Command): boolean =>
  parameters.some(({ group }) => group === 'PixelType');

/** Such a parameter may stand for a switch, as in `pixelStorei(PACK_LSB_FIRST, true)`. */
export const takesBoolean = ({ kind, name }: ModelParameter): boolean =>
  kind === 'boolean' || name === 'param';

export const isPointerList = ({ cType }: ModelParameter): boolean => cType.includes('*const*');

const hasType = ({ parameters }: Command): boolean =>
  parameters.some(({ name }) => name === 'type');

function viewType(parameter: ModelParameter): string {
  const element = elementOf(parameter);
  return element === 'void' ? 'ArrayBufferView' : `${element}Array | t.Bytes`;
}

function pointerType(parameter: ModelParameter, command: Command): string {
  const { pointer, baseType } = parameter;
  const element = elementOf(parameter);
  const choices = [viewType(parameter)];
  if (pointer?.role === 'input' && (element !== 'void' || hasType(command))) {
    choices.push(baseType === 'GLboolean' ? 'readonly (boolean | number)[]' : 'readonly number[]');
  }
  if (pointer?.offsetInto) choices.push('number');
  if (pointer?.nullable) choices.push('null');
  return isPointerList(parameter) ? `readonly (${choices.join(' | ')})[]` : choices.join(' | ');
}

function typeOf(parameter: ModelParameter, command: Command): string {
  if (parameter.pointer) return pointerType(parameter, command);
  if (parameter.group) return `g.${parameter.group}`;
  return takesBoolean(parameter) ? 'number | boolean' : 'number';
}

export const declareParameters = (command: Command, parameters = command.parameters): string[] =>
  parameters.map((p) => `${p.name}${p.optional ? '?' : ''}: ${typeOf(p, command)}`);

/** The output that the method returns, and makes if it is left out. */
export function returnedOutput(command: Command): ModelParameter | undefined {
  const last = command.parameters.at(-1);
  return command.returns === 'void' && last?.optional && !last.pointer?.nullable ? last : undefined;
}

export function resultType({ specialResult, returns }: Command): string {
  return specialResult?.type ?? { void: 'void', GLboolean: 'boolean' }[returns] ?? 'number';
}

/** Each is `<generics>(parameters): result`. */
export function overloads(command: Command): string[] {
  const output = returnedOutput(command);
  if (!output) return [`(${declareParameters(command).join(', ')}): ${resultType(command)}`];
  const leading = declareParameters(command, command.parameters.slice(0, -1)).join(', ');
  const intoBuffer = output.pointer?.offsetInto
    ? [`(${leading}${leading && ', '}${output.name}: number): void`]
    : [];
  if (hasPixelType(command)) {
    const typed = leading.replace('g.PixelType', 'Type');
    return [
      `<Type extends g.PixelType>(${typed}): t.PixelArray<Type>`,
      ...intoBuffer,
      `<Type extends g.PixelType, Output extends t.PixelArray<Type> | t.Bytes>` +
        `(${typed}, ${output.name}: Output): Output`,
    ];
  }
  const element = elementOf(output);
  return [
    `(${leading}): ${element === 'void' ? 'Uint8' : element}Array`,
    ...intoBuffer,
    `<Output extends ${viewType(output)}>` +
      `(${leading}${leading && ', '}${output.name}: Output): Output`,
  ];
}
