// Carries a job's input to another process, as `structuredClone` would within one.
import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { HOST_KINDS } from './host-objects';

export interface Parcel {
  /** The input, with an empty object standing in for each host object, and then those stand-ins. */
  bytes: Uint8Array;
  hostObjects: { kind: number; data: unknown }[];
  hasViews: boolean;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Nearly all of a large input is such, and is spared the slower tests. */
const isPlain = (value: object): boolean => Array.isArray(value) || value.constructor === Object;

/** The index in `HOST_KINDS`, or -1. */
const kindOf = (value: object): number => HOST_KINDS.findIndex(({ is }) => is(value));

function isContainer(value: object): boolean {
  const isInstance = Object.prototype.toString.call(value) === '[object Object]';
  return isInstance || types.isMap(value) || types.isSet(value);
}

function childrenOf(container: object): unknown[] {
  if (isPlain(container)) return Object.values(container);
  if (types.isMap(container)) return [...container.keys(), ...container.values()];
  return types.isSet(container) ? [...container] : Object.values(container);
}

/** Every object that `root` holds, sorted by what must be done with it. */
function survey(root: unknown[]): {
  containers: object[];
  hosts: object[];
  views: ArrayBufferView[];
} {
  const found: ReturnType<typeof survey> = { containers: [], hosts: [], views: [] };
  // A Set visits what is added while it is walked, so depth costs no stack.
  const objects = new Set<object>([root]);
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) found.views.push(object);
    else if (!isPlain(object) && kindOf(object) >= 0) found.hosts.push(object);
    else if (isPlain(object) || isContainer(object)) {
      found.containers.push(object);
      for (const child of childrenOf(object)) if (isObject(child)) objects.add(child);
    }
  }
  return found;
}

function emptyLike(container: object): object {
  if (types.isMap(container)) return new Map();
  if (types.isSet(container)) return new Set();
  return Array.isArray(container) ? new Array(container.length) : Object.create(null);
}

/** Fills `target`, which may be `source` itself, with the children of `source` or their replacements. */
function refill(source: object, target: object, replacements: Map<unknown, unknown>): void {
  const replace = (value: unknown): unknown => replacements.get(value) ?? value;
  if (types.isMap(source) && types.isMap(target)) {
    const entries = [...source];
    target.clear();
    for (const [key, value] of entries) target.set(replace(key), replace(value));
  } else if (types.isSet(source) && types.isSet(target)) {
    const values = [...source];
    target.clear();
    for (const value of values) target.add(replace(value));
  } else {
    for (const [key, value] of Object.entries(source)) Reflect.set(target, key, replace(value));
  }
}

/**
 * Copies `input` at once, so later changes by the caller do not reach the job. The result finishes
 * the parcel, since a `Blob`, which cannot change, is read only asynchronously.
 */
export function pack(input: unknown): () => Promise<Parcel> {
  let root: unknown = [input];
  const { containers, hosts, views } = survey(root as unknown[]);
  const standIns = hosts.map(() => ({}));
  if (hosts.length > 0) {
    const copies = new Map<unknown, unknown>(hosts.map((host, at) => [host, standIns[at]]));
    for (const container of containers) copies.set(container, emptyLike(container));
    for (const container of containers) refill(container, copies.get(container) as object, copies);
    root = copies.get(root);
  }
  const bytes = serialize([root, standIns]);
  const saved = hosts.map((host) => {
    const kind = kindOf(host);
    const data = Promise.resolve(HOST_KINDS[kind].save(host));
    // Nothing else waits for it if the job never gets its turn.
    data.catch(() => undefined);
    return { kind, data };
  });
  const hasViews = views.length > 0;
  return async () => {
    const hostObjects = saved.map(async ({ kind, data }) => ({ kind, data: await data }));
    return { bytes, hasViews, hostObjects: await Promise.all(hostObjects) };
  };
}

/** `deserialize` gives views into the middle of the message, whose `buffer` would mislead. */
function withOwnBuffer(view: ArrayBufferView): ArrayBufferView {
  const buffer = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
  const Class = view.constructor as new (buffer: ArrayBufferLike) => ArrayBufferView;
  return Buffer.isBuffer(view) ? Buffer.from(buffer) : new Class(buffer);
}

export async function unpack({ bytes, hostObjects, hasViews }: Parcel): Promise<unknown> {
  const [root, standIns] = deserialize(bytes) as [unknown[], object[]];
  if (!hasViews && hostObjects.length === 0) return root[0];
  const { containers, views } = survey(root);
  const replacements = new Map<unknown, unknown>(views.map((view) => [view, withOwnBuffer(view)]));
  for (const [at, { kind, data }] of hostObjects.entries()) {
    replacements.set(standIns[at], await HOST_KINDS[kind].restore(data));
  }
  for (const container of containers) {
    const changes = childrenOf(container).some((child) => replacements.has(child));
    if (changes) refill(container, container, replacements);
  }
  return root[0];
}
