// Builds the tables of docs/conformance.md. Run this file to rewrite them there.
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { DEPARTURES, departureOf } = require('./departures');
const { clauses } = require('./suite');

const PAGE = join(__dirname, '../../../docs/conformance.md');

/** Left as they are by Prettier, which would pad each row to the longest. */
const BLOCK = /(<!-- table: (\S+) -->\n<!-- prettier-ignore -->\n)(?:\|.*\n)*/g;

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
}

const areaOf = ({ id }) => id.split('/')[0];

function departuresIn(cases) {
  const shown = new Set(cases.map(departureOf));
  return (
    DEPARTURES.filter((one) => shown.has(one))
      .map(({ name }) => name)
      .join(', ') || 'holds'
  );
}

function clauseTable(area) {
  const rows = clauses()
    .filter((clause) => areaOf(clause) === area)
    .map(({ id, summary, cases }) => [`\`${id}\``, summary, departuresIn(cases)]);
  return table(['Clause and test', 'What spec mode does', 'Mesa'], rows);
}

function otherAreas() {
  const others = clauses().filter((clause) => !['copy', 'read'].includes(areaOf(clause)));
  const rows = [...new Set(others.map(areaOf))].map((area) => {
    const own = others.filter((clause) => areaOf(clause) === area);
    const names = [...new Set(own.map(({ id }) => id.split('/')[1]))].join(', ');
    return [`\`${area}/\``, names, departuresIn(own.flatMap(({ cases }) => cases))];
  });
  return table(['Area', 'Clauses and tests', 'Mesa'], rows);
}

const TABLES = {
  departures: () =>
    table(
      ['Departure', 'What Mesa does'],
      DEPARTURES.map(({ name, does }) => [name, does]),
    ),
  copy: () => clauseTable('copy'),
  read: () => clauseTable('read'),
  others: otherAreas,
};

function withFreshTables(page) {
  return page.replace(BLOCK, (_, opening, name) => opening + TABLES[name]());
}

if (require.main === module) writeFileSync(PAGE, withFreshTables(readFileSync(PAGE, 'utf8')));

module.exports = { PAGE, withFreshTables };
