/** The tests of gl-conformance that are expected to fail, by cause. */
export const EXPECTED_FAILURES: readonly { cause: string; tests: readonly string[] }[] = [];
