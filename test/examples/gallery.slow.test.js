const { join } = require('node:path');
const sharp = require('sharp');
const { ROOT, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const framesOf = (file) =>
  sharp(file, { animated: true }).removeAlpha().raw().toBuffer({ resolveWithObject: true });

test.each([
  ['labelled-map', 'png'],
  ['textbook', 'png'],
  ['turntable', 'webp'],
])("%s draws what the README's gallery shows", async (name, extension) => {
  const file = join(scratchFolder(), `picture.${extension}`);
  succeed(process.execPath, [`examples/${name}.mjs`, file], { cwd: ROOT });
  const shown = await framesOf(join(ROOT, `docs/gallery/${name}.${extension}`));
  const { data, info } = await framesOf(file);
  expect(info).toEqual(shown.info);
  // Another Mesa may differ along edges.
  const differing = data.filter((value, i) => Math.abs(value - shown.data[i]) > 32).length;
  expect(differing / data.length).toBeLessThan(0.002);
});
