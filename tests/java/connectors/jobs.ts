import { loadTranslator } from '../../../src/lib/java/node';
import { useJava } from '../../../src/lib/runner/java';
import { runSketch } from '../../../src/lib/runner/run-sketch';

const translator = await loadTranslator();
useJava((code) => translator.translate(code));

export const job = (statements, members = '') => `public class Job {
  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    ${statements}
    env.execute();
  }
  ${members}
}`;

export const source = (type, body) => `env.addSource(new SourceFunction<${type}>() {
  public void run(SourceContext<${type}> ctx) throws Exception { ${body} }
  public void cancel() {}
})`;

/** One record a second. */
export const input = (...values) => ({ records: values.map((value) => ({ value })) });

export function run(code, more = {}, options = { trace: false }) {
  const result = runSketch({ format: 2, language: 'java', code, inputs: {}, ...more }, options);
  if (result.problem?.kind === 'syntax') throw new Error(`Line ${result.problem.line}: ${result.problem.message}`);
  const rows = Object.fromEntries(result.outside.map(({ name, rows }) => [name, rows]));
  return { ...result, lines: result.printed.map(({ text }) => text), rows };
}
