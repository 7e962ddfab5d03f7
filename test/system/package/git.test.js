const { pathToFileURL } = require('node:url');
const { succeed } = require('../../support/processes');
const { Project, copySources, forbid } = require('./projects');

const SYSTEM_INSTALLERS = ['apt', 'apt-get', 'dpkg', 'dnf', 'yum', 'apk', 'sudo'];

test.each(['npm', 'pnpm'])('%s installs from git, and no system package with it', (manager) => {
  const sources = copySources();
  const url = `git+${pathToFileURL(sources)}`;
  const commit = succeed('git', ['rev-parse', 'HEAD'], { cwd: sources }).trim();
  // pnpm builds a git dependency only when it is named here.
  const allowed = `onlyBuiltDependencies:\n  - "osmesa@${url}#${commit}"\n`;
  const { PATH, called } = forbid(SYSTEM_INSTALLERS);
  const project = new Project({ 'pnpm-workspace.yaml': allowed });
  project.install(manager, url, [], { PATH });
  expect(called()).toEqual([]);
  project.expectToRender();
  project.expectToRunReadmeExample();
});
