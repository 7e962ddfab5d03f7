// The same scenes here and in Chromium.
const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { chromium } = require('playwright-core');
const { createCanvas } = require('osmesa/webgl');

const SIDE = 512;
const [MOST_STEPS, MOST_WRONG_SHARE] = [8, 0.005];
const [{ text: bundle }] = buildSync({
  entryPoints: [join(__dirname, 'scenes.mjs')],
  bundle: true,
  globalName: 'scenes',
  write: false,
}).outputFiles;
const scenes = new Function(`${bundle}; return scenes;`)();

/** It runs on both sides. */
function draw(scene, canvas) {
  scene(canvas);
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  const pixels = new Uint8Array(4 * canvas.width * canvas.height);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return { error: gl.getError(), pixels };
}

let browser, page;
beforeAll(async () => {
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args,
  });
  page = await browser.newPage();
  await page.addScriptTag({ content: bundle });
});
afterAll(() => browser?.close());

test.each(Object.keys(scenes))('%s looks as it does in Chromium', async (name) => {
  const theirs = await page.evaluate(
    `(${draw})(scenes.${name}, new OffscreenCanvas(${SIDE}, ${SIDE})).pixels`,
  );
  const canvas = createCanvas(SIDE, SIDE);
  const { error, pixels } = draw(scenes[name], canvas);
  canvas.destroy();
  const isWrong = (at) => Math.abs(pixels[at] - theirs[at]) > MOST_STEPS;
  let wrong = 0;
  for (let at = 0; at < pixels.length; at += 4)
    if ([at, at + 1, at + 2, at + 3].some(isWrong)) wrong++;
  expect(error).toBe(0);
  expect(new Set(new Uint32Array(pixels.buffer)).size).toBeGreaterThan(50);
  expect(wrong / SIDE ** 2).toBeLessThan(MOST_WRONG_SHARE);
});
