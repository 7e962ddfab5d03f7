// What the suite cannot state: the arrays and objects that methods give, and exact limits.
const { onBothBackends } = require('../support/contexts');
const { expectError, floats, integers } = require('./probes');
const { INITIAL, MASKS, MINIMUM } = require('./state-tables');

onBothBackends('results', (open) => {
  test.each(['getBooleanv', 'getIntegerv', 'getFloatv', 'getDoublev'])(
    '%s makes an array of the right length for every variable',
    (getter) => {
      const gl = open();
      const table = {
        ...INITIAL,
        ...MINIMUM,
        ...Object.fromEntries(MASKS.map((name) => [name, 0])),
      };
      const wrong = Object.keys(table).filter(
        (name) => gl[getter](gl[name]).length !== [table[name]].flat().length,
      );
      expect(wrong).toEqual([]);
      expectError(gl, 'NO_ERROR');
    },
  );

  test('an output array is filled in place, and no further', () => {
    const gl = open();
    const values = new Int32Array(7).fill(-1);
    const view = values.subarray(1);
    expect(gl.getIntegerv(gl.VIEWPORT, view)).toBe(view);
    expect([...values]).toEqual([-1, 0, 0, 8, 8, -1, -1]);
  });

  test('COMPRESSED_TEXTURE_FORMATS has as many values as GL says, DXT1 among them', () => {
    const gl = open();
    const formats = integers(gl, 'COMPRESSED_TEXTURE_FORMATS');
    expect([new Set(formats).size]).toEqual(integers(gl, 'NUM_COMPRESSED_TEXTURE_FORMATS'));
    expect(formats).toContain(0x83f0);
  });

  test('getString names the implementation, and gives null for any other name', () => {
    const gl = open();
    expect(gl.getString(gl.RENDERER)).toBe(gl.info.renderer);
    expect(gl.getString(gl.EXTENSIONS).split(' ')).toContain('GL_ARB_imaging');
    expect(gl.getString(gl.RGBA)).toBeNull();
    expectError(gl, 'INVALID_ENUM');
  });

  test('enums of later versions are refused, and the output is left alone', () => {
    const gl = open();
    const [MAJOR_VERSION, RASTERIZER_DISCARD, UNIFORM_BUFFER] = [0x821b, 0x8c89, 0x8a11];
    for (const call of [
      () => expect([...gl.getIntegerv(MAJOR_VERSION, Int32Array.of(-7))]).toEqual([-7]),
      () => gl.enable(RASTERIZER_DISCARD),
      () => gl.bindBuffer(UNIFORM_BUFFER, 1),
    ]) {
      call();
      expectError(gl, 'INVALID_ENUM');
    }
  });

  test.each([
    ['COLOR_ARRAY', 'colorPointer', [3, 0x1406, 0]],
    ['SECONDARY_COLOR_ARRAY', 'secondaryColorPointer', [3, 0x1406, 0]],
    ['NORMAL_ARRAY', 'normalPointer', [0x1406, 0]],
    ['TEXTURE_COORD_ARRAY', 'texCoordPointer', [2, 0x1406, 0]],
    ['FOG_COORD_ARRAY', 'fogCoordPointer', [0x1406, 0]],
    ['INDEX_ARRAY', 'indexPointer', [0x1406, 0]],
    ['VERTEX_ARRAY', 'vertexPointer', [2, 0x1406, 0]],
  ])('getPointerv gives the very array of %s, also after a pop', (array, command, leading) => {
    const gl = open();
    const values = new Float32Array(4);
    gl[command](...leading, values);
    gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
    gl[command](...leading, new Float32Array(4));
    gl.popClientAttrib();
    expect(gl.getPointerv(gl[`${array}_POINTER`])).toBe(values);
  });

  test('getPointerv gives the very arrays of selection and feedback', () => {
    const gl = open();
    const [hits, values] = [new Uint32Array(4), new Float32Array(4)];
    gl.selectBuffer(4, hits);
    gl.feedbackBuffer(4, gl['2D'], values);
    expect(gl.getPointerv(gl.SELECTION_BUFFER_POINTER)).toBe(hits);
    expect(gl.getPointerv(gl.FEEDBACK_BUFFER_POINTER)).toBe(values);
  });

  test('a mapping is one ArrayBuffer until it ends, and a second is refused with null', () => {
    const gl = open();
    const pointer = () => gl.getBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER);
    gl.bindBuffer(gl.ARRAY_BUFFER, 1);
    gl.bufferData(gl.ARRAY_BUFFER, 4, null, gl.STATIC_DRAW);
    const mapped = gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE);
    expect(pointer()).toBe(mapped);
    expect(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY)).toBeNull();
    expectError(gl, 'INVALID_OPERATION');
    gl.unmapBuffer(gl.ARRAY_BUFFER);
    expect(pointer()).toBeNull();
  });

  test.each([
    ['ATTRIB_STACK_DEPTH', (gl) => gl.pushAttrib(gl.ALL_ATTRIB_BITS)],
    ['CLIENT_ATTRIB_STACK_DEPTH', (gl) => gl.pushClientAttrib(gl.CLIENT_ALL_ATTRIB_BITS)],
    ['MODELVIEW_STACK_DEPTH', (gl) => gl.pushMatrix()],
  ])('%s reaches its limit, and no further', (depth, push) => {
    const gl = open();
    const [limit] = integers(gl, `MAX_${depth}`);
    for (let at = integers(gl, depth)[0]; at < limit; at++) push(gl);
    expectError(gl, 'NO_ERROR');
    push(gl);
    expectError(gl, 'STACK_OVERFLOW');
    expect(integers(gl, depth)).toEqual([limit]);
  });

  test('lists nest to MAX_LIST_NESTING, and no further', () => {
    const gl = open();
    gl.newList(1, gl.COMPILE);
    gl.translatef(1, 0, 0);
    gl.callList(1);
    gl.endList();
    gl.callList(1);
    expect([floats(gl, 'MODELVIEW_MATRIX')[12]]).toEqual(integers(gl, 'MAX_LIST_NESTING'));
  });

  test('every texture is resident', () => {
    const gl = open();
    gl.bindTexture(gl.TEXTURE_2D, 5);
    expect(gl.areTexturesResident(1, [5], new Uint8Array(1))).toBe(true);
  });

  test('a query counts nothing for accum and readImage', () => {
    const gl = open({ accumBits: 16 });
    gl.beginQuery(gl.SAMPLES_PASSED, 1);
    gl.accum(gl.RETURN, 1);
    gl.readImage();
    gl.endQuery(gl.SAMPLES_PASSED);
    expect([...gl.getQueryObjectuiv(1, gl.QUERY_RESULT)]).toEqual([0]);
  });
});
