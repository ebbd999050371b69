import { define, type Implementation } from '../../../core';

/** Flink carries its own copy of Jackson, under a longer name. Both share one implementation here. */
export function defineJackson(packageEnd: string, classes: Record<string, Implementation>): void {
  for (const prefix of ['', 'org.apache.flink.shaded.jackson2.'])
    define(`${prefix}com.fasterxml.jackson.${packageEnd}`, classes);
}
