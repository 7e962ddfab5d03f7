import type { Call, Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { arrayOf, type DataType, dataTypes, type Form, formsOf, isFloat } from '../../data-types';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { compile } from '../lists';
import { FAMILIES, type Family, type Parameter } from './families';
import { asInteger, INTEGER_COLOR_SLACK, numbersOf, type Value } from './topic';
import { pushAndPop } from './variables';

/** One parameter of one subject. */
interface Slot extends Parameter {
  readonly family: Family;
  readonly subject: readonly string[];
  readonly name: string;
  /** Sets it apart from the slots beside it. */
  readonly place: number;
}

const [FLOAT] = dataTypes('f');

const isScalar = ({ domain }: Parameter): boolean => domain === 1 || Array.isArray(domain);

function slotsOf(family: Family): Slot[] {
  return family.subjects.flatMap((subject, row) =>
    Object.entries(family.parameters).map(([name, parameter], at) => ({
      ...parameter,
      family,
      subject: subject ? [subject] : [],
      name,
      place: row + at,
    })),
  );
}

function initialOf({ initial, subject }: Slot): Value {
  return typeof initial === 'function' ? initial(subject[0]) : initial;
}

function valueOf({ domain, place }: Slot, round: number, type: DataType): Value {
  const step = place + round + 1;
  if (domain === 'color') return sequence(4, (at) => (((3 * step + 2 * at) % 9) + 1) / 10);
  if (typeof domain !== 'number') return domain[step % domain.length];
  return sequence(domain, (at) => 2 * step + 3 * at + (isFloat(type) ? 0.25 : 0));
}

function setCall(slot: Slot, value: Value, { type, call }: Form): Call {
  const [command, first] = call([0]);
  const scales = slot.domain === 'color' && !isFloat(type);
  const values = numbersOf(value).map((one) => (scales ? asInteger(one) : one));
  const scalar = typeof value === 'string' ? value : values[0];
  return [
    command,
    ...slot.subject,
    slot.name,
    typeof first === 'number' ? scalar : arrayOf(type, values),
  ];
}

function expectSlot(s: Script, slot: Slot, value: Value, type: DataType): void {
  const { getter } = slot.family;
  const method = getter ? `${getter}${type.suffix}v` : isFloat(type) ? 'getFloatv' : 'getIntegerv';
  const [query, values] = [[method, ...slot.subject, slot.name] as const, numbersOf(value)];
  if (values.every(Number.isNaN)) return;
  if (slot.domain !== 'color') s.expectQuery(query, values);
  else if (isFloat(type)) s.expectQuery(query, values, 1 / 255);
  else s.expectQuery(query, values.map(asInteger), INTEGER_COLOR_SLACK);
}

/** Sets all that the form can set before it reads any, until each choice has had its turn. */
function roundTrips(s: Script, family: Family, form: Form): void {
  const takesVector = typeof form.call([0])[1] !== 'number';
  const slots = slotsOf(family).filter((slot) => takesVector || isScalar(slot));
  const rounds = Math.max(
    2,
    ...slots.map(({ domain }) => (Array.isArray(domain) ? domain.length : 0)),
  );
  for (const slot of slots) expectSlot(s, slot, initialOf(slot), form.type);
  for (let round = 0; round < rounds; round++) {
    for (const slot of slots) s.call(...setCall(slot, valueOf(slot, round, form.type), form));
    for (const slot of slots) expectSlot(s, slot, valueOf(slot, round, form.type), form.type);
  }
}

function formsOfFamily({ setter, suffixes = 'i f', hasOnlyVectors }: Family): Record<string, Form> {
  const forms = Object.entries(formsOf(setter, suffixes));
  return Object.fromEntries(forms.filter(([name]) => !hasOnlyVectors || name.endsWith('v')));
}

function savedAndListed(s: Script, family: Family): void {
  const slots = slotsOf(family);
  const form = formsOfFamily(family)[`${family.setter}fv`];
  const setAll = (round: number): void =>
    s.callAll(slots.map((slot) => setCall(slot, valueOf(slot, round, FLOAT), form)));
  const expectAll = (round: number): void => {
    for (const slot of slots) expectSlot(s, slot, valueOf(slot, round, FLOAT), FLOAT);
  };
  const [push, pop] = pushAndPop(family.group);
  setAll(0);
  compile(s, 1, () => setAll(1));
  s.callAll([push, ['callList', 1]]);
  expectAll(1);
  s.call(...pop);
  expectAll(0);
}

export function parameterCases(): Draft[] {
  return Object.entries(FAMILIES).flatMap(([name, family]) =>
    clause(
      `parameter/${name}`,
      `What each form of ${family.setter} sets starts as the state tables say, and reads back.`,
      {
        ...forRows(formsOfFamily(family), (s, form) => roundTrips(s, family, form)),
        'saved-and-listed': (s) => savedAndListed(s, family),
      },
      { extension: family.extension },
    ),
  );
}
