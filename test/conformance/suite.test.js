const { isDeepStrictEqual } = require('node:util');
const { runCase } = require('./support/run-case');
const { sampledClauses, suiteModule } = require('./support/suite');

const DRAFTS = suiteModule('index').builtInDrafts();
const CASES = sampledClauses().flatMap(({ cases }) => cases);

const expectations = ({ calls }) =>
  calls.flat().filter((one) => one?.returns || one?.expect || one?.pattern || one?.fresh);

describe('the built-in suite', () => {
  test('is plain JSON, and the same each time', () => {
    const again = new Map(DRAFTS.map((draft) => [draft.id, draft]));
    const isSame = (one) =>
      isDeepStrictEqual(one, JSON.parse(JSON.stringify(again.get(one.id).write())));
    expect(CASES.filter((one) => !isSame(one)).map(({ id }) => id)).toEqual([]);
  });

  test('has one id for each case and one summary for each clause', () => {
    const distinct = (keyOf) => new Set(DRAFTS.map(keyOf)).size;
    expect(distinct(({ id }) => id)).toBe(DRAFTS.length);
    expect(distinct(({ clause }) => clause.id + clause.summary)).toBe(
      distinct(({ clause }) => clause.id),
    );
  });

  test('has no case that expects nothing, and no array that is left wholly open', () => {
    const isOpen = (one) => !one.fresh && one.expect?.every((value) => value === null);
    const idle = CASES.filter(
      (one) => expectations(one).length === 0 || expectations(one).some(isOpen),
    );
    expect(idle.map(({ id }) => id)).toEqual([]);
  });

  test('has each clause of copy, read and draw on a framebuffer object, but for index mode', () => {
    const own = DRAFTS.filter(({ id, colorMode }) => /^(copy|read|draw)\//.test(id) && !colorMode);
    const all = new Set(DRAFTS.map(({ clause }) => clause.id));
    expect(own.filter(({ clause }) => !all.has(`on-framebuffer/${clause.id}`))).toEqual([]);
  });

  // The cases that are left out are those in which nothing must be written.
  test.each([
    [
      'copyPixels',
      /^copy\/(?!depth-operations\/alpha|empty|error|queries|invalid-position|source-outside|color-zoom\/zero)/,
    ],
    ['drawPixels', /^draw\/(?!depth-operations\/alpha|errors|invalid-position|color-zoom\/zero)/],
  ])('fails each case whose last %s is left out', (method, area) => {
    const blind = CASES.filter(({ id }) => area.test(id)).filter(({ context, calls }) => {
      const last = calls.findLastIndex(([name]) => name === method);
      return !runCase({ context, calls: calls.toSpliced(last, 1) });
    });
    expect(blind.map(({ id }) => id)).toEqual([]);
  });
});
