// An HTTP service that renders thumbnails through the pool.
//   node --import tsx examples/server/thumbnails.ts
// Optional: HOST (127.0.0.1), PORT (3000), WORKERS (one a core), MAX_QUEUE (64), BACKEND (auto).
import { join } from 'node:path';
import Fastify, { type FastifyError } from 'fastify';
import type { ContextOptions } from 'osmesa';
import { createPool } from 'osmesa/pool';
import type { Planet } from './planet';

interface Query extends Planet {
  width: number;
  height: number;
  format: 'png' | 'jpeg' | 'webp';
}

const SCENE = join(__dirname, 'planet.ts');
const side = { type: 'integer', minimum: 1, maximum: 1024, default: 256 };
const querystring = {
  type: 'object',
  additionalProperties: false,
  properties: {
    width: side,
    height: side,
    format: { enum: ['png', 'jpeg', 'webp'], default: 'png' },
    colour: { type: 'string', pattern: '^[0-9a-fA-F]{6}$' },
    tilt: { type: 'number', minimum: -90, maximum: 90 },
  },
};

const { HOST = '127.0.0.1', PORT = '3000', WORKERS, MAX_QUEUE = '64' } = process.env;
const backend = (process.env.BACKEND ?? 'auto') as ContextOptions['backend'];
const pool = createPool({
  workers: WORKERS ? Number(WORKERS) : undefined,
  maxQueue: Number(MAX_QUEUE),
  timeout: 10_000,
});
const app = Fastify({
  logger: { level: 'warn' },
  ajv: { customOptions: { removeAdditional: false } },
});

app.get<{ Querystring: Query }>('/planet', { schema: { querystring } }, async (request, reply) => {
  const { width, height, format, ...input } = request.query;
  const clientLeft = new AbortController();
  reply.raw.once('close', () => {
    // An abort keeps its stack, and so the request, until V8's next full collection.
    if (!reply.raw.writableFinished) clientLeft.abort();
  });
  const { signal } = clientLeft;
  const options = { width, height, backend, input, encode: { format }, signal };
  const file = await pool.render(SCENE, options);
  return reply.type(`image/${format}`).send(file);
});

app.get('/health', () => pool.stats());

app.setErrorHandler<FastifyError>((error, request, reply) => {
  if (error.validation) return reply.code(400).send({ error: error.message });
  if (error.code === 'ERR_OSMESA_QUEUE_FULL') {
    return reply.code(503).header('retry-after', 1).send({ error: 'Too busy; try again shortly' });
  }
  // The cause names files on this machine, so it goes to the log and not to the client.
  if (error.name !== 'AbortError') request.log.error(error);
  const status = error.code === 'ERR_OSMESA_TIMEOUT' ? 504 : 500;
  return reply.code(status).send({ error: 'The image could not be rendered' });
});

// A connection kept alive after its last answer would hold up the shutdown.
app.addHook('onSend', async (_request, reply) => {
  if (!app.server.listening) reply.header('connection', 'close');
});
app.addHook('onClose', () => pool.close());
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

void app.listen({ host: HOST, port: Number(PORT) }).then((address) => {
  console.log(`Listening on ${address}/planet`);
});
