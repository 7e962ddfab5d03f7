const { readFileSync } = require('node:fs');
const { clauses } = require('./support/suite');
const { PAGE, withFreshTables } = require('./support/tables');

const page = readFileSync(PAGE, 'utf8');

describe('docs/conformance.md', () => {
  test('has current tables; `node test/conformance/support/tables.js` rewrites them', () => {
    expect(page).toBe(withFreshTables(page));
  });

  test('names every clause', () => {
    const isListed = ({ id }) => {
      const [area, name] = id.split('/');
      return new RegExp(`^\\| \`(${id}\`|${area}/\` \\|.* ${name}[, ])`, 'm').test(page);
    };
    expect(
      clauses()
        .filter((clause) => !isListed(clause))
        .map(({ id }) => id),
    ).toEqual([]);
  });
});
