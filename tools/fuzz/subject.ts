import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import type { Answer } from './child';
import type { Program } from './program';

export const ROOT = join(__dirname, '../..');
export const OUT = join(ROOT, 'out/fuzz');
const CHILD = join(OUT, 'child.js');
const OUTPUT_CAP = 64 * 1024;
/** Processor time cannot be read everywhere, so wall time counts too, at this fraction. */
const WALL_WEIGHT = 0.05;

export interface Outcome extends Answer {
  /** What the child wrote to stderr. */
  output: string;
}

/** Builds what a child needs, and returns its environment. */
export function prepare(sanitize: boolean): NodeJS.ProcessEnv {
  const entryPoints = [join(__dirname, 'child.ts')];
  buildSync({ entryPoints, outfile: CHILD, bundle: true, platform: 'node', external: ['osmesa'] });
  // glibc fills fresh memory with the complement of this byte.
  if (!sanitize) return { ...process.env, MALLOC_PERTURB_: String(0xff - 0xbe) };
  execFileSync('npm', ['run', '--silent', 'build:sanitize'], { cwd: ROOT, stdio: 'inherit' });
  const library = (name: string): string =>
    execFileSync(process.env.CXX ?? 'c++', [`-print-file-name=${name}`], {
      encoding: 'utf8',
    }).trim();
  return {
    ...process.env,
    OSMESA_ADDON: join(ROOT, 'build-sanitize/Release/osmesa.node'),
    LD_PRELOAD: `${library('libasan.so')} ${library('libstdc++.so')}`,
    ASAN_OPTIONS:
      'detect_leaks=0:allocator_may_return_null=1:max_malloc_fill_size=1048576:handle_abort=1:hard_rss_limit_mb=6000',
    UBSAN_OPTIONS: 'halt_on_error=1:print_stacktrace=1',
  };
}

/** Processor time, which unlike wall time does not depend on what else the machine is doing. */
function processorSeconds(pid: number | undefined): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return (Number(fields[11]) + Number(fields[12])) / 100;
  } catch {
    return 0;
  }
}

/** Gives a test of whether a process has used no processor time for so long, as in a deadlock. */
function idleness(pid: number | undefined, seconds: number): () => boolean {
  let [used, since] = [0, performance.now()];
  return () => {
    const now = processorSeconds(pid);
    if (now !== used || now === 0) [used, since] = [now, performance.now()];
    return performance.now() - since > 1000 * seconds;
  };
}

/** The line of a sanitizer's report that tells one fault from another. */
function headline(output: string): string | undefined {
  const line = /^SUMMARY: .*|^\S+ runtime error: \D*/m.exec(output)?.[0];
  return line?.replace(/ \(<unknown module>\)| \(BuildId.*/, '');
}

/** A child process that runs programs until one of them ends it. */
export class Subject {
  private readonly child;
  private readonly answers;
  private readonly closed: Promise<string>;
  private output = '';
  private verdict?: string;
  private started = false;

  constructor(env: NodeJS.ProcessEnv) {
    this.child = spawn(process.execPath, ['--expose-gc', CHILD], { env });
    this.answers = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.closed = new Promise((resolve) => {
      this.child.on('close', (status, signal) => resolve(`exit by ${signal ?? status}`));
    });
    // A child that has died is reported when its answer is missing.
    this.child.stdin.on('error', () => undefined);
    this.child.stderr.on('data', (chunk) => {
      if (this.output.length <= OUTPUT_CAP) this.output += chunk;
      if (this.output.length > OUTPUT_CAP) this.stop('endless output');
    });
  }

  stop(verdict?: string): void {
    this.verdict ??= verdict;
    this.child.kill('SIGKILL');
  }

  async run(program: Program, limitSeconds: number): Promise<Outcome> {
    if (!this.started && (await this.answers.next()).done) {
      throw new Error(`The child did not start (${await this.closed}):\n${this.output}`);
    }
    this.started = true;
    this.output = '';
    const spent = (): number =>
      processorSeconds(this.child.pid) + (WALL_WEIGHT * performance.now()) / 1000;
    const deadline = spent() + limitSeconds;
    const isIdle = idleness(this.child.pid, limitSeconds);
    const watch = setInterval(() => (spent() > deadline || isIdle()) && this.stop('hang'), 200);
    this.child.stdin.write(`${JSON.stringify(program)}\n`);
    const line = await this.answers.next();
    clearInterval(watch);
    if (!line.done) return { ...JSON.parse(line.value), output: this.output };
    const exit = await this.closed;
    const fault = this.verdict ?? headline(this.output) ?? exit;
    return { accepted: [], fault, output: this.output };
  }
}

/** Runs programs in one child after another: a fresh one after each fault and each batch. */
export class Runner {
  private static readonly BATCH = 40;
  private subject?: Subject;
  private runs = 0;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly limitSeconds: number,
  ) {}

  async run(program: Program, shareOfLimit = 1): Promise<Outcome> {
    this.subject ??= new Subject(this.env);
    const outcome = await this.subject.run(program, this.limitSeconds * shareOfLimit);
    if (outcome.fault || ++this.runs % Runner.BATCH === 0) this.close();
    return outcome;
  }

  close(): void {
    this.subject?.stop();
    this.subject = undefined;
  }
}
