const { cpSync, existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { samplesIn } = require('../../support/markdown');
const { imagePixel, readPng } = require('../../support/pictures');
const { ROOT, run, succeed } = require('../../support/processes');
const { scratchFolder } = require('../../support/scratch');

const SCENE = 'export default (gl) => { gl.color3f(0, 1, 0); gl.rectf(-1, 0, 1, 1); };';

/** Undoes what `npm run` and `npx` add, so that a project cannot lean on the checkout's tools. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_)|^npm_config_local_prefix$|^OSMESA_ADDON$/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !/node_modules/.test(folder))
    .join(':'),
};

/** The path of one of the checkout's development tools. */
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** A new git repository that holds the checkout's sources as they are now, and nothing built. */
function copySources() {
  const cwd = scratchFolder();
  const listing = succeed('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: ROOT });
  for (const file of listing.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(cwd, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const words of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Sources']]) {
    succeed('git', words, { cwd });
  }
  return cwd;
}

/** Makes a tarball from a copy of the sources, with npm's `words`, and gives its path. */
function pack(words = ['pack', '--silent']) {
  const cwd = copySources();
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  return join(cwd, succeed('npm', words, { cwd, env: USER_ENV, timeout: 1_800_000 }).trim());
}

/** A PATH on which each of `programs` fails, and leaves a file of its name in `calls`. */
function forbid(programs) {
  const [bin, calls] = [scratchFolder(), scratchFolder()];
  for (const name of programs) {
    writeFileSync(join(bin, name), `#!/bin/sh\n: > '${calls}/${name}'\nexit 127\n`, {
      mode: 0o755,
    });
  }
  return { PATH: `${bin}:${USER_ENV.PATH}`, called: () => readdirSync(calls) };
}

/** A user's project outside the checkout. */
class Project {
  constructor(files = {}) {
    const manifest = JSON.stringify({ name: 'user', private: true });
    this.folder = scratchFolder({ 'package.json': manifest, 'scene.mjs': SCENE, ...files });
  }

  path(name) {
    return join(this.folder, name);
  }

  write(name, contents) {
    writeFileSync(this.path(name), contents);
    return name;
  }

  run(program, words, { env, ...options } = {}) {
    return run(program, words, { cwd: this.folder, env: { ...USER_ENV, ...env }, ...options });
  }

  succeed(program, words, env) {
    return succeed(program, words, { cwd: this.folder, env: { ...USER_ENV, ...env } });
  }

  install(manager, source, flags, env) {
    const [program, ...words] =
      manager === 'npm'
        ? ['npm', 'install', '--no-audit', '--no-fund']
        : [tool('pnpm'), 'add', '--store-dir', scratchFolder()];
    this.succeed(program, [...words, '--prefer-offline', ...flags, source], env);
    return this;
  }

  node(words, options) {
    return this.run(process.execPath, words, options);
  }

  osmesa(words, options) {
    return this.run(this.path('node_modules/.bin/osmesa'), words, options);
  }

  expectToRender(options) {
    rmSync(this.path('out.png'), { force: true });
    const result = this.osmesa(['render', 'scene.mjs', '-o', 'out.png', '--size', '3x2'], options);
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    const image = readPng(this.path('out.png'));
    expect([imagePixel(image, 2, 0), imagePixel(image, 2, 1)].join(' ')).toBe(
      '0,255,0,255 0,0,0,0',
    );
  }

  expectToRunReadmeExample() {
    const isProgram = ({ language }) => language === 'js' || language === 'ts';
    const { language, code } = samplesIn(join(ROOT, 'README.md')).find(isProgram);
    const file = this.write(`readme.m${language}`, code);
    const result = language === 'js' ? this.node([file]) : this.run(tool('tsx'), [file]);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    const { data } = readPng(this.path(/[\w-]+\.png/.exec(code)[0]));
    expect(new Set(new Uint32Array(data.buffer)).size).toBeGreaterThan(1);
  }
}

module.exports = { Project, copySources, forbid, pack, tool };
