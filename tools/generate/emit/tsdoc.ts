/** The TSDoc of a command, for its method and for its C name. */
import type { Command, ModelParameter } from '../model';
import type { Descriptions } from '../pages/describe';
import { lines } from './text';
import { hasPixelType, returnedOutput } from './typings';

function list(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? ['', title, ...items.map((item) => `- ${item}`)] : [];
}

function ifLeftOut(parameter: ModelParameter, command: Command): string {
  if (parameter !== returnedOutput(command)) return '';
  const suited = hasPixelType(command) ? ' of the class that suits `type`' : '';
  return ` Leave it out to get a new array${suited}.`;
}

function ifBuffered({ pointer }: ModelParameter): string {
  const target = pointer?.offsetInto;
  if (!target?.startsWith('PIXEL_')) return '';
  return ` While a buffer object is bound to \`${target}\`, give a byte offset into that instead.`;
}

export function documentation(command: Command, descriptions: Descriptions): string {
  const description = descriptions.get(command);
  if (!description) throw new Error(`${command.method} has no description`);
  const { summary, remarks, parameters, result, errors, gets, example, link } = description;
  const text = lines(
    summary,
    '',
    remarks,
    list('Errors, reported by `getError`:', errors),
    list(
      'Associated gets:',
      gets.map((get) => `\`${get}\``),
    ),
    '',
    command.parameters.map(
      (one, at) =>
        `@param ${one.name} - ${parameters[at]}${ifLeftOut(one, command)}${ifBuffered(one)}`,
    ),
    result !== undefined && `@returns ${result}`,
    example !== undefined && ['@example', example],
    `@see ${link}`,
  );
  return lines('/**', text.replace(/^/gm, ' * ').replace(/ +$/gm, ''), ' */');
}
