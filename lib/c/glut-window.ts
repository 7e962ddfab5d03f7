// GLUT's window and loop with no screen: the window is a context, and the loop draws one frame.
import { type Context, createContext } from '..';
import { expectInteger } from '../arguments/expect';
import { expectSide } from '../context/options';
import { OsmesaError, outOfRange, wrongType } from '../errors';
import { current, currentIfLive, makeCurrent } from './current';
import * as c from './glut-constants';

interface Window {
  display?: (() => void) | null;
  reshape?: ((width: number, height: number) => void) | null;
  isShown: boolean;
}

interface Timer {
  due: number;
  fire(): void;
}

interface Session {
  /** The context with which it ends, so that a pool's job meets no timer of an earlier one. */
  owner?: Context;
  /** Milliseconds. They pass with the frames, so that a program draws the same on every run. */
  now: number;
  timers: Timer[];
  idle?: (() => void) | null;
}

/** A frame at the default rate of `saveAnimation`. */
const FRAME_TIME = 40;
const LARGEST_INT = 2 ** 31 - 1;

const FIRST_REQUEST = { width: 300, height: 300, mode: 0 };
const newSession = (): Session => ({ now: 0, timers: [] });

let request = FIRST_REQUEST;
let latestSession = newSession();
const windows = new WeakMap<Context, Window>();

function liveSession(): Session {
  if (latestSession.owner?.destroyed) latestSession = newSession();
  latestSession.owner ??= currentIfLive();
  return latestSession;
}

/** Any current context counts as a window, so a scene may use the callbacks too. */
function currentWindow(): Window {
  const gl = current();
  const window = windows.get(gl) ?? { isShown: false };
  windows.set(gl, window);
  return window;
}

function expectCallback<Callback>(where: string, callback: Callback): Callback {
  if (callback === null || typeof callback === 'function') return callback;
  throw wrongType(where, 'callback', 'a function or null', callback);
}

/** Resets the window's size and mode, the clock, the timers and the idle callback. */
export const glutInit: (...ignored: unknown[]) => void = () => {
  [request, latestSession] = [FIRST_REQUEST, newSession()];
};

export function glutInitDisplayMode(mode: number): void {
  request = {
    ...request,
    mode: expectInteger('glutInitDisplayMode', 'mode', mode, 0, LARGEST_INT),
  };
}

export function glutInitWindowSize(width: number, height: number): void {
  expectSide('glutInitWindowSize', 'width', width);
  expectSide('glutInitWindowSize', 'height', height);
  request = { ...request, width, height };
}

/** Makes a context, makes it current, and returns it in place of C's number. */
export const glutCreateWindow: (title?: string) => Context = () => {
  const { width, height, mode } = request;
  const gl = createContext({
    width,
    height,
    colorMode: mode & c.GLUT_INDEX ? 'index' : 'rgba',
    doubleBuffer: Boolean(mode & c.GLUT_DOUBLE),
    accumBits: mode & c.GLUT_ACCUM ? 16 : 0,
    samples: mode & c.GLUT_MULTISAMPLE ? 4 : 0,
  });
  makeCurrent(gl);
  return gl;
};

export function glutDisplayFunc(callback: () => void): void {
  currentWindow().display = expectCallback('glutDisplayFunc', callback);
}

export function glutReshapeFunc(callback: ((width: number, height: number) => void) | null): void {
  currentWindow().reshape = expectCallback('glutReshapeFunc', callback);
}

export function glutIdleFunc(callback: (() => void) | null): void {
  liveSession().idle = expectCallback('glutIdleFunc', callback);
}

export function glutTimerFunc(msecs: number, callback: (value: number) => void, value = 0): void {
  const session = liveSession();
  const due = session.now + expectInteger('glutTimerFunc', 'msecs', msecs, 0, LARGEST_INT);
  if (typeof callback !== 'function') {
    throw wrongType('glutTimerFunc', 'callback', 'a function', callback);
  }
  // At least a millisecond, or a timer that sets itself again would never let the frame end.
  session.timers.push({ due: Math.max(due, session.now + 1), fire: () => callback(value) });
  session.timers.sort((one, other) => one.due - other.due);
}

function passFrameTime(session: Session): void {
  const end = session.now + FRAME_TIME;
  while (session.timers[0]?.due <= end) {
    const [{ due, fire }] = session.timers.splice(0, 1);
    session.now = due;
    fire();
  }
  session.now = end;
  session.idle?.();
}

/**
 * Draws one frame, and returns. The first call runs the reshape callback before it. Each later one
 * lets 40 ms pass, and runs the timers that are due and the idle callback.
 */
export function glutMainLoop(): void {
  const [gl, window, session] = [current(), currentWindow(), liveSession()];
  if (!window.display) {
    throw new OsmesaError('ERR_OSMESA_STATE', 'glutMainLoop: call glutDisplayFunc first');
  }
  if (window.isShown) passFrameTime(session);
  else window.reshape?.(gl.width, gl.height);
  window.isShown = true;
  window.display?.();
}

export function glutSwapBuffers(): void {
  current().swapBuffers();
}

export function glutGet(state: number): number {
  if (state === c.GLUT_ELAPSED_TIME) return liveSession().now;
  if (state === c.GLUT_WINDOW_WIDTH) return current().width;
  if (state === c.GLUT_WINDOW_HEIGHT) return current().height;
  const known = 'GLUT_WINDOW_WIDTH, GLUT_WINDOW_HEIGHT or GLUT_ELAPSED_TIME';
  throw outOfRange('glutGet', 'state', known, state);
}

// With no screen there is no place for a window and no input, and every frame is drawn anew.
const ignore = (): void => undefined;

type Listener<Values extends unknown[]> = (callback: ((...values: Values) => void) | null) => void;

export const glutInitWindowPosition: (x: number, y: number) => void = ignore;
export const glutPostRedisplay: () => void = ignore;
export const glutKeyboardFunc: Listener<[key: number, x: number, y: number]> = ignore;
export const glutSpecialFunc: Listener<[key: number, x: number, y: number]> = ignore;
export const glutMouseFunc: Listener<[button: number, state: number, x: number, y: number]> =
  ignore;
export const glutMotionFunc: Listener<[x: number, y: number]> = ignore;
