// WebGL now throws a TypeError for a null program, shader or uniform location. Until 1.0.3 it raised
// INVALID_VALUE. headless-gl still does, and code that was written for it may count on that.
import { GL } from '../generated/webgl/constants';
import { type Facade, STATE } from './facade';

/** Methods, with how many of their first arguments are such objects and what they give for null. */
// prettier-ignore
const GROUPS: readonly (readonly [names: readonly string[], objects: number, answer: unknown])[] = [
  [['attachShader', 'detachShader'], 2, undefined],
  [['bindAttribLocation', 'compileShader', 'linkProgram', 'shaderSource', 'validateProgram'], 1, undefined],
  [['getAttribLocation'], 1, -1],
  [['getUniform'], 2, null],
  [[
    'getActiveAttrib', 'getActiveUniform', 'getAttachedShaders', 'getProgramInfoLog', 'getProgramParameter',
    'getShaderInfoLog', 'getShaderParameter', 'getShaderSource', 'getUniformLocation',
  ], 1, null],
];

type Method = (this: Facade, ...values: unknown[]) => unknown;

/** Makes one context follow the older rule. */
export function tolerateNullObjects(context: object): void {
  for (const [names, objects, answer] of GROUPS) {
    for (const name of names) {
      const strict = Reflect.get(context, name) as Method;
      const value: Method = function (...values) {
        const hasNull = values.slice(0, objects).some((one) => one === null || one === undefined);
        if (!hasNull) return strict.apply(this, values);
        if (!this[STATE].isLost) this[STATE].record(GL.INVALID_VALUE);
        return answer;
      };
      Object.defineProperty(context, name, {
        value,
        writable: true,
        configurable: true,
        enumerable: true,
      });
    }
  }
}
