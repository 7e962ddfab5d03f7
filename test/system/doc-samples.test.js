const { existsSync, mkdirSync, readdirSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { replay } = require('osmesa/oracle');
const { parseArguments } = require('../../dist/cli/parse-arguments');
const { scripts } = require('../../package.json');
const { samplesIn } = require('../support/markdown');
const { ROOT, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const EXTENSIONS = { js: 'mjs', ts: 'mts' };

const PROJECT = {
  'globals.d.ts': `
    declare const gl: import('osmesa').Context;
    declare const test: typeof import('@jest/globals').test;
    declare const expect: typeof import('@jest/globals').expect;`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      lib: ['es2023', 'esnext.disposable'],
      module: 'node16',
      moduleDetection: 'force',
      types: ['node'],
      strict: true,
      // JavaScript samples have no annotations.
      noImplicitAny: false,
      checkJs: true,
      noEmit: true,
      skipLibCheck: true,
    },
  }),
};

const fileOf = ({ file, line, language }) =>
  file ?? `line-${line}.${EXTENSIONS[language] ?? language}`;

/** A user's project that holds a page's samples, with the checkout installed as `osmesa`. */
function projectOf(samples) {
  const files = samples.map((sample) => [fileOf(sample), sample.code]);
  const folder = scratchFolder({ ...PROJECT, ...Object.fromEntries(files) });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/osmesa'));
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

/** Shell samples install and publish things, so they are read and not run. */
function checkShell({ code }) {
  succeed('bash', ['-n'], { input: code });
  const text = code.replaceAll('\\\n', ' ').replace(/(^|\s)#.*/g, '');
  for (const [, script] of text.matchAll(/npm run (?:-\S+ )*([\w:-]+)/g)) {
    expect(Object.keys(scripts)).toContain(script);
  }
  for (const [path] of text.matchAll(/(?<=\s)(examples|tools)\/[\w./-]+/g)) {
    expect([path, existsSync(join(ROOT, path))]).toEqual([path, true]);
  }
  for (const [, line] of text.matchAll(/(?:^|npx |exec )osmesa ([^-].*?)(?= [|>&;]|$)/gm)) {
    const [name, ...words] = line.match(/'[^']*'|"[^"]*"|\S+/g);
    parseArguments(require(`../../dist/cli/${name}`).command, words);
  }
}

async function checkJsonLines(sample, folder) {
  const [first] = sample.code
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  if (first.format === 'osmesa-trace') (await replay(join(folder, fileOf(sample)))).destroy();
}

function runIfAsked(sample, cwd) {
  if (sample.runs) succeed(process.execPath, ['--import', 'tsx', fileOf(sample)], { cwd });
}

const CHECKS = {
  js: runIfAsked,
  ts: runIfAsked,
  sh: checkShell,
  json: ({ code }) => void JSON.parse(code),
  jsonl: checkJsonLines,
  python: (sample, cwd) => void succeed('python3', ['-m', 'py_compile', fileOf(sample)], { cwd }),
};

describe.each(PAGES)('%s', (page) => {
  const samples = samplesIn(join(ROOT, page)).filter(({ language }) => language !== 'text');
  const isTyped = ({ language }) => language in EXTENSIONS;
  const folder = projectOf(samples);

  if (samples.some(isTyped)) {
    test('its JavaScript and TypeScript type-check', () => {
      succeed(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: folder });
    });
  }

  for (const sample of samples.filter((sample) => sample.runs || !isTyped(sample))) {
    test(`the ${sample.language} sample at line ${sample.line}`, async () => {
      expect(Object.keys(CHECKS)).toContain(sample.language);
      await CHECKS[sample.language](sample, folder);
    });
  }
});
