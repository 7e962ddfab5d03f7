const COMMANDS = {
  osmesa: [
    'Debian, Ubuntu: sudo apt-get install libosmesa6',
    'Fedora: sudo dnf install mesa-compat-libOSMesa',
    'Alpine: apk add mesa-osmesa',
  ],
  egl: [
    'Debian, Ubuntu: sudo apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri',
    'Fedora: sudo dnf install mesa-libEGL mesa-dri-drivers',
    'Alpine: apk add mesa-egl mesa-dri-gallium',
  ],
};

/** How to get a backend. The default is EGL, which every release of these systems has. */
export function installHint(backend: 'auto' | 'osmesa' | 'egl' = 'auto'): string {
  const commands = COMMANDS[backend === 'osmesa' ? 'osmesa' : 'egl'].map((line) => `  ${line}`);
  const note = "Mesa 25.1 and later have no OSMesa: use backend 'egl' or 'auto' there.";
  return ['To install Mesa:', ...commands, ...(backend === 'osmesa' ? [note] : [])].join('\n');
}
