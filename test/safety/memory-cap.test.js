const { SAMPLED_BACKENDS } = require('../support/contexts');
const { succeed } = require('../support/processes');

/** Runs `body` in a process with two million KiB of address space, and gives what it returns. */
function underCap(backend, body) {
  const program = `
    const open = (side, options) =>
      require('osmesa').createContext({ width: side, height: side, backend: '${backend}', ...options });
    const codeOf = (action) => { try { action(); } catch (error) { return error.code; } };
    const draws = (gl) => {
      gl.enable(gl.FOG);
      gl.color3f(1, 0, 0);
      gl.rectf(-1, -1, 1, 1);
      return gl.readPixels(0, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE).join() === '255,0,0';
    };
    const leaveOnly = (mebibytes) => {
      const used = /VmSize:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status'))[1];
      globalThis.ballast = Buffer.allocUnsafeSlow((2000000 - used) * 2 ** 10 - mebibytes * 2 ** 20);
    };
    console.log(JSON.stringify((${body})({ open, codeOf, draws, leaveOnly })));`;
  const capped = ['-c', 'ulimit -v 2000000 && exec "$0" -e "$1"', process.execPath, program];
  // Each of Mesa's threads takes address space, so their number must not depend on the machine.
  return JSON.parse(succeed('sh', capped, { env: { LP_NUM_THREADS: '2' } }));
}

describe.each(SAMPLED_BACKENDS)('under a memory cap, on %s', (backend) => {
  test('the context that does not fit is refused, and the others still draw', () => {
    const result = underCap(backend, ({ open, codeOf, draws }) => {
      const all = [];
      const code = codeOf(() => {
        for (;;) all.push(open(256));
      });
      const stillDraws = draws(all[0]);
      for (const gl of all) gl.destroy();
      return { code, stillDraws, laterDraws: draws(open(256)) };
    });
    expect(result).toEqual({ code: 'ERR_OSMESA_LIMIT', stillDraws: true, laterDraws: true });
  });

  test('destroying contexts gives their room back', () => {
    const counts = underCap(backend, ({ open, codeOf, leaveOnly }) => {
      open(4);
      leaveOnly(220);
      return [1, 2].map(() => {
        const all = [];
        codeOf(() => {
          for (;;) all.push(open(1448));
        });
        for (const gl of all) gl.destroy();
        return all.length;
      });
    });
    expect(counts[1]).toBeGreaterThan(counts[0] / 2);
  });

  test('empty objects stop with OUT_OF_MEMORY too', () => {
    const result = underCap(backend, ({ open, draws, leaveOnly }) => {
      const makers = [
        (gl, name) => gl.bindTexture(gl.TEXTURE_2D, name),
        (gl, name) => gl.bindBuffer(gl.ARRAY_BUFFER, name),
        (gl, name) => (gl.newList(name, gl.COMPILE), gl.endList()),
      ];
      const gl = open(4);
      leaveOnly(110);
      const errors = makers.map((make) => {
        let error = 0;
        for (let name = 1; error === 0; name++, error = gl.getError()) make(gl, name);
        return error;
      });
      return [...errors, draws(gl)];
    });
    expect(result).toEqual([0x505, 0x505, 0x505, true]);
  });

  test('buffers and arrays that do not fit are refused, and nothing is lost', () => {
    const result = underCap(backend, ({ open, codeOf, draws }) => {
      const gl = open(4, { samples: 4 });
      const codes = [
        () => open(8000, { samples: 4 }),
        () => gl.resize(8000, 8000),
        () => gl.readPixels(0, 0, 8000, 8000, gl.RGBA, gl.FLOAT),
        () => open(16000),
      ].map(codeOf);
      return { codes, width: gl.width, stillDraws: draws(gl) };
    });
    expect(result).toEqual({
      codes: Array(4).fill('ERR_OSMESA_LIMIT'),
      width: 4,
      stillDraws: true,
    });
  });

  test('textures, buffer objects and lists stop with OUT_OF_MEMORY while Mesa can still compile', () => {
    const result = underCap(backend, ({ open, draws }) => {
      const bytes = new Uint8Array(2 ** 22);
      const fillers = [
        (gl, name) => {
          gl.bindTexture(gl.TEXTURE_2D, name);
          gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 256, 256, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        },
        (gl, name) => {
          gl.bindBuffer(gl.ARRAY_BUFFER, name);
          gl.bufferData(gl.ARRAY_BUFFER, bytes.length, bytes, gl.STATIC_DRAW);
        },
        (gl, name) => {
          gl.newList(name, gl.COMPILE);
          gl.drawPixels(1024, 1024, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
          gl.endList();
        },
      ];
      return fillers.map((fill) => {
        const gl = open(4);
        let error = 0;
        for (let name = 1; error === 0; name++, error = gl.getError()) fill(gl, name);
        const outcome = [error === gl.OUT_OF_MEMORY, draws(gl)];
        gl.destroy();
        return outcome;
      });
    });
    expect(result).toEqual(Array(3).fill([true, true]));
  });
});

describe.each(SAMPLED_BACKENDS)('V8 is told what a context holds, on %s', (backend) => {
  test.each([
    [
      'a texture',
      'gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4096, 4096, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes)',
    ],
    [
      'a list',
      'gl.newList(1, gl.COMPILE), gl.drawPixels(4096, 4096, gl.RGBA, gl.UNSIGNED_BYTE, bytes), gl.endList()',
    ],
  ])('so it collects 40 that were dropped with %s of 64 MiB each in good time', (_, fill) => {
    const program = `
      const bytes = new Uint8Array(2 ** 26).fill(1);
      for (let i = 0; i < 40; i++) {
        const gl = require('osmesa').createContext({ width: 1, height: 1, backend: '${backend}' });
        ${fill};
        gl.finish();
      }
      console.log(process.resourceUsage().maxRSS / 1024);`;
    // All of them together would be 2,560 MiB.
    expect(Number(succeed(process.execPath, ['-e', program]))).toBeLessThan(800);
  });
});
