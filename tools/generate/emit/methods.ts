/** One method for each command, which checks its arguments and writes them to the queue. */
import { elementOf, layoutOf, pointersOf } from '../model';
import type { Command, Model, ModelParameter } from '../model';
import type { Descriptions } from '../pages/describe';
import { file, indent, lines } from './text';
import { documentation } from './tsdoc';
import * as typings from './typings';

const POINTER_FUNCTIONS = 'allocators, bufferOf, indexLists, input, output, retained, returned';
const SCALAR_FUNCTIONS = 'Boolean Int8 Int16 Int32 Number Size Uint8 Uint16 Uint32'.split(' ');

function scalarCheck(parameter: ModelParameter): string {
  if (parameter.kind === 'boolean') return 'checkBoolean';
  if (parameter.baseType.endsWith('ptr')) return 'checkSize';
  const element = elementOf(parameter);
  return element.startsWith('Float') ? 'checkNumber' : `check${element}`;
}

/** Statements that check one argument. They leave it in `name`, or in `name_` if it is changed. */
function check(parameter: ModelParameter, command: Command): string {
  const { name, pointer, inline, baseType } = parameter;
  const where = `'${command.method}', '${name}'`;
  if (!pointer) {
    if (parameter.kind === 'boolean' || !typings.takesBoolean(parameter)) {
      return `${scalarCheck(parameter)}(${where}, ${name});`;
    }
    return `if (typeof ${name} !== 'boolean') ${scalarCheck(parameter)}(${where}, ${name});`;
  }
  const hasType = command.parameters.some((other) => other.name === 'type');
  let element = `'${baseType === 'GLboolean' ? 'Boolean' : elementOf(parameter)}'`;
  if (baseType === 'void' && hasType && pointer.role !== 'retained') element = 'type';
  const given = `${where}, ${name}, ${element}`;
  let value = `${pointer.role}(${given}${pointer.offsetInto ? ', true' : ''})`;
  if (inline) value = `vector(${given}, ${pointer.count})`;
  if (typings.isPointerList(parameter)) value = `indexLists(${given})`;
  // As in C, null is the start of a pixel buffer.
  if (pointer.offsetInto?.startsWith('PIXEL') && !pointer.nullable) {
    value = `${name} === null ? 0 : ${value}`;
  }
  if (pointer.role === 'output' && (parameter.optional || pointer.nullable)) {
    const absent = pointer.nullable ? `${name} == null ? null` : '';
    value = `${absent || `${name} === undefined ? allocators(${element})`} : ${value}`;
  } else if (pointer.nullable) {
    value = `${name} === null ? null : ${value}`;
  }
  return `const ${name}_ = ${value};`;
}

export function stores(parameter: ModelParameter, slots: number[]): string[] {
  const { name, inline } = parameter;
  return slots.map((slot, i) => {
    let value = inline ? `${name}_[${i}]` : name;
    if (!inline && typings.takesBoolean(parameter)) value = `+${name}`;
    if (parameter.baseType === 'GLboolean') value = `${inline ? value : name} ? 1 : 0`;
    const element = elementOf(parameter);
    if (element === 'Float64') return `doubles.setFloat64((at + ${slot}) * 4, ${value}, true);`;
    return `${element === 'Float32' ? 'floats' : 'integers'}[at + ${slot}] = ${value};`;
  });
}

function completion(command: Command): string | false {
  const { returns, specialResult, isQueued } = command;
  const pointers = pointersOf(command).map(({ name }) => `${name}_`);
  if (specialResult?.allocates) pointers.push("allocators('Uint8')");
  const run = `run(${pointers.join(', ')})`;
  const output = typings.returnedOutput(command);
  if (output) return `return returned(${output.name}_, ${run});`;
  if (specialResult?.convertedBy) return `return ${specialResult.convertedBy}(${run});`;
  if (specialResult) return `return ${run} as ${specialResult.type};`;
  if (returns !== 'void')
    return `return ${returns === 'GLboolean' ? 'Boolean' : 'Number'}(${run});`;
  return (pointers.length > 0 || !isQueued) && `${run};`;
}

function method(command: Command, descriptions: Descriptions): string {
  const { slots, words } = layoutOf(command);
  const signatures = typings.overloads(command);
  const isOverloaded = signatures.length > 1;
  const implementation = isOverloaded
    ? `(${typings.declareParameters(command).join(', ')}): unknown`
    : signatures[0];
  const comment = documentation(command, descriptions);
  return lines(
    // Even a lone signature is written as an overload, whose comment tsc keeps out of the .js.
    signatures.map((signature) => [comment, `${command.method}${signature};`]),
    `${command.method}${implementation} {`,
    indent(
      command.parameters.map((parameter) => check(parameter, command)),
      `const at = reserve(this[ID], ${words});`,
      `integers[at] = ${command.opcode};`,
      [...slots].map(([parameter, positions]) => stores(parameter, positions)),
      completion(command),
    ),
    '}',
  );
}

export function methodsModule({ commands }: Model, descriptions: Descriptions): string {
  return file(
    "import * as pointers from '../context/pointers';",
    "import * as queue from '../context/queue';",
    "import * as scalars from '../context/scalars';",
    "import type * as t from '../context/types';",
    "import { Constants } from './constants';",
    "import type * as g from './groups';",
    '',
    '// V8 folds local constants into optimised code, but not the properties of a module.',
    'const { doubles, floats, integers, reserve, run } = queue;',
    'const ID: typeof queue.ID = queue.ID;',
    `const { ${POINTER_FUNCTIONS}, vector } = pointers;`,
    `const { ${SCALAR_FUNCTIONS.map((name) => `check${name}`).join(', ')} } = scalars;`,
    '',
    'export abstract class Commands extends Constants {',
    indent(
      '/** @internal */',
      'declare [queue.ID]: number;',
      commands.map((command) => method(command, descriptions)),
    ),
    '}',
  );
}
