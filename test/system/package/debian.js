const { join } = require('node:path');
const { ROOT, succeed } = require('../../support/processes');
const { Project } = require('./projects');

const MESA = ['libegl1', 'libegl-mesa0', 'libgl1-mesa-dri', 'libosmesa6'];

/** Each with the oldest Node.js that the package supports and npm has. */
const ARCHITECTURES = {
  x64: { debian: 'amd64', cpu: 'x86_64', loader: 'ld-linux-x86-64.so.2', node: '20.9.0' },
  arm64: { debian: 'arm64', cpu: 'aarch64', loader: 'ld-linux-aarch64.so.1', node: '20.10.0' },
};

function unpackMesa(suite, architecture) {
  const script = `source tools/debian-archive.sh
    root=$DEBIAN_CACHE/$1-$2
    unpack_debian_packages "$root" "$1" "$2" --with-dependencies "\${@:3}" && echo "$root"`;
  return succeed('bash', ['-c', script, '-', suite, architecture, ...MESA], { cwd: ROOT }).trim();
}

function installNode(arch, version) {
  const name = `node-linux-${arch}`;
  // npm installs a package for another processor only by force.
  const project = new Project().install('npm', `${name}@${version}`, ['--force']);
  return project.path(`node_modules/${name}/bin/node`);
}

/** The command and environment that start Node.js on a Debian suite's own C library and Mesa. */
function nodeOnDebian(suite, arch) {
  const { debian, cpu, loader, node } = ARCHITECTURES[arch];
  const root = unpackMesa(suite, debian);
  const [base, usr] = ['lib', 'usr/lib'].map((folder) => join(root, folder, `${cpu}-linux-gnu`));
  const emulator = arch === process.arch ? [] : [`qemu-${cpu}`];
  const linker = [join(base, loader), '--inhibit-cache', '--library-path', `${base}:${usr}`];
  return {
    command: [...emulator, ...linker, installNode(arch, node)],
    env: {
      LIBGL_DRIVERS_PATH: join(usr, 'dri'),
      __EGL_VENDOR_LIBRARY_DIRS: join(root, 'usr/share/glvnd/egl_vendor.d'),
    },
  };
}

module.exports = { nodeOnDebian };
