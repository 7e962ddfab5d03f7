// How a page reads the suite's files. Nothing here reaches a network.
import { readFileSync } from 'node:fs';
import type { DOMWindow } from 'jsdom';

export function bytesAt(address: string): Buffer {
  return address.startsWith('data:')
    ? Buffer.from(address.slice(address.indexOf(',') + 1), 'base64')
    : readFileSync(new URL(address));
}

/** jsdom's own starts a thread for synchronous requests, and most pages make several. */
export function installRequests(window: DOMWindow): void {
  class FileRequest {
    readyState = 0;
    status = 0;
    responseType = '';
    responseText = '';
    response: unknown;
    onreadystatechange?: () => void;
    onload?: () => void;
    private address = '';
    private isAsync = true;

    open(_method: string, address: string, isAsync = true): void {
      this.address = new URL(address, window.location.href).href;
      this.isAsync = isAsync;
    }

    overrideMimeType(): void {}

    send(): void {
      if (this.isAsync) window.setTimeout(() => this.answer());
      else this.answer();
    }

    private answer(): void {
      const bytes = bytesAt(this.address);
      this.responseText = bytes.toString();
      this.response =
        this.responseType === 'blob' ? new Blob([new Uint8Array(bytes)]) : this.responseText;
      this.readyState = 4;
      this.status = 200;
      this.onreadystatechange?.();
      this.onload?.();
    }
  }
  Object.assign(window, { XMLHttpRequest: FileRequest });
}
