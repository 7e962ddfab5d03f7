const { once } = require('node:events');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

/** Draws a frame in a shade of red, and says whether every pixel came back in that shade. */
function paints(gl, shade) {
  gl.color3ub(shade, 0, 0);
  gl.rectf(-1, -1, 1, 1);
  gl.copyPixels(0, 0, gl.width, gl.height, gl.COLOR);
  return gl
    .readPixels(0, 0, gl.width, gl.height, gl.RED, gl.UNSIGNED_BYTE)
    .every((v) => v === shade);
}

/** Each job posts one message. Those that never end post it once they are under way. */
const JOBS = {
  cycle(open, shade) {
    let good = 0;
    for (let i = 0; i < 25; i++) {
      const gl = open();
      if (paints(gl, shade) && paints(gl, i)) good++;
      gl.destroy();
    }
    parentPort.postMessage(good);
  },
  leave: (open, shade) => parentPort.postMessage(paints(open(), shade)),
  draw(open, shade) {
    const gl = open();
    parentPort.postMessage(paints(gl, shade));
    for (;;) paints(gl, shade);
  },
  create(open, shade) {
    parentPort.postMessage(paints(open(), shade));
    for (;;) open().destroy();
  },
  map(open, shade) {
    const gl = open();
    parentPort.postMessage(paints(gl, shade));
    gl.bindBuffer(gl.ARRAY_BUFFER, 1);
    gl.bufferData(gl.ARRAY_BUFFER, 64, null, gl.STATIC_DRAW);
    for (;;) {
      gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE);
      gl.unmapBuffer(gl.ARRAY_BUFFER);
      // Terminating a worker while the addon throws is a known way to abort Node.
      try {
        gl.readPixels(0, 0, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(1));
      } catch {
        continue;
      }
    }
  },
};

/** Runs a job in a new worker, and gives the worker and its message. */
async function startPainter(job, backend, shade) {
  const worker = new Worker(__filename, { workerData: { job, backend, shade }, execArgv: [] });
  const [message] = await once(worker, 'message');
  return { worker, message };
}

if (!isMainThread) {
  const { job, backend, shade } = workerData;
  JOBS[job](() => require('osmesa').createContext({ width: 64, height: 64, backend }), shade);
}

module.exports = { paints, startPainter };
