import { existsSync, readFileSync, rmSync } from 'node:fs';
import { expectInteger, expectOptions } from '../arguments/expect';
import { OsmesaError, outOfRange, viewName, wrongType } from '../errors';
import type { Context, Image } from '../index';
import { findDifference } from '../oracle/find-difference';
import { differs, type Pictures } from '../oracle/outcome';
import { decodePng, encodePng, type Rgba } from '../oracle/png';
import { flipRows } from '../pixels/flip-rows';
import {
  imagePath,
  type MatcherContext,
  type MatcherResult,
  nameOfNextImage,
  saveDifference,
  writeImage,
} from './matcher';
import { mesaVersionIn, systemMesaVersion, withMesaVersion } from './mesa-version';
import { mayWrite, tally } from './snapshot-state';

export interface ImageSnapshotOptions {
  /** The file's name, without `.png`. The default comes from the test's name. */
  readonly name?: string;
  /** How many steps of 255 a channel may be off. The default is 1. */
  readonly tolerance?: number;
}

interface Fault {
  readonly reason: string;
  readonly pictures?: Pictures;
}

const WHERE = 'toMatchImageSnapshot';
/** For each number of channels, where red, green, blue and alpha come from. */
const SOURCES: Readonly<Record<number, readonly number[]>> = {
  1: [0, 0, 0],
  3: [0, 1, 2],
  4: [0, 1, 2, 3],
};

function rgbaOf(received: unknown): Rgba {
  const isContext = typeof (received as Context | undefined)?.readImage === 'function';
  const image = Object(isContext ? (received as Context).readImage() : received) as Image;
  const { width, height, channels, data } = image;
  const sources = SOURCES[channels];
  const isBytes = /^Uint8(Clamped)?Array$/.test(viewName(data) ?? '');
  if (!sources || !isBytes || !(data.length > 0) || data.length !== width * height * channels) {
    throw wrongType(
      WHERE,
      'the value',
      'a context, or { width, height, channels, data } with a byte a channel',
      received,
    );
  }
  const rgba = new Uint8Array(4 * width * height).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let at = 0; at < sources.length; at++)
      rgba[4 * pixel + at] = data[channels * pixel + sources[at]];
  }
  return { width, height, data: rgba };
}

const bottomUp = ({ height, data }: Rgba): Uint8Array => flipRows(new Uint8Array(data), height);

function mesaVersionOf(received: unknown): string {
  return (received as Partial<Context>).info?.mesaVersion ?? systemMesaVersion();
}

/** Another Mesa may round or rasterize otherwise, with no change in the program. */
function noteOnMesa(path: string, received: unknown): string[] {
  const then = mesaVersionIn(readFileSync(path));
  const now = then && mesaVersionOf(received);
  if (!now || now === then) return [];
  return [
    `The snapshot was made with Mesa ${then}, and this is Mesa ${now}, which may be the cause.`,
  ];
}

/** How the image departs from the snapshot, if it does. */
function findFault(path: string, image: Rgba, tolerance: number): Fault | undefined {
  let stored: Rgba;
  try {
    stored = decodePng(readFileSync(path));
  } catch (error) {
    return { reason: `it cannot be read as a PNG: ${(error as Error).message}` };
  }
  const { width, height } = image;
  if (width !== stored.width || height !== stored.height) {
    return {
      reason: `the size is ${width}x${height}, but should be ${stored.width}x${stored.height}`,
    };
  }
  const difference = findDifference({
    what: 'color',
    expected: [bottomUp(stored)],
    actual: bottomUp(image),
    tolerance: () => tolerance,
    image: { x: 0, y: 0, width, height, channels: 4, full: 255 },
  });
  return (
    difference && { reason: differs(difference).message as string, pictures: difference.pictures }
  );
}

export function toMatchImageSnapshot(
  this: MatcherContext,
  received: unknown,
  options: ImageSnapshotOptions = {},
): MatcherResult {
  if (this.isNot) throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${WHERE} cannot follow .not`);
  expectOptions(WHERE, options, ['name', 'tolerance']);
  const tolerance = expectInteger(WHERE, 'tolerance', options.tolerance ?? 1, 0, 255);
  const name = options.name ?? nameOfNextImage(this, 'snapshot');
  if (!/^[^/\\\0]+$/.test(name))
    throw outOfRange(WHERE, 'name', 'a file name without a folder', name);
  const image = rgbaOf(received);
  const [path, differencePath] = [
    imagePath(this, `${name}.png`),
    imagePath(this, `${name}.diff.png`),
  ];

  rmSync(differencePath, { force: true });
  const exists = existsSync(path);
  const fault: Fault | undefined = exists
    ? findFault(path, image, tolerance)
    : { reason: 'there is none, and --ci forbids writing it' };
  if (!fault || mayWrite(this, exists)) {
    if (fault) writeImage(path, withMesaVersion(encodePng(image), mesaVersionOf(received)));
    tally(this, !fault ? 'matched' : exists ? 'updated' : 'added');
    return { pass: true, message: () => '' };
  }
  tally(this, 'unmatched');
  const lines = [`The image does not match the snapshot ${path}`, fault.reason];
  if (fault.pictures)
    lines.push(...noteOnMesa(path, received), saveDifference(differencePath, fault.pictures));
  return {
    pass: false,
    message: () => [...lines, 'Run jest with -u to accept the image.'].join('\n'),
  };
}
