// A command ends with a GL error by throwing its number. Its method catches that.
import { GL } from '../generated/webgl/constants';

export function refuse(error: GL): never {
  throw error;
}

export function expectEnum(holds: unknown): asserts holds {
  if (!holds) refuse(GL.INVALID_ENUM);
}

export function expectValue(holds: unknown): asserts holds {
  if (!holds) refuse(GL.INVALID_VALUE);
}

export function expectState(holds: unknown): asserts holds {
  if (!holds) refuse(GL.INVALID_OPERATION);
}
