import * as core from '.';
import type { JavaClass } from './classes';

/** What a translated job is given. */
export function createSupport(classes: Map<string, JavaClass>, methodLines: Map<unknown, number>): object {
  return { ...core, classes, methodLines };
}
