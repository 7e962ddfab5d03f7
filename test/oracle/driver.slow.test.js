const { createContext } = require('osmesa');
const { check, fuzz } = require('osmesa/oracle');

const gl = createContext({ width: 1, height: 1 });
const { backend, library, mesaVersion } = gl.info;
gl.destroy();

/** Where Mesa 22.3 departs from OpenGL, by the clause that shows it. */
const DEPARTURES = {
  'read/stencil-bitmap': 'timed out',
  'draw/stencil-bitmap': 'timed out',
  'copy/depth-scale-bias': 'differs',
  'copy/stencil-shift-offset': 'differs',
  'copy/stencil-map': 'differs',
  'draw/stencil-shift-offset': 'differs',
  'draw/stencil-map': 'differs',
  'copy/color-map': 'differs',
  'draw/color-map': 'differs',
  'copy/color-texturing': 'differs',
  'copy/color-write-mask': 'differs',
  'copy/depth-texturing': 'differs',
  'copy/depth-fog': 'differs',
  'draw/depth-texturing': 'differs',
  'draw/depth-fog': 'differs',
  'read/color-clamp': 'differs',
  'read/luminance-clamp': 'differs',
  'table/look-up': 'unsupported',
  'index/clear': 'unsupported',
};

/** The file that the loader found for the bare name of the library. */
const path = process.report.getReport().sharedObjects.find((file) => file.includes(library));

// Other versions of Mesa have other faults.
const onThisMesa = mesaVersion.startsWith('22.3.') ? describe : describe.skip;

onThisMesa('Mesa 22.3 as a candidate', () => {
  test.each([
    ['driver', 'driver'],
    ['its library', path],
  ])('check finds each kind of departure in %s', async (_, candidate) => {
    const clauses = [...Object.keys(DEPARTURES), 'read/error-index', 'draw/round-trip'];
    const { cases } = await check({ candidate, backend, filter: clauses.map((id) => `${id}/`) });
    const of = (id) => cases.filter(({ clause }) => clause.id === id);
    const worst = (id) => of(id).find(({ verdict }) => verdict !== 'match')?.verdict;
    expect(Object.fromEntries(Object.keys(DEPARTURES).map((id) => [id, worst(id)]))).toEqual(
      DEPARTURES,
    );
    expect(of('read/error-index')[0]).toMatchObject({
      verdict: 'match',
      output: expect.stringContaining('implementation error'),
    });
    expect(worst('draw/round-trip')).toBeUndefined();
  });

  test('fuzz shrinks a departure to 8 calls or fewer', async () => {
    const { failure } = await fuzz({ candidate: 'driver', seed: 1 });
    expect(failure.calls.length).toBeLessThanOrEqual(8);
  });
});
