export interface Reason {
  readonly mutants: RegExp;
  readonly isObservable: boolean;
  readonly why: string;
}
export const REASONS: readonly Reason[] = [];
