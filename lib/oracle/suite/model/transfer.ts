import { convolve } from './convolution';
import { applyColorMatrix, gatherStatistics, lookUpColorTable } from './imaging';
import { clamp, mapComponents, mapGroups, nearest, OPEN, type Picture, wrap } from './picture';
import type { PixelState } from './state';

const CHANNELS = ['RED', 'GREEN', 'BLUE', 'ALPHA'];

function mapOf(state: PixelState, from: string, to: string): readonly number[] {
  return state.maps.get(`PIXEL_MAP_${from}_TO_${to}`) ?? [0];
}

function shifted(index: number, state: PixelState): number {
  return index * 2 ** state.value('INDEX_SHIFT') + state.value('INDEX_OFFSET');
}

function lookUpIndex(index: number, map: readonly number[]): number {
  // A look-up rounds, but an implementation need keep no fraction for it to round.
  return index - Math.floor(index) < 0.5 ? (map[wrap(index, map.length)] ?? OPEN) : OPEN;
}

/** Shift, offset and the map from index to index, for colour (`I`) or stencil (`S`). */
export function transferIndices(picture: Picture, kind: 'I' | 'S', state: PixelState): Picture {
  const mapped = state.value(kind === 'I' ? 'MAP_COLOR' : 'MAP_STENCIL');
  return mapComponents(picture, (index) =>
    mapped ? lookUpIndex(shifted(index, state), mapOf(state, kind, kind)) : shifted(index, state),
  );
}

export function transferDepths(picture: Picture, state: PixelState): Picture {
  return mapComponents(picture, (depth) =>
    clamp(depth * state.value('DEPTH_SCALE') + state.value('DEPTH_BIAS')),
  );
}

function scaleAndBias(picture: Picture, prefix: string, state: PixelState): Picture {
  const scales = CHANNELS.map((channel) => state.value(`${prefix}${channel}_SCALE`));
  const biases = CHANNELS.map((channel) => state.value(`${prefix}${channel}_BIAS`));
  return mapComponents(picture, (value, at) => value * scales[at] + biases[at]);
}

function indicesToColors(picture: Picture, state: PixelState): Picture {
  return mapGroups(picture, ([index]) =>
    [...'RGBA'].map((letter) =>
      clamp(lookUpIndex(shifted(index, state), mapOf(state, 'I', letter))),
    ),
  );
}

function scaleAndMap(picture: Picture, state: PixelState): Picture {
  const scaled = scaleAndBias(picture, '', state);
  if (!state.value('MAP_COLOR')) return scaled;
  return mapComponents(scaled, (value, at) => {
    const map = mapOf(state, 'RGBA'[at], 'RGBA'[at]);
    return clamp(map[nearest(clamp(value) * (map.length - 1))] ?? OPEN);
  });
}

const FILTERS_BY_DIMENSION = [['CONVOLUTION_1D'], ['CONVOLUTION_2D', 'SEPARABLE_2D'], []];

/** Indices or colours to unclamped colours (section 3.6.5). A sink leaves an empty picture. */
export function transferColors(source: Picture, state: PixelState, dimensions = 2): Picture {
  const isIndex = source.groups[0]?.length === 1;
  let picture = isIndex ? indicesToColors(source, state) : scaleAndMap(source, state);
  picture = lookUpColorTable(picture, 'COLOR_TABLE', state);
  const filter = FILTERS_BY_DIMENSION[dimensions - 1].find((name) => state.enabled.has(name));
  if (filter) picture = scaleAndBias(convolve(picture, filter, state), 'POST_CONVOLUTION_', state);
  picture = lookUpColorTable(picture, 'POST_CONVOLUTION_COLOR_TABLE', state);
  picture = scaleAndBias(applyColorMatrix(picture, state), 'POST_COLOR_MATRIX_', state);
  picture = lookUpColorTable(picture, 'POST_COLOR_MATRIX_COLOR_TABLE', state);
  return gatherStatistics(picture, state);
}
