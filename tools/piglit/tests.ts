// The tests that must pass: those of tests.txt, and these, which need some care.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Excuse } from './verdict';

export interface Test {
  name: string;
  excuse?: Excuse;
  /** Takes minutes or gigabytes, so it runs only with `--slow`. */
  slow?: boolean;
  /** Without `--slow`, it runs the sample of its cases that piglit's `quick` profile runs. */
  sampled?: boolean;
}

const LONG: Test[] = [
  // It expects one equation for colours and another for alpha even where, as in 1.5, it can set
  // only one.
  {
    name: 'spec@!opengl 1.0@gl-1.0-blend-func',
    sampled: true,
    excuse: {
      complaint: /Probe at .*\n(?:.*\n){4} +Blend ops: (\w+), (?!\1\n).*\n +Blend color.*/,
      progress: /^Ran \d+ tests/,
    },
  },
  { name: 'spec@ext_texture_env_combine@texture-env-combine', sampled: true },
  { name: 'spec@!opengl 1.1@streaming-texture-leak', slow: true },
  { name: 'spec@!opengl 1.2@tex3d-maxsize', slow: true },
];

const PARTLY_WRONG: Test[] = [
  // It wants no error when a scalar command names a vector, as in glMaterialf(FRONT, AMBIENT, 0).
  // The specification allows the scalar forms for single values only, as in 2.14.2.
  {
    name: 'spec@!opengl 1.0@gl-1.0-beginend-coverage',
    excuse: {
      subtests: [
        ...['glMaterialf', 'glMateriali', 'glLightModelf', 'glLightModeli'],
        ...['glTexGend', 'glTexGenf', 'glTexGeni', 'glTexParameterf', 'glTexParameteri'],
      ],
    },
  },
  // It wants the exact pixels of the diamond-exit rule. In a framebuffer object, Mesa draws a
  // downward line one pixel lower, which 3.4.1 allows.
  { name: 'spec@!opengl 1.1@linestipple', excuse: { subtests: ['Line loop'] } },
  // It wants INVALID_OPERATION for RG with 12 packed types, in 2 byte orders. 1.5 has no RG.
  ...['', ' samples=2', ' samples=4'].map((samples) => ({
    name: `spec@!opengl 1.1@draw-pixels${samples}`,
    excuse: {
      complaint: /Unexpected GL error: GL_INVALID_ENUM.*\n.*\nExpected.*GL_INVALID_OPERATION.*/,
      times: 24,
    },
  })),
  // In 1D and 2D, it tries 3 pairs of formats with STENCIL_INDEX, which is INVALID_ENUM in 1.5.
  {
    name: 'spec@!opengl 1.2@teximage-errors',
    excuse: {
      complaint:
        /Unexpected GL error: GL_INVALID_ENUM.*\n.*teximage-errors\.c:2(?:18|22)\)\nExpected GL.*/,
      times: 6,
    },
  },
];

const PLAIN: Test[] = readFileSync(join(__dirname, 'tests.txt'), 'utf8')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#'))
  .map((name) => ({ name }));

/** The long ones come first, so that no core is left to run one alone at the end. */
export const TESTS: readonly Test[] = [...LONG, ...PARTLY_WRONG, ...PLAIN];
