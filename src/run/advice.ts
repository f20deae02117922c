import type { Host } from '../base/host.js';
import { duration } from '../base/quantities.js';
import { setsJobs } from '../plan/flags.js';
import type { Plan, Step } from '../plan/model.js';
import { stepEnvironment } from './environment.js';
import type { StepResult } from './model.js';

/** NMake cannot run commands in parallel, and the other build tools do so by themselves. */
const SERIAL_BY_DEFAULT = /(Unix|MinGW|MSYS) Makefiles$|^Visual Studio/;
const MSBUILD_JOBS = /^[-/](m|maxCpuCount)(:|$)/i;
/** Shorter steps are not worth a word. */
const MIN_SECONDS = 1.5;

function choosesJobs(step: Step, host: Host): boolean {
  const env = stepEnvironment(step, host);
  if (setsJobs([...step.args, ...step.nativeArgs])) return true;
  if (step.type === 'test') return env.CTEST_PARALLEL_LEVEL !== undefined;
  const preset = step.preset?.kind === 'build' ? step.preset : undefined;
  const makeFlags = `${env.MAKEFLAGS ?? ''} ${env.GNUMAKEFLAGS ?? ''}`.split(' ');
  const nativeOptions = preset?.nativeToolOptions.map(({ value }) => value) ?? [];
  return (
    preset?.jobs !== undefined ||
    env.CMAKE_BUILD_PARALLEL_LEVEL !== undefined ||
    setsJobs([...makeFlags, ...nativeOptions]) ||
    [...step.nativeArgs, ...nativeOptions].some((arg) => MSBUILD_JOBS.test(arg))
  );
}

/** Whether the tests ran one after another, and no single one took nearly all of the time. */
function couldOverlap({ tests, seconds }: StepResult): boolean {
  const times = tests?.results.map((test) => test.seconds) ?? [];
  const total = times.reduce((sum, time) => sum + time, 0);
  const longest = times.reduce((max, time) => Math.max(max, time), 0);
  return total >= MIN_SECONDS && total <= seconds && longest <= 0.75 * total;
}

/** Suggests `parallel` and `test-parallel`, if a slow step used one processor of several and nobody chose that. */
export function adviceOnJobs(
  { plan, host, generator = '' }: { plan: Plan; host: Host; generator?: string },
  results: readonly StepResult[],
  processors: number,
): string[] {
  if (processors < 2) return [];
  const secondsOf = (type: Step['type'], wasSerial: (result: StepResult) => boolean): number =>
    plan.steps.reduce((sum, step, index) => {
      const result = results[index];
      return step.type === type && result && wasSerial(result) && !choosesJobs(step, host) ? sum + result.seconds : sum;
    }, 0);
  const build = secondsOf('build', () => SERIAL_BY_DEFAULT.test(generator));
  const tests = secondsOf('test', couldOverlap);
  const took = (seconds: number): string => `took ${duration(seconds)} on one of ${processors} processors.`;
  // With /MP, MSBuild may use all processors for the sources of one target.
  const ofBuild = generator.startsWith('Visual Studio')
    ? `The build took ${duration(build)}, one target at a time. Set "parallel" to "auto" to build several at once.`
    : `The build ${took(build)} Set "parallel" to "auto" to use them all.`;
  return [
    build >= MIN_SECONDS && ofBuild,
    tests > 0 && `The tests ${took(tests)} If they can run at the same time, set "test-parallel" to "auto".`,
  ].filter((sentence) => sentence !== false);
}
