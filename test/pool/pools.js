const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { createPool } = require('osmesa/pool');
const { until } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const SCENE = join(__dirname, 'scenes/obedient.js');
const pools = [];

afterEach(() => Promise.all(pools.splice(0).map((pool) => pool.close())));

/** A pool that is closed after the test, and a `job` that runs the obedient scene on it at 3×2. */
function openPool(options, backend) {
  const pool = createPool({ workers: 1, ...options });
  pools.push(pool);
  const job = (input, more) => pool.render(SCENE, { width: 3, height: 2, backend, input, ...more });
  return { pool, job };
}

/** An input that holds a job inside its scene until `release`. `reached` describes its worker. */
function checkpoint() {
  const folder = scratchFolder();
  const input = { note: join(folder, 'note'), gate: join(folder, 'gate') };
  const reached = async () => {
    const note = await until(() => existsSync(input.note) && readFileSync(input.note, 'utf8'));
    const [pid, threads] = JSON.parse(note);
    return { pid, threads };
  };
  return { input, reached, release: () => writeFileSync(input.gate, '') };
}

module.exports = { SCENE, checkpoint, openPool };
