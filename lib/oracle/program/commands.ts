import type { Parameter, Signature } from '../../context/signature';
import { commandAliases } from '../../generated/aliases';
import { signatures } from '../../generated/signatures';
import { arrayNameOf, lengthOf } from './arrays';
import type { Call } from './call';

const whole = (name: string): Parameter => ({ name, cType: 'GLuint', kind: 'uint' });
const target: Parameter = { name: 'target', cType: 'GLenum', kind: 'enum' };
const data: Parameter = {
  name: 'data',
  cType: 'const void *',
  kind: 'pointer',
  pointer: { element: 'void', role: 'input' },
};
const out: Parameter = {
  name: 'out',
  cType: 'void *',
  kind: 'pointer',
  pointer: { element: 'void', role: 'output' },
};

/** What a program can do besides calling GL. These have no C name. */
const ownCommands: readonly Signature[] = Object.entries({
  resize: [whole('width'), whole('height')],
  swapBuffers: [],
  holdArray: [data],
  writeArray: [whole('id'), whole('byteOffset'), data],
  writeMapped: [target, whole('byteOffset'), data],
  readArray: [whole('id'), whole('byteOffset'), out],
  readMapped: [target, whole('byteOffset'), out],
}).map(([name, parameters]) => ({ name, cName: '', returns: 'void', parameters }));

const bySpelling = new Map<string, Signature>();
/** Where an extension's form of a command has a `count` that the method does not take. */
const countPlaces = new Map<string, number>();

function spellingsOf(method: string): string[] {
  const name = method.toLowerCase();
  return [method, name, `gl${name}`, `fgl${name}`, `gl.${name}`];
}

for (const signature of [...signatures, ...ownCommands])
  for (const spelling of spellingsOf(signature.name)) bySpelling.set(spelling, signature);
for (const [cName, method, countAt] of commandAliases) {
  for (const spelling of spellingsOf(cName.slice('gl'.length))) {
    bySpelling.set(spelling, signatureOf([method]));
    if (countAt !== undefined) countPlaces.set(spelling, countAt);
  }
}

/** Turns the arguments that go with a spelling into those of its method. */
export function withoutCount(spelling: string): <Item>(values: Item[]) => Item[] {
  const place = countPlaces.get(spelling.trim().toLowerCase());
  return (values) => (place === undefined ? values : values.toSpliced(place, 1));
}

/** Accepts the method's name, the C name, the FORTRAN name and an extension's, in any case. */
export function findCommand(spelling: string): Signature | undefined {
  return bySpelling.get(spelling) ?? bySpelling.get(spelling.trim().toLowerCase());
}

export function signatureOf([name]: Call): Signature {
  const signature = bySpelling.get(name);
  if (!signature) throw new Error(`there is no command ${name}`);
  return signature;
}

/** Names the output array of a call that left it out, given what the call returned. */
export function withOutput(call: Call, result: unknown): Call {
  const next = signatureOf(call).parameters[call.length - 1];
  if (next?.pointer?.role !== 'output' || !ArrayBuffer.isView(result)) return call;
  return [...call, { out: arrayNameOf(result), length: lengthOf(result) }];
}

/** The command with its constants, which is how implementations tend to split their work. */
export function variantOf([name, ...parameters]: Call): string {
  return [name, ...parameters.filter((parameter) => typeof parameter === 'string')].join(' ');
}
