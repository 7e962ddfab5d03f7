import { membersOf } from '../../../program/enums';
import type { Draft } from '../../case';
import { clause, forEach, IMAGING } from '../../clause';
import type { Script } from '../../script';
import { compile } from '../lists';
import { expectVariable, GETTERS } from './topic';
import { pushAndPop } from './variables';

/** The group that saves a capability, besides ENABLE_BIT. The first pattern that fits counts. */
const GROUPS: readonly (readonly [RegExp, string])[] = [
  [/_ARRAY$/, 'CLIENT_VERTEX_ARRAY_BIT'],
  [/COLOR_TABLE|CONVOLUTION|SEPARABLE|HISTOGRAM|MINMAX/, 'PIXEL_MODE_BIT'],
  [/^(ALPHA_TEST|BLEND|DITHER)|LOGIC_OP/, 'COLOR_BUFFER_BIT'],
  [/^(AUTO_NORMAL|MAP)/, 'EVAL_BIT'],
  [/^(CLIP_PLANE|NORMALIZE|RESCALE_NORMAL)/, 'TRANSFORM_BIT'],
  [/^(COLOR_MATERIAL|LIGHT)/, 'LIGHTING_BIT'],
  [/^(COLOR_SUM|FOG)/, 'FOG_BIT'],
  [/^(CULL_FACE|POLYGON)/, 'POLYGON_BIT'],
  [/SAMPLE/, 'MULTISAMPLE_BIT'],
  [/^DEPTH/, 'DEPTH_BUFFER_BIT'],
  [/^STENCIL/, 'STENCIL_BUFFER_BIT'],
  [/^SCISSOR/, 'SCISSOR_BIT'],
  [/^POINT/, 'POINT_BIT'],
  [/^LINE/, 'LINE_BIT'],
  [/^TEXTURE/, 'TEXTURE_BIT'],
];

const CAPABILITIES = membersOf('CapabilityQuery');
/** These have the first two clauses too, in cases that name their extensions. */
const LATER_CAPABILITIES = ['POINT_SPRITE', 'TEXTURE_RECTANGLE'];
const isArray = (name: string): boolean => name.endsWith('_ARRAY');
const startsOn = (name: string): boolean => name === 'DITHER' || name === 'MULTISAMPLE';

function groupOf(name: string): string {
  const row = GROUPS.find(([pattern]) => pattern.test(name));
  if (!row) throw new Error(`no attribute group is known for ${name}`);
  return row[1];
}

function turn(s: Script, name: string, isOn: boolean): void {
  s.call(`${isOn ? 'enable' : 'disable'}${isArray(name) ? 'ClientState' : ''}`, name);
}

/** One variant for each capability, which `body` must turn to `isOn` from the other way. */
function forCapabilities(
  body: (s: Script, name: string, isOn: boolean) => void,
): ReturnType<typeof forEach> {
  return forEach([...CAPABILITIES, ...LATER_CAPABILITIES], (s, name) => {
    if (groupOf(name) === 'PIXEL_MODE_BIT') s.extension = IMAGING.extension;
    for (const isOn of [!startsOn(name), startsOn(name)]) body(s, name, isOn);
  });
}

export function capabilityCases(): Draft[] {
  return [
    ...clause(
      'capability/switch',
      'Only DITHER and MULTISAMPLE start on, and each capability can be turned on and off.',
      forCapabilities((s, name, isOn) => {
        s.expectEnabled(name, !isOn);
        turn(s, name, isOn);
        s.expectEnabled(name, isOn);
      }),
    ),
    ...clause(
      'capability/as-state',
      'A capability can be read in any type, listed, and saved by its own group or by ENABLE_BIT.',
      forCapabilities((s, name, isOn) => {
        for (const group of [groupOf(name), ...(isArray(name) ? [] : ['ENABLE_BIT'])]) {
          const [push, pop] = pushAndPop(group);
          s.call(...push);
          turn(s, name, isOn);
          s.call(...pop);
          s.expectEnabled(name, !isOn);
        }
        const [pushOthers, pop] = pushAndPop(groupOf(name), true);
        compile(s, 1, () => turn(s, name, isOn));
        s.expectEnabled(name, isArray(name) === isOn);
        s.callAll([pushOthers, ['callList', 1], pop]);
        for (const getter of GETTERS) expectVariable(s, name, Number(isOn), getter);
      }),
    ),
    ...clause(
      'capability/apart',
      'Turning one capability on or off leaves all the others alone.',
      (s) => {
        const plain = CAPABILITIES.filter((name) => groupOf(name) !== 'PIXEL_MODE_BIT');
        // Any two differ in one of these bits of their place in the list.
        for (let bit = 0; 2 ** bit < plain.length; bit++) {
          for (const flip of [0, 1]) {
            const isOn = (at: number): boolean => ((at >> bit) & 1) === flip;
            for (const [at, name] of plain.entries()) turn(s, name, isOn(at));
            for (const [at, name] of plain.entries()) s.expectEnabled(name, isOn(at));
          }
        }
      },
    ),
  ];
}
