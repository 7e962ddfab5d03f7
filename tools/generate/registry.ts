/** Reads the Khronos registry, which Debian ships as `khronos-api`. */
import { existsSync, readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';

const PATH = process.env.GL_REGISTRY ?? '/usr/share/khronos-api/gl.xml';

export interface Declaration {
  name: string;
  cType: string;
  /** The registry's `len` attribute. */
  length?: string;
}

export interface Registry {
  /** The prototype, then the parameters. */
  commands: Map<string, Declaration[]>;
  constants: Map<string, number>;
  /** What each version or extension adds, by C name. */
  features: Map<string, { commands: string[]; constants: string[] }>;
}

interface Node {
  [tag: string]: unknown;
  ':@'?: Record<string, string>;
  '#text'?: string;
}

const contents = (node: Node): Node[] => Object.values(node).find(Array.isArray) ?? [];
const attribute = (node: Node, name: string): string => node[':@']?.[name] ?? '';
const text = (node: Node): string => node['#text'] ?? contents(node).map(text).join('');

function select(nodes: Node[], ...path: string[]): Node[] {
  return path.reduce((found, tag) => found.flatMap(contents).filter((node) => tag in node), nodes);
}

function declaration(node: Node): Declaration {
  const name = text(select([node], 'name')[0]);
  const cType = text(node).slice(0, text(node).lastIndexOf(name)).trim();
  return { name, cType, length: attribute(node, 'len') || undefined };
}

/** What the registry says of one API, such as `gl` or `gles2`. */
export function readRegistry(api: string): Registry {
  if (!existsSync(PATH)) {
    throw new Error(`${PATH} is missing: install khronos-api, or set GL_REGISTRY to a gl.xml`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    parseTagValue: false,
  });
  const root = select([{ document: parser.parse(readFileSync(PATH, 'utf8')) }], 'registry');
  const commands = select(root, 'commands', 'command').map((command) =>
    [...select([command], 'proto'), ...select([command], 'param')].map(declaration),
  );
  const applies = (node: Node): boolean => ['', api].includes(attribute(node, 'api'));
  const required = (feature: Node, tag: string): string[] =>
    select(select([feature], 'require').filter(applies), tag).map((node) =>
      attribute(node, 'name'),
    );
  const features = [...select(root, 'feature'), ...select(root, 'extensions', 'extension')];
  return {
    commands: new Map(commands.map((command) => [command[0].name, command])),
    constants: new Map(
      select(root, 'enums', 'enum')
        .filter(applies)
        .map((node) => [attribute(node, 'name'), Number(attribute(node, 'value'))]),
    ),
    features: new Map(
      features.map((feature) => [
        attribute(feature, 'name'),
        { commands: required(feature, 'command'), constants: required(feature, 'enum') },
      ]),
    ),
  };
}

/** Reads `void Name(GLint first, const GLfloat *second[4])`, where the 4 is the length. */
export function readPrototype(text: string): Declaration[] {
  const [prototype, ...parameters] = text.split(/[(,)]/).filter((part) => part !== '');
  return [prototype.replace(' ', ' gl'), ...parameters].map((part) => {
    const [, cType, name, length] = /^ ?(.*?) ?(\w+)(?:\[(\d+)\])?$/.exec(part) ?? [];
    return { name, cType, length };
  });
}
