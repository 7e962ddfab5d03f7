/** Commands that must change all that they name, and nothing else. */
import type { Call, Draft } from '../../case';
import { type Body, clause, forRows } from '../../clause';
import { doubles, floats, names } from '../../inputs';
import type { Group } from '../../model/picture';
import { solidTexture } from '../../operations';
import type { Query } from '../../script';
import { COVER } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { pushed } from '../lists';
import { numbersOf } from '../state/topic';

const [UNIT_0, UNIT_1] = [...numbersOf('TEXTURE0'), ...numbersOf('TEXTURE1')];

/** The calls, and the colour that they leave of FRONT drawn over BACK. */
// prettier-ignore
const DRAWN: Readonly<Record<string, readonly [Call[], Group]>> = {
  'blend-func': [[['enable', 'BLEND'], ['blendFuncSeparate', 'ZERO', 'ONE', 'ZERO', 'ONE'], ['blendFunc', 'ONE', 'ZERO']], FRONT],
  'depth-mask': [[['clear', 'DEPTH_BUFFER_BIT'], ['enable', 'DEPTH_TEST'], ['depthFunc', 'GREATER'], ['depthMask', false]], BACK],
  // The mask of the comparison does not cut the reference that REPLACE writes.
  'stencil-mask': [[
    ['enable', 'STENCIL_TEST'], ['stencilFunc', 'NEVER', 0x5a, 0x0f], ['stencilOp', 'REPLACE', 'KEEP', 'KEEP'], COVER,
    ['stencilFunc', 'EQUAL', 0x5a, 0xff],
  ], FRONT],
  // The scales belong to COMBINE alone.
  'combiner-scales': [[
    ...solidTexture([255, 255, 255, 255]),
    ['texEnvf', 'TEXTURE_ENV', 'RGB_SCALE', 2], ['texEnvf', 'TEXTURE_ENV', 'ALPHA_SCALE', 2],
  ], FRONT],
};

type Kept = readonly [calls: Call[], variable: string, value: number];

function deletion(kind: string, target: string, variable: string): Kept {
  const bind = (name: number): Call => [`bind${kind}`, target, name];
  return [[bind(2), bind(1), [`delete${kind}s`, 1, names(2)]], variable, 1];
}

// prettier-ignore
const KEPT: Readonly<Record<string, Kept>> = {
  'other-texture': deletion('Texture', 'TEXTURE_2D', 'TEXTURE_BINDING_2D'),
  'other-buffer': deletion('Buffer', 'ARRAY_BUFFER', 'ARRAY_BUFFER_BINDING'),
  'other-elements': deletion('Buffer', 'ELEMENT_ARRAY_BUFFER', 'ELEMENT_ARRAY_BUFFER_BINDING'),
  'client-unit': [[['activeTexture', 'TEXTURE1']], 'CLIENT_ACTIVE_TEXTURE', UNIT_0],
  'server-unit': [[['activeTexture', 'TEXTURE1'], ['clientActiveTexture', 'TEXTURE0']], 'ACTIVE_TEXTURE', UNIT_1],
};

type Saved = readonly [groups: string, change: Call, query: Query, initial: Group];

// prettier-ignore
const OF_SECOND_UNIT: Readonly<Record<string, Saved>> = {
  environment: ['TEXTURE_BIT', ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'ADD'], ['getTexEnviv', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE'], numbersOf('MODULATE')],
  generation: ['TEXTURE_BIT', ['texGeni', 'S', 'TEXTURE_GEN_MODE', 'SPHERE_MAP'], ['getTexGeniv', 'S', 'TEXTURE_GEN_MODE'], numbersOf('EYE_LINEAR')],
  binding: ['TEXTURE_BIT', ['bindTexture', 'TEXTURE_2D', 1], ['getIntegerv', 'TEXTURE_BINDING_2D'], [0]],
  target: ['TEXTURE_BIT', ['enable', 'TEXTURE_2D'], ['getIntegerv', 'TEXTURE_2D'], [0]],
  enable: ['ENABLE_BIT', ['enable', 'TEXTURE_2D'], ['getIntegerv', 'TEXTURE_2D'], [0]],
  coordinates: ['CURRENT_BIT', ['multiTexCoord2f', 'TEXTURE1', 2, 3], ['getFloatv', 'CURRENT_TEXTURE_COORDS'], [0, 0, 0, 1]],
};

function inEye(groups: string, setter: Call, query: Query, size = 4): Body {
  const array = setter[0] === 'clipPlane' ? doubles : floats;
  const set = (values: Group): Call => [...setter, array(...values.slice(0, size))] as Call;
  const values = [1, 2, 3, 1];
  return (s) => {
    s.call(...set(values));
    s.call('rotatef', 90, 0, 0, 1);
    pushed(s, groups, [set([4, 0, 5, 0])]);
    s.expectQuery(query, values.slice(0, size));
  };
}

// prettier-ignore
const IN_EYE: Readonly<Record<string, Body>> = {
  position: inEye('LIGHTING_BIT', ['lightfv', 'LIGHT0', 'POSITION'], ['getLightfv', 'LIGHT0', 'POSITION']),
  direction: inEye('LIGHTING_BIT', ['lightfv', 'LIGHT0', 'SPOT_DIRECTION'], ['getLightfv', 'LIGHT0', 'SPOT_DIRECTION'], 3),
  'clip-plane': inEye('TRANSFORM_BIT', ['clipPlane', 'CLIP_PLANE0'], ['getClipPlane', 'CLIP_PLANE0']),
  'eye-plane': inEye('TEXTURE_BIT', ['texGenfv', 'S', 'EYE_PLANE'], ['getTexGenfv', 'S', 'EYE_PLANE']),
};

export function reachCases(): Draft[] {
  return [
    ...clause(
      'changes/fragment-settings',
      'A setting of a fragment stage acts on all that it names, and on no more.',
      forRows(DRAWN, (s, [calls, color]) => {
        clearTo(s, BACK);
        s.callAll([['color4f', ...FRONT], ...calls, COVER]);
        s.expectWindow(() => color);
      }),
    ),
    ...clause(
      'changes/bystanders',
      'Deleting another object keeps a binding, and each unit selector leaves the other alone.',
      forRows(KEPT, (s, [calls, variable, value]) => {
        s.callAll(calls);
        s.expectQuery(['getIntegerv', variable], [value]);
      }),
    ),
    ...clause(
      'attributes/other-units',
      'A push saves the state of every texture unit, active or not.',
      forRows(OF_SECOND_UNIT, (s, [groups, change, query, initial]) => {
        pushed(s, groups, [['activeTexture', 'TEXTURE1'], change, ['activeTexture', 'TEXTURE0']]);
        s.call('activeTexture', 'TEXTURE1');
        s.expectQuery(query, initial);
      }),
    ),
    ...clause(
      'attributes/eye-coordinates',
      'A pop restores eye coordinates as they were, whatever the model-view matrix is.',
      IN_EYE,
    ),
  ];
}
