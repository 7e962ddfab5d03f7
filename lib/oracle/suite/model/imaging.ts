import { channelsOf } from './formats';
import { transform } from './matrix';
import { clamp, mapComponents, mapGroups, nearest, OPEN, type Picture } from './picture';
import type { PixelState, Statistic } from './state';

const NOTHING: Picture = { width: 0, height: 0, groups: [] };

export function lookUpColorTable(picture: Picture, target: string, state: PixelState): Picture {
  const table = state.images.get(target);
  if (!state.enabled.has(target) || !table?.picture.width) return picture;
  const { width, groups } = table.picture;
  const channels = channelsOf(table.internalFormat);
  return mapComponents(picture, (value, at) => {
    const channel = channels[at];
    if (channel === undefined) return value;
    return groups[nearest(clamp(value) * (width - 1))]?.[channel] ?? OPEN;
  });
}

export function applyColorMatrix(picture: Picture, { colorMatrix }: PixelState): Picture {
  return colorMatrix ? mapGroups(picture, (group) => transform(colorMatrix, group)) : picture;
}

function count({ groups: bins }: Statistic, value: number, channel: number): void {
  const bin = nearest(clamp(value) * (bins.length - 1));
  if (Number.isNaN(bin)) for (const counts of bins) counts[channel] = OPEN;
  else bins[bin][channel]++;
}

function widen({ groups: [least, greatest] }: Statistic, value: number, channel: number): void {
  least[channel] = Math.min(least[channel], value);
  greatest[channel] = Math.max(greatest[channel], value);
}

/** Feeds the histogram and then the minmax table, and returns what their sinks let through. */
export function gatherStatistics(picture: Picture, state: PixelState): Picture {
  for (const [target, note] of [
    ['HISTOGRAM', count],
    ['MINMAX', widen],
  ] as const) {
    const statistic = state.statistics.get(target);
    if (!state.enabled.has(target) || !statistic) continue;
    for (const group of picture.groups) group.forEach((value, at) => note(statistic, value, at));
    if (statistic.sink) return NOTHING;
  }
  return picture;
}
