import type { Context } from '../..';

type Method = (...values: unknown[]) => unknown;

/** Stands in for a call. `proceed` makes it as the program asked. */
export type Handler = (proceed: () => unknown, values: unknown[], name: string) => unknown;

function methodNames(gl: Context): string[] {
  const names = new Set<string>();
  for (let owner = gl; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  }
  return [...names];
}

/**
 * Replaces members of a context for a while. It changes the object itself, since a program may reach
 * that through a variable of its own, or through `osmesa/c`.
 */
export class Interception {
  private readonly replaced: [string, PropertyDescriptor | undefined][] = [];
  private readonly names: string[];
  private isHandling = false;

  constructor(private readonly gl: Context) {
    this.names = methodNames(gl);
  }

  replace(name: string, value: unknown): void {
    this.replaced.push([name, Object.getOwnPropertyDescriptor(this.gl, name)]);
    Object.defineProperty(this.gl, name, { value, configurable: true, writable: true });
  }

  /** The calls that a handler makes reach the context as they are. */
  handle(pattern: RegExp, handler: Handler): void {
    for (const name of this.names.filter((candidate) => pattern.test(candidate))) {
      const method = Reflect.get(this.gl, name) as Method;
      this.replace(name, (...values: unknown[]) => {
        const proceed = (): unknown => method.apply(this.gl, values);
        if (this.isHandling) return proceed();
        this.isHandling = true;
        try {
          return handler(proceed, values, name);
        } finally {
          this.isHandling = false;
        }
      });
    }
  }

  end(): void {
    for (const [name, descriptor] of this.replaced.splice(0).reverse()) {
      if (descriptor) Object.defineProperty(this.gl, name, descriptor);
      else Reflect.deleteProperty(this.gl, name);
    }
  }
}
