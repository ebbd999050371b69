import type { RestartSpec } from '../../api/graph';
import { FlinkError } from '../../data/errors';
import { exception, inJavaTerms, Throwable } from '../../java/core';
import type { Program } from '../../java/program';
import { flinkText } from '../../messages/en/java/flink';
import type { Failure } from '../../trace';

const LONGEST_MESSAGE = 2000;
const AROUND_EVERY_FAILURE = /^(JobExecution|Job|Execution)Exception$/;

/** The exception and its causes, outermost first. */
export function causesOf(thrown: Throwable): Throwable[] {
  const chain = new Set([thrown]);
  for (const link of chain) if (link.reason) chain.add(link.reason);
  return [...chain];
}

const brief = ({ name, detail }: Throwable): string => (detail ? `${name}: ${detail}` : name);
const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);

/** Names the root cause, at its line. Whatever is no Java exception is Tidemark's own limit, and so is final. */
export function describeThrown(
  given: unknown,
  program: Program | null,
): { failure: Failure; line: number; final: boolean } {
  const thrown = inJavaTerms(given) as Error;
  const ownLine = (given as { jobLine?: number } | null)?.jobLine;
  if (!(thrown instanceof Throwable)) {
    const message = String(thrown?.message).slice(0, LONGEST_MESSAGE);
    return {
      failure: { injected: false, name: String(thrown?.name), message },
      line: ownLine ?? program?.lineInStack(thrown?.stack) ?? 0,
      final: true,
    };
  }
  const chain = causesOf(thrown).reverse();
  const [root] = chain;
  const wrapper = chain.findLast((link) => link.name !== root.name && !AROUND_EVERY_FAILURE.test(link.name));
  const isBare = root.name === 'NullPointerException' && !root.detail;
  const advice = chain.findLast((link) => link.advice)?.advice ?? (isBare && flinkText.somethingIsNull);
  // The engine's exceptions may have a name that the signatures lack.
  const name = given instanceof FlinkError ? given.name : root.name;
  const opening = (name + brief(root).slice(root.name.length)).slice(0, LONGEST_MESSAGE);
  const more = [advice, wrapper && wrapper !== root && flinkText.inside(wrapper.name)].filter(Boolean);
  const message = more.length > 0 ? [sentence(opening), ...more].join(' ') : opening;
  const line = ownLine ?? chain.map(({ stack }) => program?.lineInStack(stack)).find(Boolean) ?? 0;
  return { failure: { injected: false, name, message }, line, final: false };
}

function strategyText(restart: RestartSpec): string {
  if (restart.kind === 'fixed-delay')
    return `FixedDelayRestartBackoffTimeStrategy(maxNumberRestartAttempts=${restart.attempts}, backoffTimeMS=${restart.delay})`;
  return `${{ none: 'No', 'failure-rate': 'FailureRate', 'exponential-delay': 'ExponentialDelay' }[restart.kind]}RestartBackoffTimeStrategy`;
}

/** What `execute()` throws for a job that failed. */
export function executionFailure(cause: Throwable, restart: RestartSpec): Throwable {
  const suppressed = exception(
    'org.apache.flink.runtime.JobException',
    `Recovery is suppressed by ${strategyText(restart)}`,
    cause,
  );
  return exception('org.apache.flink.runtime.client.JobExecutionException', 'Job execution failed.', suppressed);
}
