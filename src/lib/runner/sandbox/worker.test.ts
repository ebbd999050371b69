import { expect, test } from 'vitest';
import { bundleLayers, frameOf, layersOf } from '../../../../scripts/worker-layers';
import { loadCases } from '../../../../tests/conformance/cases';
import { loadTranslator } from '../../java/node';
import { useJava } from '../java';
import { runSketch } from '../run-sketch';

const { sources } = await bundleLayers();

/** Starts a worker in this thread, and returns the function that puts a request to it. */
function startInBundle(worker) {
  const [before, after] = frameOf(worker);
  const [scope, port] = [{}, {}];
  new Function(
    'self',
    before +
      layersOf(worker)
        .map((name) => sources[name])
        .join('') +
      after,
  )(scope);
  let answer;
  port.postMessage = (reply) => reply.type !== 'call' && answer(reply.value ?? reply);
  scope.onmessage({ ports: [port] });
  return (sketch, translations) =>
    new Promise((resolve) => {
      answer = resolve;
      port.onmessage({ data: { task: { kind: 'run', trace: false, watchFrom: 0 }, sketch, translations } });
    });
}

const job = (code) => ({ format: 1, inputs: {}, code: `import * as flink from 'flink';\n${code}` });
const ENV = 'const env = flink.StreamExecutionEnvironment.getExecutionEnvironment();';

test('the trimmed and minified worker gives the same results as the source', async () => {
  const runInBundle = startInBundle('typescript');
  const sketches = [
    ...loadCases().map(({ sketch }) => sketch),
    job('const a: = 1;'),
    job('new flink.ValueStateDescriptor(1);'),
    job(
      `new flink.ValueStateDescriptor('n').enableTimeToLive(flink.StateTtlConfig.newBuilder(flink.Duration.ofSeconds(1)));`,
    ),
    job(`${ENV} enum E { A = 1_000 } class C<T> { #p = 1; constructor(readonly v?: T) {} get p() { return this.#p; } }
      try { JSON.parse('{'); } catch {}
      env.fromData(<number>E.A, new C<{ n: number }>().v?.n ?? (new C().p satisfies number)).print(); env.execute();`),
  ];
  for (const sketch of sketches) expect(await runInBundle(sketch)).toEqual(runSketch(sketch, { trace: false }));
});

test("Java's worker gives the same results as the source", async () => {
  const runInBundle = startInBundle('java');
  const { translate } = await loadTranslator();
  useJava(translate);
  for (const { sketch } of loadCases(['java'])) {
    const codes = [sketch.code, ...(sketch.actions ?? []).flatMap(({ code }) => code ?? [])];
    const translations = new Map(codes.map((code) => [code, translate(code)]));
    expect(await runInBundle(sketch, translations)).toEqual(runSketch(sketch, { trace: false }));
  }
});
