import { withValueModel } from '../../data/model';
import { javaValues } from '../../java/library/flink/values/model';
import type { Translation } from '../../java/translation';
import { JAVA_CLOCK_START } from '../../sketch/timing';
import { runWithHost, useLanguage } from '../run-sketch';
import { JavaHost } from './host';

/** Lets `runSketch` run Java. Nothing else in the runner loads Java's code. */
export function useJava(translate: (code: string) => Translation): void {
  // Grading and "crash everywhere" run one job many times over.
  let latest: { code: string; translation: Translation } | null = null;
  const cached = (code: string): Translation =>
    (latest?.code === code ? latest : (latest = { code, translation: translate(code) })).translation;
  useLanguage('java', (given, options) => {
    const sketch = { ...given, clockStart: given.clockStart ?? JAVA_CLOCK_START };
    const host = new JavaHost(sketch, options, cached);
    return withValueModel(javaValues(), () => host.conclude(runWithHost(host, sketch, options)));
  });
}
