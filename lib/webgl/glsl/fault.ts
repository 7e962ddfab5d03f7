/** Why a shader does not compile. The pass stops at the first. */
export class ShaderFault extends Error {
  /** The line of the log, as browsers write it. */
  readonly log: string;

  constructor(at: { readonly text: string; readonly line: number }, reason: string) {
    super(reason);
    const shown = at.text.slice(0, 64).replace(/[^ -~]/g, '?');
    this.log = `ERROR: 0:${at.line}: '${shown}' : ${reason}\n`;
  }
}
