// What `structuredClone` copies within a process, but `v8.serialize` refuses or turns into `{}`.
import { Blob, File } from 'node:buffer';
import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  KeyObject,
  webcrypto,
  X509Certificate,
} from 'node:crypto';
import { BlockList, type IPVersion, SocketAddress } from 'node:net';
import { types } from 'node:util';

export interface HostKind<Value = unknown, Data = unknown> {
  is(value: object): boolean;
  /** Whatever can still change must be read before this returns. */
  save(value: Value): Data | Promise<Data>;
  restore(data: Data): Value | Promise<Value>;
}

const kind = <Value, Data>(description: HostKind<Value, Data>): HostKind => description;

/** For what holds a handle of its process, and offers no way to read it. */
const boundToProcess = (name: string, is: HostKind['is'], advice: string): HostKind => {
  const refuse = (): never => {
    throw new Error(`${name} cannot leave its process; ${advice}`);
  };
  return { is, save: refuse, restore: refuse };
};

const hasTag = (tag: string) => (value: object) =>
  Object.prototype.toString.call(value) === `[object ${tag}]`;

interface SavedKey {
  type: KeyObject['type'];
  key: Buffer;
}

const KEY_ENCODINGS = { secret: 'raw', public: 'spki', private: 'pkcs8' } as const;

function saveKey(key: KeyObject): SavedKey {
  const { type } = key;
  if (type === 'secret') return { type, key: key.export() };
  return { type, key: key.export({ format: 'der', type: KEY_ENCODINGS[type] }) };
}

function restoreKey({ type, key }: SavedKey): KeyObject {
  if (type === 'secret') return createSecretKey(key);
  return type === 'public'
    ? createPublicKey({ key, format: 'der', type: 'spki' })
    : createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/** The rules come newest first, and read like `Range: IPv4 10.0.0.1-10.0.0.9`. */
function restoreBlockList(rules: readonly string[]): BlockList {
  const list = new BlockList();
  for (const rule of rules.toReversed()) {
    const [form, version, first, second] = rule.split(/[ /-]/);
    const family = version.toLowerCase() as IPVersion;
    if (form === 'Range:') list.addRange(first, second, family);
    else if (form === 'Subnet:') list.addSubnet(first, Number(second), family);
    else list.addAddress(first, family);
  }
  return list;
}

export const HOST_KINDS: readonly HostKind[] = [
  kind({
    is: types.isSharedArrayBuffer,
    save: (buffer: SharedArrayBuffer) => new Uint8Array(buffer).slice(),
    restore: (bytes) => {
      const buffer = new SharedArrayBuffer(bytes.length);
      new Uint8Array(buffer).set(bytes);
      return buffer;
    },
  }),
  kind({
    is: (value) => value instanceof Blob,
    save: async (blob: Blob) => {
      const { type, name, lastModified } = blob as Blob & Partial<File>;
      return { type, name, lastModified, bytes: new Uint8Array(await blob.arrayBuffer()) };
    },
    restore: ({ bytes, name, ...options }) =>
      name === undefined ? new Blob([bytes], options) : new File([bytes], name, options),
  }),
  kind({
    is: (value) => value instanceof DOMException,
    save: ({ message, name, stack }: DOMException) => ({ message, name, stack }),
    restore: ({ message, name, stack }) =>
      Object.defineProperty(new DOMException(message, name), 'stack', { value: stack }),
  }),
  kind({ is: (value) => value instanceof KeyObject, save: saveKey, restore: restoreKey }),
  kind({
    is: hasTag('CryptoKey'),
    save: (key: webcrypto.CryptoKey) => {
      const { algorithm, extractable, usages } = key;
      return { algorithm, extractable, usages, ...saveKey(KeyObject.from(key)) };
    },
    restore: ({ type, key, algorithm, extractable, usages }) =>
      webcrypto.subtle.importKey(KEY_ENCODINGS[type], key, algorithm, extractable, usages),
  }),
  kind({
    is: (value) => value instanceof X509Certificate,
    save: (certificate: X509Certificate) => certificate.raw,
    restore: (raw) => new X509Certificate(raw),
  }),
  kind({
    is: (value) => value instanceof SocketAddress,
    save: ({ address, port, family, flowlabel }: SocketAddress) => ({
      address,
      port,
      family,
      flowlabel,
    }),
    restore: (fields) => new SocketAddress(fields),
  }),
  kind({
    is: (value) => value instanceof BlockList,
    save: (list: BlockList) => [...list.rules],
    restore: restoreBlockList,
  }),
  boundToProcess('a WebAssembly.Module', hasTag('WebAssembly.Module'), 'send its bytes'),
  boundToProcess('a WebAssembly.Memory', hasTag('WebAssembly.Memory'), 'send its buffer'),
];
