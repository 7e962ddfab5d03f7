/** Lets a fixed number of jobs run at once, and keeps the others in order of arrival. */
export class Admission {
  #running = 0;
  readonly #waiting = new Set<() => void>();

  constructor(private readonly places: number) {}

  get running(): number {
    return this.#running;
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  /** Resolves once the caller holds a place, which it must give back with `leave`. */
  enter(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        signal?.removeEventListener('abort', withdraw);
        this.#waiting.delete(admit);
        this.#running++;
        resolve();
      };
      const withdraw = (): void => {
        this.#waiting.delete(admit);
        reject(signal?.reason);
      };
      if (this.#running < this.places) return admit();
      this.#waiting.add(admit);
      signal?.addEventListener('abort', withdraw, { once: true });
    });
  }

  leave(): void {
    this.#running--;
    const [admitNext] = this.#waiting;
    admitNext?.();
  }
}
