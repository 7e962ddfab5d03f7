import type { Case, Draft } from './case';
import { extensionsFor } from './needed-extensions';
import { Script } from './script';

export type Body = (script: Script) => void;

/** The cases of a clause, by name. */
export type Variants = Readonly<Record<string, Body>>;

export interface Setting {
  readonly colorMode?: 'index';
  readonly extension?: string;
  /** The side of the window, where the usual one is too small. */
  readonly side?: number;
}

export const INDEX_MODE: Setting = { colorMode: 'index' };
export const IMAGING: Setting = { extension: 'GL_ARB_imaging' };

/** The cases of one clause. A lone body becomes the case named `plain`. */
export function clause(
  id: string,
  summary: string,
  bodies: Body | Variants,
  { colorMode, extension, side }: Setting = {},
): Draft[] {
  const variants = typeof bodies === 'function' ? { plain: bodies } : bodies;
  return Object.entries(variants).map(([name, body]) => {
    const title = { id: `${id}/${name}`, clause: { id, summary } };
    const write = (): Case => {
      const script = new Script(title.id, colorMode, side);
      body(script);
      const { context, calls } = script;
      return { ...title, context, ...extensionsFor(calls, script.extension, extension), calls };
    };
    return { ...title, colorMode, write };
  });
}

/** One variant for each name, which is often that of a constant. */
export function forEach<Name extends string>(
  names: readonly Name[],
  body: (script: Script, name: Name) => void,
): Variants {
  return Object.fromEntries(
    names.map((name) => [
      name.toLowerCase().replaceAll('_', '-'),
      (script: Script) => body(script, name),
    ]),
  );
}

/** One variant for each row of a table. */
export function forRows<Row>(
  table: Readonly<Record<string, Row>>,
  body: (script: Script, row: Row) => void,
): Variants {
  return forEach(Object.keys(table), (script, name) => body(script, table[name]));
}
