/** The package's workloads, on an object whose methods are koffi's bindings to OSMesa. */
import type { Context } from 'osmesa';
import { constants } from '../../../lib/generated/constants';
import { signatures } from '../../../lib/generated/signatures';
import { requirePeer } from './peer';
import { request, serve } from './serve';
import { requestedWork } from './workloads';

const koffi = requirePeer('koffi');
// Mesa's shader compiler needs more than koffi's default stack.
koffi.config({ sync_stack_size: 8 << 20 });
const mesa = koffi.load('libOSMesa.so.8');
const create = mesa.func('void *OSMesaCreateContextExt(uint, int, int, int, void *)');
const makeCurrent = mesa.func('uint8_t OSMesaMakeCurrent(void *, void *, uint, int, int)');
const address = mesa.func('void *OSMesaGetProcAddress(const char *)');
const bind = (name: string, types: string[]): ((...args: unknown[]) => void) =>
  koffi.decode(address(name), koffi.proto(name, 'void', types));

const { RGBA, RGBA8, UNSIGNED_BYTE } = constants;
makeCurrent(create(RGBA, 0, 0, 0, null), koffi.alloc('uint8_t', 4), UNSIGNED_BYTE, 1, 1);

// A framebuffer object, as on the other sides, so that ties on edges fall the same way.
const [FRAMEBUFFER, RENDERBUFFER, COLOR_ATTACHMENT0] = [0x8d40, 0x8d41, 0x8ce0];
const call = (name: string, ...args: number[]): void =>
  bind(
    name,
    args.map(() => 'uint'),
  )(...args);
call('glBindFramebufferEXT', FRAMEBUFFER, 1);
call('glBindRenderbufferEXT', RENDERBUFFER, 1);
call('glRenderbufferStorage', RENDERBUFFER, RGBA8, request.width, request.height);
call('glFramebufferRenderbuffer', FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);

const TYPES: Record<string, string> = { pointer: 'void *', float: 'float', double: 'double' };
const methods = signatures.map(({ name, cName, parameters }) => {
  const types = parameters.map(({ kind }) => TYPES[kind] ?? 'int64_t');
  return [name, bind(cName, types)];
});
const gl = { ...constants, ...Object.fromEntries(methods) } as Context;
gl.viewport(0, 0, request.width, request.height);
gl.clear(gl.COLOR_BUFFER_BIT);
serve(requestedWork(gl));
