import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runProgram } from './run-program';

// Each X.txt is what `java X.java` printed on JDK 17, with Guava 32 on the class path.
const FOLDER = 'tests/java/util';
const read = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.java')))(
  '%s prints what it prints on Java',
  (name) => expect(runProgram(read(name))).toBe(read(name.replace(/java$/, 'txt'))),
  30_000,
);

const inMain = (body) => `import java.util.*; import java.util.concurrent.*;
class Job { public static void main(String[] args) throws Exception { ${body} } }`;

test.each([
  ['List.of(1).parallelStream().count();', 'parallelStream'],
  ['var q = new ArrayDeque<>(List.of(1, 2)); for (int n : q) q.addFirst(n);', 'Changing a queue in a loop'],
  [
    'var m = new ConcurrentHashMap<>(Map.of(1, 1, 2, 2)); for (int n : m.keySet()) m.put(n + 5, n);',
    'Adding to a Concurrent',
  ],
])('what cannot be exact is refused: %s', (body, name) => {
  expect(() => runProgram(inMain(body))).toThrow(new RegExp(`${name}.* does not simulate`));
});
