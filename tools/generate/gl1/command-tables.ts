/** Writes native/generated/gl1/commands.cpp: for each mode, a function and a row for each command. */
import { Definitions, hooksOf, invocation, sizeChecks, type Sizes } from '../emit/native-commands';
import { file, indent, lines } from '../emit/text';
import { hasPixelType } from '../emit/typings';
import { layoutOf, pointersOf, type Command, type Model } from '../model';
import { known } from '../names';
import { hooks, MODES, type Mode } from './hooks';
import { measuredByHook } from './pointers';
import { sizesIn } from './sizes';
import * as traits from './traits';

function guards({ parameters, stem }: Command, { groups, names }: Model): (string | false)[] {
  const wrongEnum = parameters
    .filter(({ group }) => group !== undefined && !known(groups, group).unchecked)
    .map(({ group, registryName }) => `!groups::is${group}(${registryName})`)
    .join(' || ');
  return [
    !names.setOf(traits.allowedInPrimitive).has(stem) &&
      'if (context.inPrimitive) return context.raise(GL_INVALID_OPERATION);',
    wrongEnum !== '' && `if (${wrongEnum}) return context.raise(GL_INVALID_ENUM);`,
  ];
}

const PIXEL_TYPE_GUARD =
  'if (const GLenum error = pixel::errorFor(format, type)) return context.raise(error);';

/** An incomplete framebuffer object cannot be used. A library's own window is left to it. */
function framebufferGuards({ stem }: Command, { names }: Model): (string | false)[] {
  return [
    names.setOf(traits.drawsToFramebuffer).has(stem) && 'if (!canDraw(context)) return;',
    names.setOf(traits.readsFramebuffer).has(stem) && 'if (!canRead(context)) return;',
  ];
}

/** Turns offsets into the memory of the pixel buffer object at `target`. */
function bufferLookups(command: Command, target: string): string[] {
  const type = hasPixelType(command) ? ', type' : '';
  return pointersOf(command)
    .filter(({ pointer }) => pointer?.offsetInto === target)
    .map(({ registryName }) => `pointIntoBuffer(context, GL_${target}, ${registryName}${type});`);
}

/** The row's fields that are the same in each mode. */
function listingAndBatches({ stem }: Command, { names }: Model): string {
  const isIn = (list: readonly string[]): boolean => names.setOf(list).has(stem);
  let listing = isIn(traits.neverListed) ? 'Never' : 'Always';
  if (isIn(traits.listedUnlessProxy)) listing = 'UnlessProxy';
  if (isIn(traits.listedUnlessArray)) listing = 'UnlessArray';
  const continued = Object.keys(traits.batches).filter((batch) => isIn(traits.batches[batch]));
  return `Listing::${listing}, ${continued.join(' | ') || 'kNoBatch'}`;
}

/** Vertex data is most of what a queue holds, so it has a loop with nothing else in it. */
function vertexLoop(name: string, runners: Map<Command, string>, { names }: Model): string {
  const vertexData = names.setOf(traits.vertexData);
  const cases = [...runners]
    .filter(([{ stem }]) => vertexData.has(stem))
    .map(
      ([command, run]) =>
        `case Opcode::${command.stem}: ${run}(context, words, call); ` +
        `words += ${layoutOf(command).words}; break;`,
    );
  return lines(
    `const Word* ${name}(Context& context, const Word* words, const Word* end, Call& call) {`,
    indent(
      'while (words < end) {',
      indent(
        'switch (static_cast<Opcode>(*words)) {',
        indent(cases, 'default: return words;'),
        '}',
      ),
      '}',
      'return words;',
    ),
    '}',
  );
}

function tableOf(
  mode: Mode,
  model: Model,
  definitions: Definitions,
): { loop: string; table: string } {
  const title = mode[0].toUpperCase() + mode.slice(1);
  const hookRows = Object.values(hooks).flat();
  const hookOf = hooksOf(
    hookRows.filter(({ modes }) => modes.includes(mode)),
    model,
  );
  const arrayDraws = model.names.setOf(traits.arrayDraws);
  const sizes: Sizes = {
    listed: model.names.mapOf(Object.entries(sizesIn(mode))),
    measuredByHook: model.names.setOf(measuredByHook),
  };
  const runners = new Map<Command, string>();

  const rows = model.commands.map((command) => {
    const { stem, method } = command;
    const hook = hookOf.get(stem);
    const pointers = pointersOf(command).length;
    // The other modes leave errors to the library, unless a size or our own state depends on them.
    const isGuarded = mode === 'spec' || pointers > 0 || hook !== undefined;
    const run = definitions.define(`run${stem}In${title}`, command, [
      ...(isGuarded && !arrayDraws.has(stem) ? guards(command, model) : []),
      hasPixelType(command) && PIXEL_TYPE_GUARD,
      ...(mode === 'forwarding' || !hook ? [] : framebufferGuards(command, model)),
      ...bufferLookups(command, 'PIXEL_PACK_BUFFER'),
      ...sizeChecks(command, 'output', sizes),
      ...invocation(command, hook),
    ]);
    runners.set(command, run);
    const inputChecks = [
      ...bufferLookups(command, 'PIXEL_UNPACK_BUFFER'),
      ...sizeChecks(command, 'input', sizes),
    ];
    const measure =
      inputChecks.length > 0
        ? definitions.define(`measure${stem}In${title}`, command, inputChecks)
        : 'nullptr';
    const core = `"${method}", ${run}, ${measure}, ${layoutOf(command).words}, ${pointers}`;
    return `{{${core}}, ${listingAndBatches(command, model)}},`;
  });

  const loop = `runVertexDataIn${title}`;
  return {
    loop: vertexLoop(loop, runners, model),
    table: lines(`const CommandTable k${title}Commands = {{{`, indent(rows), `}}, ${loop}};`),
  };
}

export function commandsSource(model: Model): string {
  const definitions = new Definitions();
  const modes = MODES.map((mode) => tableOf(mode, model, definitions));
  const headers = [
    'context/context.h',
    'context/names.h',
    'transfer/pixel_buffers.h',
    ...Object.keys(hooks),
  ];
  return file(
    '#pragma GCC diagnostic ignored "-Wunused-parameter"',
    '#pragma GCC diagnostic ignored "-Wunused-variable"',
    '#include "generated/gl1/groups.h"',
    headers.map((header) => `#include "gl1/${header}"`),
    'namespace osmesa::gl1 {',
    'namespace {',
    definitions.sources,
    modes.map(({ loop }) => loop),
    '}  // namespace',
    modes.map(({ table }) => table),
    '}  // namespace osmesa::gl1',
  );
}
