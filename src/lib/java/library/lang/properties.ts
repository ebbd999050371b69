import { environment, exception, perRun } from '../../core';
import { illegalArgument } from './checks';

/** What a job learns of its machine: Java 17 on Linux, with English as its language. */
export const systemProperties = perRun(
  () =>
    new Map<string, string>(
      Object.entries({
        'java.version': '17',
        'java.specification.version': '17',
        'java.io.tmpdir': '/tmp',
        'os.name': 'Linux',
        'file.encoding': 'UTF-8',
        'file.separator': '/',
        'path.separator': ':',
        'line.separator': '\n',
        'user.name': 'flink',
        'user.home': '/home/flink',
        'user.dir': '/home/flink',
        'user.language': 'en',
        'user.country': 'US',
        'user.timezone': environment().zone,
      }),
    ),
);

export function systemProperty(key: string | null): string | null {
  if (key === null) throw exception('NullPointerException', "key can't be null");
  if (key === '') throw illegalArgument("key can't be empty");
  return systemProperties().get(key) ?? null;
}
