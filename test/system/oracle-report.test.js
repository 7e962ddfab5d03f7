const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { chromium } = require('playwright-core');
const { PNG } = require('pngjs');
const { osmesa } = require('../cli/osmesa');
const { changed } = require('../oracle/candidates');
const { scratchFolder } = require('../support/scratch');

const MARKUP =
  '</pre></article><script>document.title = "ran"</script><img src="missing.png">&amp;';
const requests = [];
let browser, page, report;

beforeAll(async () => {
  const candidate = changed(`(gl) => ({
    copyPixels() {},
    pixelZoom() { console.error(${JSON.stringify(MARKUP)}); throw new Error(${JSON.stringify(MARKUP)}); },
  })`);
  const path = join(scratchFolder(), 'report.html');
  const filter = 'copy/one-pixel,copy/color-zoom,draw/round-trip';
  report = JSON.parse(
    osmesa(['check', '--candidate', candidate, '--filter', filter, '--html', path, '--json'])
      .stdout,
  );
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  page = await browser.newPage();
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path).href);
});

afterAll(() => browser?.close());

test('the page needs no other file', () => {
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([page.url()]);
});

test('each clause has its counts, and a failing one leads to its failure', async () => {
  expect(await page.locator('.clauses tbody tr').count()).toBe(3);
  const row = page.locator('tr', { hasText: 'copy/color-zoom' });
  expect(await row.locator('.crashed').innerText()).toBe(String(report.counts.crashed));
  await row.getByRole('link').click();
  expect(await page.locator('article:target h3').innerText()).toMatch(/^copy\/color-zoom\//);
});

test('the three images are enlarged, sharp, and beside the calls', async () => {
  const [{ difference, call }] = report.cases;
  const article = page.locator('article').first();
  const colors = {
    expected: difference.expected,
    actual: difference.actual,
    difference: [255, 0, 0],
  };
  for (const [side, color] of Object.entries(colors)) {
    const { width, data } = PNG.sync.read(await article.getByAltText(side).screenshot());
    expect(width).toBeGreaterThanOrEqual(192);
    // Near a corner of the wrong pixel, where smoothing would mix in its neighbours.
    const [x, y] = [difference.pixel.x, 7 - difference.pixel.y].map((at) => 24 * at + 3);
    expect([...data.subarray(4 * (y * width + x)).subarray(0, 3)]).toEqual(color.slice(0, 3));
  }
  expect(await article.locator('mark').innerText()).toBe(call.text);
  const [pictures, calls] = await Promise.all(
    ['.pictures', 'ol'].map((part) => article.locator(part).boundingBox()),
  );
  expect(calls.x).toBeGreaterThan(pictures.x + pictures.width);
});

test("the candidate's text stays text", async () => {
  const article = page.locator('article').last();
  expect(await article.locator('.message').innerText()).toBe(`crashed: threw: ${MARKUP}`);
  expect(await article.locator('pre').innerText()).toBe(MARKUP);
  expect(await page.locator('script').count()).toBe(0);
});

test('choosing an area hides the others', async () => {
  const visible = () => page.locator('article:visible').count();
  const all = await visible();
  await page.getByLabel('draw', { exact: true }).check();
  expect(await visible()).toBe(0);
  await page.getByLabel('all areas').check();
  expect([all > 0, await visible()]).toEqual([true, all]);
});

test('it fits a phone', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
});
