/** Faulty implementations, each this package with one plain bug, made from the API's model. */
import type { Parameter, Signature } from '../../lib/context/signature';
import { errorsByCommand } from '../../lib/generated/error-cases';
import { enumGroups } from '../../lib/generated/groups';
import { signatures } from '../../lib/generated/signatures';
import { membersOf, numberOf } from '../../lib/oracle/program/enums';
import { FAMILIES } from '../../lib/oracle/suite/cases/state/families';
import type { Call } from '../../lib/oracle/suite/case';

export type Methods = Record<string, (...values: unknown[]) => unknown>;

export const KINDS = ['dropped', 'argument', 'neighbour', 'stuck', 'error'] as const;

export interface Mutant {
  readonly id: string;
  readonly kind: (typeof KINDS)[number];
  /** Whether the bug could bear on a call of a case. It only saves time. */
  readonly meets: (call: Call) => boolean;
  /** The methods that take the place of those of `gl`. */
  readonly methods: (gl: Methods) => Methods;
  /** Queries of state still give what the program set, so only drawing can show the bug. */
  readonly fakesQueries?: true;
}

/** The package has this many texture units, and the names of any more are all just errors. */
const UNITS = 8;

const isScalar = (value: unknown): value is number | string =>
  typeof value === 'number' || typeof value === 'string';

function rewriting(
  kind: Mutant['kind'],
  name: string,
  what: string,
  rewrite: (values: unknown[]) => unknown[],
  meets: (call: Call) => boolean = () => true,
): Mutant {
  return {
    id: `${name}: ${what}`,
    kind,
    meets: (call) => call[0] === name && meets(call),
    methods: (gl) => ({ [name]: (...values) => gl[name](...rewrite(values)) }),
  };
}

type NumberChanges = Readonly<Record<string, (value: number) => number>>;

/** One step of a 16-bit or 32-bit colour or normal is finer than OpenGL has to keep. */
function changesOf({ name }: Signature, cType: string): NumberChanges {
  if (cType.includes('boolean')) return { 'is 0': () => 0, 'is 1': () => 1 };
  const isFine = /^(color|secondaryColor|normal)\d/.test(name) && /short|int/.test(cType);
  return {
    'is 0': () => 0,
    'is 1': () => 1,
    ...(!isFine && { 'is 1 more': (value: number) => value + 1 }),
    'is halved': (value) => (/float|double|clamp/.test(cType) ? value / 2 : Math.trunc(value / 2)),
  };
}

function changedCopy(array: unknown, change: (value: number, at: number) => number): unknown {
  return ArrayBuffer.isView(array) ? (array as Float64Array).map(change) : array;
}

function pointerMutants(signature: Signature, parameter: Parameter, at: number): Mutant[] {
  const { name, pointer, cType } = parameter;
  const changing = (what: string, change: (value: unknown) => unknown): Mutant =>
    rewriting('argument', signature.name, what, (values) => values.with(at, change(values[at])));
  if (pointer?.role === 'output')
    return [changing(`${name} is not written`, (array) => changedCopy(array, Number))];
  const elements = Array.from({ length: pointer?.count ?? 0 }, (_, element) =>
    Object.entries(changesOf(signature, cType))
      .filter(([what]) => pointer?.count !== 16 || what === 'is 0' || what === 'is 1 more')
      .map(([what, change]) =>
        changing(`${name}[${element}] ${what}`, (array) =>
          changedCopy(array, (value, one) => (one === element ? change(value) : value)),
        ),
      ),
  );
  if (elements.length > 0) return elements.flat();
  const zeroed = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(zeroed)
      : typeof value === 'number'
        ? 0
        : changedCopy(value, () => 0);
  return [changing(`${name} is all zeros`, zeroed)];
}

/** The constants of a list, each taken for the next, and the last for the first. */
function neighbours(
  name: string,
  at: number,
  label: string,
  members: readonly string[],
  applies: (values: readonly unknown[]) => boolean = () => true,
): Mutant[] {
  if (members.length < 2) return [];
  return members.map((member, place) => {
    const next = members[(place + 1) % members.length];
    const [from, to] = [numberOf(member), numberOf(next)];
    const swap = (value: number): number => (value === from ? to : value);
    const rewrite = (values: unknown[]): unknown[] => {
      if (!applies(values)) return values;
      const value = values[at];
      return values.with(at, typeof value === 'number' ? swap(value) : changedCopy(value, swap));
    };
    const meets = ([, ...values]: Call): boolean => {
      const value = values[at];
      return applies(values) && (!isScalar(value) || numberOf(value) === from);
    };
    return rewriting('neighbour', name, `${label} ${member} is ${next}`, rewrite, meets);
  });
}

/** What extensions add to a group, each value once, without the attachments that the package lacks. */
function laterMembersOf(group: string): string[] {
  const earlier = membersOf(group).map(numberOf);
  const all = (enumGroups[group] ?? []).filter(
    (member) => !/^COLOR_ATTACHMENT([89]|1\d)$/.test(member),
  );
  const values = all.map(numberOf);
  return all.filter((_, at) => values.indexOf(values[at]) === at && !earlier.includes(values[at]));
}

function parameterMutants(signature: Signature, parameter: Parameter, at: number): Mutant[] {
  const { name, kind, group, cType } = parameter;
  if (kind === 'pointer') return pointerMutants(signature, parameter, at);
  const changing = (what: string, change: (value: number) => number): Mutant =>
    rewriting('argument', signature.name, `${name} ${what}`, (values) =>
      values.with(at, change(Number(values[at]))),
    );
  if (!group)
    return Object.entries(changesOf(signature, cType)).map(([what, change]) =>
      changing(what, change),
    );
  const members = membersOf(group).slice(0, group === 'TextureUnit' ? UNITS : Infinity);
  if (kind !== 'bitfield') {
    // The last later constant is taken for one of OpenGL 1.5, so that a lone one has a neighbour.
    const later = laterMembersOf(group);
    const ring = neighbours(signature.name, at, name, [...later, ...members.slice(0, 1)]);
    return [...neighbours(signature.name, at, name, members), ...ring.slice(0, later.length)];
  }
  const bits = members.filter((member) => !member.includes('ALL_'));
  return bits.map((bit) => changing(`lacks ${bit}`, (mask) => (mask & ~numberOf(bit)) >>> 0));
}

function commandMutants(signature: Signature): Mutant[] {
  const { name, parameters, returns } = signature;
  const dropped: Mutant = {
    id: `${name}: does nothing`,
    kind: 'dropped',
    meets: ([method]) => method === name,
    methods: () => ({ [name]: () => (returns === 'void' ? undefined : 0) }),
  };
  return [
    dropped,
    ...parameters.flatMap((parameter, at) => parameterMutants(signature, parameter, at)),
  ];
}

/** The constants that named parameters take, such as the filters of a texture. */
function valueMutants(): Mutant[] {
  const domains = new Map<string, Set<string>>();
  for (const { setter, parameters } of Object.values(FAMILIES)) {
    for (const [name, { domain }] of Object.entries(parameters)) {
      const key = `${setter} ${name}`;
      if (typeof domain !== 'object' || typeof domain[0] !== 'string') continue;
      domains.set(key, new Set([...(domains.get(key) ?? []), ...domain.map(String)]));
    }
  }
  return [...domains].flatMap(([key, members]) => {
    const [setter, pname] = key.split(' ');
    const forms = signatures.filter(({ name }) => new RegExp(`^${setter}[ifd]v?$`).test(name));
    return forms.flatMap(({ name, parameters: { length } }) => {
      const applies = (values: readonly unknown[]): boolean =>
        numberOf(values[length - 2] as number) === numberOf(pname);
      return neighbours(name, length - 1, pname, [...members], applies);
    });
  });
}

function stuckMutants(capability: string): Mutant[] {
  const suffix = capability.endsWith('_ARRAY') ? 'ClientState' : '';
  const value = numberOf(capability);
  const stuck = (way: 'on' | 'off', fakesQueries?: true): Mutant => {
    const [kept, lost] = (way === 'on' ? ['enable', 'disable'] : ['disable', 'enable']).map(
      (verb) => verb + suffix,
    );
    return {
      id: `${capability}: stays ${way}${fakesQueries ? ', unknown to queries' : ''}`,
      kind: 'stuck',
      fakesQueries,
      meets: ([, first]) => first === capability,
      methods(gl) {
        gl[kept](value);
        return { [lost]: (given) => (given === value ? undefined : gl[lost](given)) };
      },
    };
  };
  return [stuck('on'), stuck('off'), stuck('on', true), stuck('off', true)];
}

/** A command that raises `code` keeps quiet about it, either between begin and end or elsewhere. */
function errorMutant(name: string, code: string, isInPrimitive: boolean): Mutant {
  const methods = (gl: Methods): Methods => {
    const pending: unknown[] = [];
    let isInside = false;
    const canDraw = (): boolean =>
      gl.checkFramebufferStatus(numberOf('FRAMEBUFFER')) === numberOf('FRAMEBUFFER_COMPLETE');
    const tracking: Methods = {
      begin: (mode) => (
        (isInside ||= (mode as number) <= numberOf('POLYGON') && canDraw()),
        gl.begin(mode)
      ),
      end: () => ((isInside = false), gl.end()),
      getError: () => (isInside ? undefined : pending.shift()) ?? gl.getError(),
    };
    const keep = (error: unknown, hidden?: number): void => {
      if (error !== 0 && error !== hidden && pending.length === 0) pending.push(error);
    };
    const original = tracking[name] ?? ((...values: unknown[]): unknown => gl[name](...values));
    const quiet = (...values: unknown[]): unknown => {
      if (isInside) return isInPrimitive ? 0 : original(...values);
      if (isInPrimitive) return original(...values);
      keep(gl.getError());
      const result = original(...values);
      if (!isInside) keep(gl.getError(), numberOf(code));
      return result;
    };
    return { ...tracking, [name]: quiet };
  };
  const id = `${name}: no ${code}${isInPrimitive ? ' after begin' : ''}`;
  return { id, kind: 'error', meets: ([method]) => method === name, methods };
}

export function allMutants(): Mutant[] {
  const errors = errorsByCommand.flatMap(({ method, errors }) =>
    errors.map(({ codes, triggers }) =>
      errorMutant(
        method,
        codes[0],
        triggers.every((one) => one.inPrimitive),
      ),
    ),
  );
  const all = [
    ...signatures.flatMap(commandMutants),
    ...valueMutants(),
    ...[...membersOf('CapabilityQuery'), ...laterMembersOf('CapabilityQuery')].flatMap(
      stuckMutants,
    ),
    ...errors,
  ];
  return [...new Map(all.map((mutant) => [mutant.id, mutant])).values()];
}
