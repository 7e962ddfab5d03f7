const { SAMPLED_BACKENDS } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { inOwnProcess } = require('./helpers');

describe.each(SAMPLED_BACKENDS)('lifetimes on %s', (backend) => {
  const options = { width: 8, height: 8, backend };

  test('arrays that only GL still holds outlive a collection, on the attribute stack too', () => {
    const result = inOwnProcess(async (createContext, options) => {
      const gl = createContext(options);
      const large = (Class, values = []) => Object.assign(new Class(1 << 22), values);
      gl.vertexPointer(2, gl.FLOAT, 0, large(Float32Array, [-1, -1, 3, -1, -1, 3]));
      gl.enableClientState(gl.VERTEX_ARRAY);
      gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
      gl.vertexPointer(2, gl.FLOAT, 0, large(Float32Array));
      gl.selectBuffer(64, large(Uint32Array));
      gl.feedbackBuffer(64, gl['2D'], large(Float32Array));
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => setTimeout(resolve, 10, global.gc()));
      gl.popClientAttrib();
      const counts = [gl.SELECT, gl.FEEDBACK, gl.RENDER].map((mode) => {
        const count = gl.renderMode(mode);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
        return count > 0;
      });
      const token = gl.getPointerv(gl.FEEDBACK_BUFFER_POINTER)[0];
      return [counts, token === gl.POLYGON_TOKEN, gl.readImage().data[0]];
    }, options);
    expect(result).toEqual([[false, true, true], true, 255]);
  });

  test('an array is let go when it is replaced, or its context destroyed', () => {
    const alive = inOwnProcess(async (createContext, options) => {
      const contexts = [createContext(options), createContext(options)];
      const references = contexts.map((gl) => {
        const array = new Float32Array(64);
        gl.vertexPointer(2, gl.FLOAT, 0, array);
        return new WeakRef(array);
      });
      contexts[0].vertexPointer(2, contexts[0].FLOAT, 0, new Float32Array(2));
      contexts[1].destroy();
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => setTimeout(resolve, 10, global.gc()));
      return [...references.map((reference) => reference.deref() !== undefined), contexts.length];
    }, options);
    expect(alive).toEqual([false, false, 2]);
  });

  test('a mapping stays usable after its context is dropped', () => {
    const sum = inOwnProcess(async (createContext, options) => {
      const map = (gl) => {
        gl.bindBuffer(gl.ARRAY_BUFFER, 1);
        gl.bufferData(gl.ARRAY_BUFFER, 1 << 26, null, gl.STATIC_DRAW);
        return new Uint8Array(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE));
      };
      const view = map(createContext(options));
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => setTimeout(resolve, 10, global.gc()));
      return view.length === 0 || view.fill(1).at(-1) === 1;
    }, options);
    expect(sum).toBe(true);
  });

  // The loop makes almost no garbage of its own, so only the reported size can start a collection.
  test.each([
    ['made', 2048],
    ['resized to be', 1],
  ])('V8 is told the size of contexts that are %s large', (_, side) => {
    const mostAlive = inOwnProcess(
      async (createContext, options) => {
        let [alive, most] = [0, 0];
        globalThis.registry = new FinalizationRegistry(() => alive--);
        const drop = (gl) => {
          if (gl.width === 1) gl.resize(2048, 2048);
          globalThis.registry.register(gl);
        };
        for (let i = 0; i < 24; i++) {
          drop(createContext(options));
          most = Math.max(most, ++alive);
          await new Promise((resolve) => setTimeout(resolve, 5));
        }
        return most;
      },
      { backend, width: side, height: side },
    );
    expect(mostAlive).toBeLessThan(12);
  });

  inFullRun(() => {
    test('dropped contexts are freed with no help, even those that GL holds arrays for', () => {
      const made = inOwnProcess(async (createContext, options) => {
        const kept = createContext(options);
        kept.rectf(-1, -1, 1, 1);
        let count = 0;
        // More than may be alive at once.
        for (; count < 1100; count++) {
          const gl = createContext(options);
          gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(6));
          gl.begin(gl.POINTS);
          await new Promise(setImmediate);
        }
        return [count, kept.readImage().data[0]];
      }, options);
      expect(made).toEqual([1100, 255]);
    });
  });

  test.each([
    ['by itself', () => undefined],
    ['by process.exit', () => (console.log('null'), process.exit(0))],
  ])('the process ends %s with contexts alive and busy', (_, end) => {
    const body = `(createContext, options) => {
      globalThis.contexts = [1, 2, 3].map(() => createContext({ ...options, width: 900, height: 900 }));
      const [drawing, compiling, mapping] = contexts;
      for (let i = 0; i < 20; i++) drawing.rectf(-1, -1, 1, 1);
      drawing.flush();
      compiling.newList(1, compiling.COMPILE);
      compiling.begin(compiling.POINTS);
      mapping.bindBuffer(mapping.ARRAY_BUFFER, 1);
      mapping.bufferData(mapping.ARRAY_BUFFER, 64, null, mapping.STATIC_DRAW);
      globalThis.mapped = mapping.mapBuffer(mapping.ARRAY_BUFFER, mapping.READ_WRITE);
      (${end})();
    }`;
    expect(inOwnProcess(body, options)).toBeNull();
  });

  test('a context may be destroyed while a query is still counting', () => {
    const errors = inOwnProcess((createContext, options) => {
      let errors = 0;
      // Mesa's threads would write to the freed query, which takes many rounds to show.
      for (let i = 0; i < 150; i++) {
        const gl = createContext(options);
        gl.beginQuery(gl.SAMPLES_PASSED, 1);
        gl.rectf(-1, -1, 1, 1);
        errors += gl.getError();
        gl.destroy();
      }
      return errors;
    }, options);
    expect(errors).toBe(0);
  });

  test('a live context keeps nothing on the event loop', () => {
    const added = inOwnProcess((createContext, options) => {
      const before = process.getActiveResourcesInfo().length;
      createContext(options).readImage();
      return process.getActiveResourcesInfo().length - before;
    }, options);
    expect(added).toBe(0);
  });
});
