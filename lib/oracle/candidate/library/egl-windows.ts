import type { Surface } from '../../program/call';
import { type CFunction, type CValue, functionAt, isTrue, type SharedLibrary } from './foreign';
import { unsupported, type Window, type WindowSystem } from './window';

// prettier-ignore
const EGL = {
  ALPHA_SIZE: 0x3021, BLUE_SIZE: 0x3022, GREEN_SIZE: 0x3023, RED_SIZE: 0x3024, DEPTH_SIZE: 0x3025,
  STENCIL_SIZE: 0x3026, SAMPLES: 0x3031, SURFACE_TYPE: 0x3033, NONE: 0x3038, RENDERABLE_TYPE: 0x3040,
  HEIGHT: 0x3056, WIDTH: 0x3057, OPENGL_API: 0x30a2, PLATFORM_SURFACELESS: 0x31dd,
  PBUFFER_BIT: 1, OPENGL_BIT: 8,
};
const MOST_CONFIGS = 256;

const listOf = (...values: number[]): Int32Array => Int32Array.of(...values, EGL.NONE);

/** Desktop OpenGL on pbuffers. */
export class EglWindows implements WindowSystem {
  private readonly display: bigint;

  constructor(private readonly library: SharedLibrary) {
    const openers = [
      (): bigint | undefined =>
        this.find('eglGetPlatformDisplayEXT')?.(EGL.PLATFORM_SURFACELESS, null, null),
      (): bigint => this.egl('GetDisplay', null),
    ];
    let display = 0n;
    for (const open of openers) {
      display ||= open() ?? 0n;
      if (display && !isTrue(this.egl('Initialize', display, null, null))) display = 0n;
    }
    if (!display) throw new Error(`${library.path} has no EGL display`);
    if (!isTrue(this.egl('BindAPI', EGL.OPENGL_API)))
      throw new Error(`${library.path} has no desktop OpenGL`);
    this.display = display;
  }

  find(cName: string): CFunction | undefined {
    return functionAt(this.egl('GetProcAddress', cName)) ?? this.library.find(cName);
  }

  open(surface: Surface): Window {
    const { display } = this;
    if (surface.colorMode === 'index' || surface.accumBits > 0 || surface.doubleBuffer)
      throw unsupported('index mode, accumulation or double buffering on a pbuffer');
    const config = this.configFor(surface);
    const context = config && this.egl('CreateContext', display, config, null, null);
    if (!context) throw unsupported('such a context');
    let pbuffer = 0n;
    const window: Window = {
      resize: (width, height) => {
        const next = this.egl(
          'CreatePbufferSurface',
          display,
          config,
          listOf(EGL.WIDTH, width, EGL.HEIGHT, height),
        );
        if (!next || !isTrue(this.egl('MakeCurrent', display, next, next, context)))
          throw unsupported(`a pbuffer of ${width}×${height}`);
        if (pbuffer) this.egl('DestroySurface', display, pbuffer);
        pbuffer = next;
      },
      destroy: () => {
        this.egl('MakeCurrent', display, null, null, null);
        this.egl('DestroySurface', display, pbuffer);
        this.egl('DestroyContext', display, context);
      },
    };
    window.resize(surface.width, surface.height);
    return window;
  }

  /** EGL offers all with at least these sizes. One must have no buffer that was not asked for. */
  private configFor({ depthBits, stencilBits, samples }: Surface): bigint | undefined {
    const sizes = [
      ...[EGL.RED_SIZE, EGL.GREEN_SIZE, EGL.BLUE_SIZE, EGL.ALPHA_SIZE].map((name) => [name, 8]),
      [EGL.DEPTH_SIZE, depthBits],
      [EGL.STENCIL_SIZE, stencilBits],
      [EGL.SAMPLES, samples],
    ];
    const wanted = listOf(
      EGL.SURFACE_TYPE,
      EGL.PBUFFER_BIT,
      EGL.RENDERABLE_TYPE,
      EGL.OPENGL_BIT,
      ...sizes.flat(),
    );
    const [configs, count, value] = [
      new BigUint64Array(MOST_CONFIGS),
      new Int32Array(1),
      new Int32Array(1),
    ];
    this.egl('ChooseConfig', this.display, wanted, configs, MOST_CONFIGS, count);
    return configs
      .subarray(0, count[0])
      .find((config) =>
        sizes.every(
          ([name, size]) =>
            isTrue(this.egl('GetConfigAttrib', this.display, config, name, value)) &&
            value[0] === size,
        ),
      );
  }

  private egl(name: string, ...values: CValue[]): bigint {
    return this.library.require(`egl${name}`)(...values);
  }
}
