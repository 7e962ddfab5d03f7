/** Works out what a page says of one of its forms. It refuses a page that leaves something out. */
import type {
  Arguments,
  CommandErrors,
  DocumentedError,
  Trigger,
  Value,
} from '../../../lib/context/documented-errors';
import type { Api } from '../api';
import type { Command, Model, ModelParameter } from '../model';
import { known, uncapitalised } from '../names';
import type { Page, PageError } from './page';
import { checkPage } from './references';

export interface Description {
  summary: string;
  remarks: string;
  /** In the order of the command's parameters. */
  parameters: string[];
  result?: string;
  errors: string[];
  gets: readonly string[];
  example?: string;
  link: string;
  cases: CommandErrors;
}

export type Descriptions = Map<Command, Description>;

/** Elements in an array that a page does not give: enough for a matrix, or for 16 RGBA bytes. */
const DEFAULT_LENGTH = { typed: 16, bytes: 64 };

const IN_PRIMITIVE: PageError = {
  id: 'in-begin',
  code: 'INVALID_OPERATION',
  when: 'between `begin` and `end`',
  triggers: [{ inPrimitive: true }],
};

export function alternatives(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return [quoted.slice(0, -1).join(', '), quoted.at(-1)].filter(Boolean).join(' or ');
}

class Form {
  constructor(
    private readonly command: Command,
    private readonly page: Page,
    private readonly api: Api,
    private readonly model: Model,
  ) {}

  describe(): Description {
    const { command, page } = this;
    const errors = this.errors();
    if (Boolean(page.result) !== (command.returns !== 'void' || Boolean(command.specialResult)))
      this.refuse(page.result ? 'describes a result that it has not' : 'lacks its result');
    const cases = errors.map((error) => this.caseOf(error));
    this.checkCoverage(cases);
    return {
      summary: page.summary,
      remarks: page.remarks,
      parameters: command.parameters.map((parameter) => this.textOf(parameter)),
      result: page.result,
      errors: errors.map(({ code, when, excuse }) => `\`${code}\` ${when}. ${excuse ?? ''}`.trim()),
      gets: page.gets ?? [],
      example: page.example,
      link: page.link ?? `${this.api.reference}/gl${page.page}.xml`,
      cases: {
        page: uncapitalised(page.page),
        method: command.method,
        valid: this.valuesOf(page.valid),
        context: page.context,
        extension: page.extension,
        setup: page.setup,
        cleanup: page.cleanup,
        errors: cases,
      },
    };
  }

  private refuse(fault: string): never {
    throw new Error(`the description of ${this.command.method} ${fault}`);
  }

  private membersOf({ group, name }: ModelParameter): readonly string[] {
    return group ? this.api.groups[group].members : this.refuse(`takes ${name} for an enum`);
  }

  private textOf(parameter: ModelParameter): string {
    const { name, pointer } = parameter;
    const texts = this.page.parameters ?? {};
    const text = (pointer && texts[`${name}[]`]) ?? texts[name];
    if (!text) this.refuse(`lacks the parameter ${name}`);
    return text.replace('{}', () => alternatives(this.membersOf(parameter)));
  }

  private errors(): PageError[] {
    const { command, page, api, model } = this;
    const own = [
      ...(page.errors ?? []).filter(({ only }) => only?.test(command.method) ?? true),
      ...api.laterErrors(command, model),
    ];
    const isIn = (list: readonly string[]): boolean => model.names.setOf(list).has(command.stem);
    if (isIn(api.allowedInPrimitive)) return own;
    const excuse = 'Other implementations need not notice this.';
    return [...own, isIn(api.uncheckedInPrimitive) ? { ...IN_PRIMITIVE, excuse } : IN_PRIMITIVE];
  }

  private parameterFor(key: string): ModelParameter | undefined {
    const names = key === 'param' ? [key, 'params'] : [key];
    return this.command.parameters.find(({ name }) => names.includes(name));
  }

  /** The arguments that the form has, under its own names. A `param` becomes a vector's first. */
  private adapted(given: Arguments = {}): Arguments {
    const entries = Object.entries(given).flatMap(([key, value]): [string, Value][] => {
      const parameter = this.parameterFor(key);
      if (!parameter) return [];
      if (key !== 'param' || !parameter.pointer) return [[parameter.name, value]];
      const first = typeof value === 'string' ? known(this.model.constants, value) : Number(value);
      return [[parameter.name, [first, 0, 0, 0]]];
    });
    return Object.fromEntries(entries);
  }

  private valuesOf(given?: Arguments): Value[] {
    const values = this.adapted(given);
    return this.command.parameters.map((parameter) => {
      const { name, pointer, kind, group } = parameter;
      if (name in values) return values[name];
      if (group) return this.membersOf(parameter)[0];
      if (!pointer) return kind === 'boolean' ? false : 0;
      const usual = pointer.element === 'void' ? DEFAULT_LENGTH.bytes : DEFAULT_LENGTH.typed;
      return { length: pointer.count ?? usual };
    });
  }

  private triggersOf(error: PageError): Trigger[] {
    const valid = JSON.stringify(this.valuesOf({ ...this.page.valid, ...error.valid }));
    const isRefusedAnyway =
      error.lacksSetup ?? error.context ?? this.page.alwaysEarns?.includes(error.code);
    const triggers = error.triggers.filter(({ changes = {} }) =>
      Object.keys(changes).every((key) => this.parameterFor(key)),
    );
    if (triggers.length === 0) this.refuse(`has no case that raises its error "${error.id}"`);
    return triggers.map(({ changes, ...trigger }) => {
      const values = this.valuesOf({ ...this.page.valid, ...error.valid, ...changes });
      const hasState = trigger.before?.length ?? trigger.inPrimitive ?? trigger.times;
      if (JSON.stringify(values) === valid && !hasState && !isRefusedAnyway)
        this.refuse(`has only the valid call to raise its error "${error.id}"`);
      return { changes: changes && this.adapted(changes), ...trigger };
    });
  }

  private caseOf(error: PageError): DocumentedError {
    const { id, code, excuse, valid, context, extension, setup, lacksSetup, spoilsOutput } = error;
    const earned = valid ? undefined : this.page.alwaysEarns;
    return {
      id,
      codes: [...new Set([code, ...(earned ?? []), ...(excuse ? ['NO_ERROR'] : [])])],
      triggers: this.triggersOf(error),
      valid: valid && this.valuesOf({ ...this.page.valid, ...valid }),
      neverValid: earned ? true : error.neverValid,
      ...{ context, extension, setup, lacksSetup, spoilsOutput },
    };
  }

  /** Any command refuses an unknown enum, so a page that has no such error is incomplete. */
  private checkCoverage(errors: readonly DocumentedError[]): void {
    const twice = errors.find(({ id }, at) => errors.findIndex((one) => one.id === id) !== at);
    if (twice) this.refuse(`has two errors "${twice.id}"`);
    const tried = errors
      .filter(({ codes }) => codes[0] === 'INVALID_ENUM')
      .flatMap(({ triggers }) => triggers.flatMap(({ changes = {} }) => Object.keys(changes)));
    const untried = this.command.parameters.find(
      ({ name, group }) => group && !this.api.groups[group].unchecked && !tried.includes(name),
    );
    if (untried) this.refuse(`has no case with a wrong enum for ${untried.name}`);
  }
}

export function describeCommands(api: Api, model: Model): Descriptions {
  const pageOf = model.names.mapOf(
    api.pages.flatMap((page) =>
      (page.commands ?? [page.page]).map((name) => [name, page] as const),
    ),
  );
  for (const page of api.pages) {
    const forms = model.commands.filter(({ stem }) => pageOf.get(stem) === page);
    checkPage(page, forms, api, model);
  }
  return new Map(
    model.commands.map((command) => {
      const page = pageOf.get(command.stem);
      if (!page) throw new Error(`no page of ${api.name} has ${command.stem} among its commands`);
      return [command, new Form(command, page, api, model).describe()];
    }),
  );
}
