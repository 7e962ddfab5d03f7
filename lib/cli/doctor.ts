import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createContext } from '..';
import { installHint } from '../context/install-hint';
import { platformName } from '../context/platform';
import type { Command } from './command';
import { packageVersion } from './package-version';

const BACKENDS = ['osmesa', 'egl'] as const;
const PROBE_COLOUR = [255, 0, 255, 255];

type Backend = (typeof BACKENDS)[number];

interface Finding {
  subject: string;
  found: boolean;
  detail: string;
  code?: string;
}

async function examine(subject: string, probe: () => string | Promise<string>): Promise<Finding> {
  try {
    return { subject, found: true, detail: await probe() };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { subject, found: false, detail: message, code };
  }
}

/** Draws as well, since a library may load and still lack its rasterizer. */
function probeBackend(backend: Backend, library?: string): string {
  using gl = createContext({ width: 1, height: 1, backend, library });
  gl.color4ubv(PROBE_COLOUR);
  gl.rectf(-1, -1, 1, 1);
  const pixel = gl.readImage().data.join();
  if (pixel !== PROBE_COLOUR.join()) {
    throw new Error(
      `${gl.info.library} drew ${pixel} for ${PROBE_COLOUR}\n${installHint(backend)}`,
    );
  }
  const maker = gl.info.mesaVersion ? `Mesa ${gl.info.mesaVersion}` : 'Not Mesa';
  return `${maker}, ${gl.info.renderer}, from ${gl.info.library}`;
}

async function examineBackend(backend: Backend, library?: string): Promise<Finding> {
  const finding = await examine(`backend ${backend}`, () => probeBackend(backend, library));
  // Installing the system's Mesa would not mend a library that the user has named.
  return library
    ? { ...finding, detail: finding.detail.replace(installHint(backend), '') }
    : finding;
}

/** The dynamic linker would not look in the working folder for a bare name. */
const libraryPath = (name: string): string => (existsSync(name) ? resolve(name) : name);

async function probeWebgl(): Promise<string> {
  const { createCanvas } = await import('../webgl/index.js');
  using canvas = createCanvas(1, 1);
  return `WebGL 2, with ${canvas.getContext('webgl2')?.getSupportedExtensions()?.length} extensions`;
}

async function probeSharp(): Promise<string> {
  const { versions } = (await import('sharp')).default;
  return `sharp ${versions.sharp}, libvips ${versions.vips}`;
}

function print({ subject, found, detail }: Finding): void {
  const heading = `${(found ? 'ok' : 'missing').padEnd(9)}${subject.padEnd(16)}`;
  console.log(heading + detail.trim().replaceAll('\n', `\n${' '.repeat(9)}`));
}

export const command: Command = {
  summary: 'Say what was found, what is missing, and how to install it',
  details: 'Exits with 0 if at least one backend can render, and with 1 if none can.',
  operands: [],
  flags: {
    library: { value: 'FILE', description: "Try this library in place of the system's" },
  },
  async run({ values }) {
    const library = values.library && libraryPath(values.library);
    console.log(`osmesa ${packageVersion}, Node.js ${process.versions.node}, ${platformName()}\n`);
    const backends = await Promise.all(BACKENDS.map((backend) => examineBackend(backend, library)));
    const noAddon = backends.find(({ code }) => code === 'ERR_OSMESA_ADDON');
    print({ found: true, detail: 'loaded', ...noAddon, subject: 'native addon' });
    if (!noAddon) backends.forEach(print);
    if (!noAddon && !library) print(await examine('webgl', probeWebgl));
    print(await examine('image files', probeSharp));

    const working = backends.find(({ found }) => found);
    console.log(
      working
        ? `\nReady to render with ${working.subject}. One backend is enough.`
        : `\nCannot render: ${noAddon ? 'the addon does not load' : 'no backend works'}, for the reason given above.`,
    );
    return working ? 0 : 1;
  },
};
