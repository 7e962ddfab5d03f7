const { createContext } = require('osmesa');
const { onSampledBackends } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');
const { DEPARTURES, departureOf } = require('./support/departures');
const { runCase } = require('./support/run-case');
const { clauses, sampledClauses } = require('./support/suite');

const CLAUSES = sampledClauses();

/** The Mesa that the list of departures describes. Another may have mended any of them. */
const SURVEYED_MESA = '22.3.6';

onSampledBackends('driver mode', (open, backend) => {
  const options = { backend, conformance: 'driver' };
  const probe = createContext({ width: 1, height: 1, backend });
  const { mesaVersion } = probe.info;
  probe.destroy();
  const freesMapsTwice = parseFloat(mesaVersion) > 25.0;

  /** What is wrong with a case, other than a listed departure. */
  function unlisted(testCase) {
    const { context, extension } = testCase;
    if (context.colorMode === 'index') {
      expect(() => open({ ...options, ...context })).toThrow(
        expect.objectContaining({ code: 'ERR_OSMESA_UNSUPPORTED' }),
      );
      return [];
    }
    if (extension) {
      const gl = open(options);
      const listed = gl.getString(gl.EXTENSIONS).split(' ');
      if (!extension.split(' ').every((name) => listed.includes(name))) return [];
    }
    const fault = runCase(testCase, options);
    if (fault?.kind === 'refused' && /MAP_COLOR/.test(fault.text) && freesMapsTwice) return [];
    const { cases, kinds = ['values'] } = departureOf(testCase) ?? {};
    return !fault || (cases && kinds.includes(fault.kind)) ? [] : [`${testCase.id}: ${fault.text}`];
  }

  test.each(CLAUSES.map(({ id, cases }) => [id, FULL_TESTS ? cases : cases.slice(0, 1)]))(
    '%s holds, or shows a listed departure',
    (_, cases) => {
      expect(cases.flatMap(unlisted)).toEqual([]);
    },
  );

  const onSurveyedMesa = mesaVersion === SURVEYED_MESA ? test : test.skip;

  onSurveyedMesa(
    `Mesa ${SURVEYED_MESA} shows each listed departure, so calls do reach it unchanged`,
    () => {
      const all = clauses().flatMap(({ cases }) => cases);
      const shown = (departure) =>
        all.some((one) => departureOf(one) === departure && runCase(one, options));
      const visible = DEPARTURES.filter(({ cases, kinds }) => cases && kinds?.length !== 0);
      expect(visible.filter((departure) => !shown(departure)).map(({ name }) => name)).toEqual([]);
    },
  );
});
