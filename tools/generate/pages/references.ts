/** Refuses a page that names a parameter, command or constant which does not exist. */
import type { Arguments, Step, Value } from '../../../lib/context/documented-errors';
import type { Api } from '../api';
import type { Command, Model } from '../model';
import { uncapitalised } from '../names';
import type { Page } from './page';

/** What a text may put in backticks beside the names of the API. */
const JAVASCRIPT_WORDS = ['accumBits', 'ArrayBuffer', 'false', 'null', 'readImage', 'true'];

function isAmong(pattern: string, names: Iterable<string>): boolean {
  const expression = new RegExp(`^${pattern.replaceAll('*', '.+')}$`);
  return [...names].some((name) => expression.test(name));
}

function textsOf({ summary, remarks, parameters = {}, result = '', errors = [] }: Page): string[] {
  const ofErrors = errors.flatMap(({ when, excuse = '' }) => [when, excuse]);
  return [summary, remarks, ...Object.values(parameters), result, ...ofErrors];
}

function argumentsOf({ valid, errors = [] }: Page): Arguments[] {
  const changes = errors.flatMap(({ triggers }) => triggers.map((trigger) => trigger.changes));
  return [valid, ...errors.map((error) => error.valid), ...changes].map((one) => one ?? {});
}

function stepsOf({ setup, cleanup, errors = [] }: Page): Step[] {
  const around = errors.flatMap(({ triggers }) =>
    triggers.flatMap((one) => [one.before, one.after]),
  );
  return [setup, cleanup, ...errors.map((error) => error.setup), ...around].flatMap(
    (steps) => steps ?? [],
  );
}

function codesOf({ alwaysEarns = [], errors = [] }: Page): string[] {
  const also = errors.flatMap(({ triggers }) => triggers.flatMap((one) => one.also ?? []));
  return [...alwaysEarns, ...errors.map(({ code }) => code), ...also];
}

export function checkPage(page: Page, forms: readonly Command[], api: Api, model: Model): void {
  const refuse = (fault: string): never => {
    throw new Error(`the description of ${page.page} names ${fault}`);
  };
  const parameters = forms.flatMap((form) =>
    form.parameters.flatMap(({ name, pointer }) => (pointer ? [name, `${name}[]`] : [name])),
  );
  const checkParameter = (name: string): void => {
    if (!parameters.includes(name)) refuse(`the unknown parameter ${name}`);
  };
  const checkConstant = (value: Value): void => {
    if (typeof value !== 'string' || model.constants.has(value)) return;
    if (!isAmong(value, model.constants.keys())) refuse(`the unknown constant ${value}`);
  };
  const commandOf = (name: string): Command =>
    model.commands.find(({ method }) => method === name) ?? refuse(`the unknown command ${name}`);

  function checkWord(word: string): void {
    if (/^[A-Z\d_*]+$/.test(word)) return checkConstant(word);
    const isFamily = [...Object.keys(api.families), ...api.pages.map((one) => one.page)].some(
      (name) => uncapitalised(name) === word,
    );
    if (!isFamily && !parameters.includes(word) && !JAVASCRIPT_WORDS.includes(word))
      commandOf(word);
  }

  /** A small argument is a parameter of the page or of the get. */
  function checkGet(get: string): void {
    const [, method, list] = /^((?:get|is|are)\w+)\((.*)\)$/.exec(get) ?? refuse(`${get} as a get`);
    const taken = commandOf(method).parameters;
    for (const [at, word] of list.split(', ').filter(Boolean).entries()) {
      if (word === taken.at(at)?.name || parameters.includes(word)) continue;
      const members = model.groups.get(taken.at(at)?.group ?? '')?.members.keys() ?? [];
      if (!isAmong(word, members)) refuse(`${word}, which ${method} does not take there`);
    }
  }

  Object.keys(page.parameters ?? {}).forEach(checkParameter);
  for (const text of textsOf(page))
    for (const [, word] of text.matchAll(/`(.+?)`/g)) checkWord(word);
  page.gets?.forEach(checkGet);
  codesOf(page).forEach(checkConstant);
  for (const [name, value] of argumentsOf(page).flatMap((given) => Object.entries(given))) {
    checkParameter(name === 'param' && parameters.includes('params') ? 'params' : name);
    checkConstant(value);
  }
  for (const [method, ...values] of stepsOf(page)) {
    if (commandOf(method).parameters.length !== values.length)
      refuse(`a call of ${method} with ${values.length} arguments`);
    values.forEach(checkConstant);
  }
  for (const { id, only } of page.errors ?? []) {
    if (only && !forms.some(({ method }) => only.test(method)))
      refuse(`no form that raises its error "${id}"`);
  }
}
