// Inputs that `structuredClone` takes, each with a way to describe it that runs on both sides.
const crypto = require('node:crypto');
const { BlockList, SocketAddress } = require('node:net');
const { rootCertificates } = require('node:tls');

const shared = (...bytes) => {
  const buffer = new SharedArrayBuffer(bytes.length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
};
const tagOf = (value) => Object.prototype.toString.call(value);
const describeView = (view) => [tagOf(view), Buffer.isBuffer(view), [...view]];
const describeKey = (key) => [key.type, key.export({ format: 'jwk' })];

module.exports = {
  'built-in values': {
    make: () => [1n, -0, new Date(5), /a/gi, new Map([[1, new Set([2])]]), new RangeError('r')],
    describe: (values) => values.map((value) => require('node:util').inspect(value).split('\n')[0]),
  },
  'a SharedArrayBuffer': {
    make: () => shared(1, 2),
    describe: (buffer) => [tagOf(buffer), [...new Uint8Array(buffer)]],
  },
  'a view of shared memory': { make: () => new Int8Array(shared(1, 2), 1), describe: describeView },
  'a Buffer': { make: () => Buffer.from('ab'), describe: describeView },
  'a typed array, read through its buffer': {
    make: () => ({ before: 'text', array: Float32Array.of(1, 2) }),
    describe: ({ array }) => [...new Float32Array(array.buffer)],
  },
  'a Blob': {
    make: () => new Blob(['ab'], { type: 'text/plain' }),
    describe: async (blob) => [blob.type, await blob.text()],
  },
  'a File': {
    make: () => new File(['ab'], 'a.stl', { lastModified: 5 }),
    describe: async (file) => [file.name, file.lastModified, await file.text()],
  },
  'a DOMException': {
    make: () => new DOMException('gone', 'AbortError'),
    describe: (error) => [error.name, error.message, error.code],
  },
  KeyObjects: {
    make: () => [
      crypto.createSecretKey('ab'),
      ...Object.values(crypto.generateKeyPairSync('ed25519')),
    ],
    describe: (keys) => keys.map(describeKey),
  },
  'a CryptoKey': {
    make: () => crypto.subtle.generateKey({ name: 'HMAC', hash: 'SHA-256' }, true, ['sign']),
    describe: async (key) => [
      ...new Uint8Array(await crypto.subtle.sign('HMAC', key, Buffer.of(1))),
    ],
  },
  'a certificate': {
    make: () => new crypto.X509Certificate(rootCertificates[0]),
    describe: (certificate) => certificate.fingerprint,
  },
  'a SocketAddress': {
    make: () => new SocketAddress({ address: '::1', family: 'ipv6', port: 5 }),
    describe: ({ address, family, port }) => [address, family, port],
  },
  'a BlockList': {
    make() {
      const list = new BlockList();
      list.addAddress('192.0.2.1');
      list.addRange('192.0.2.5', '192.0.2.9');
      list.addSubnet('2001:db8::', 32, 'ipv6');
      return list;
    },
    describe: (list) => [list.rules, list.check('192.0.2.6')],
  },
  'one Blob in many places of a cycle': {
    make() {
      const blob = new Blob(['ab']);
      const list = Object.assign(new Array(3), { 1: blob, extra: blob });
      const instance = new (class Model {
        blob = blob;
      })();
      const input = { blob, list, instance, map: new Map([[blob, new Set([0, blob])]]) };
      return Object.assign(input, { input }, JSON.parse('{"constructor":1}'));
    },
    describe: async ({ blob, list, instance, map, input }) => [
      await blob.text(),
      [list[1], list.extra, instance.blob, [...map.get(blob)][1], input.input.blob].map(
        (one) => one === blob,
      ),
      [list.length, 0 in list, input.constructor],
    ],
  },
};
