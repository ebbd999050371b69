import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerFile, writtenPrograms } from './random/written';
import { runProgram } from './run-program';

const main = (body: string) =>
  `public class Main { public static void main(String[] args) throws Exception {\n${body}\n} }`;

test.each([...writtenPrograms()])('%s prints what it prints under java', (name, source) => {
  expect(runProgram(source)).toBe(readFileSync(answerFile(name), 'utf8'));
});

test.each([
  ['new Thread(() -> {}).start();', 'Thread.start()'],
  ['new java.io.File("a").exists();', 'exists'],
  ['new java.io.FileReader("a");', 'FileReader'],
  ['new java.io.PrintWriter("a");', 'PrintWriter'],
  ['new java.net.URL("file:/a");', 'URL'],
  ['Main.class.getResourceAsStream("/job.properties");', 'no input named job.properties'],
  ['String.format("%a", 1.0);', '%a'],
  ['"a".getBytes("Big5");', 'Big5'],
  ['"b".matches("(a)?b\\\\1");', '(a)?b\\1'],
  ['"ab".replaceAll("(?:(a)|b)+", "$1");', '(?:(a)|b)+'],
  ['new java.util.Random(1).nextGaussian(0, 1);', 'nextGaussian'],
])('%s is refused by name, and no catch hides that', (statement, name) => {
  const run = () => runProgram(main(`try { ${statement} } catch (Throwable t) {}`));
  expect(run).toThrow(/^line 2: .*not simulate/);
  expect(run).toThrow(name);
});

test('System.exit ends the program, past any catch', () => {
  expect(() => runProgram(main('try { System.exit(3); } catch (Throwable t) {}'))).toThrow('System.exit(3)');
});

test('generators without a seed differ from each other, and not from run to run', () => {
  const program =
    main(`System.out.println(new java.util.Random().nextLong()); System.out.println(new java.util.Random().nextLong());
    System.out.println(java.util.concurrent.ThreadLocalRandom.current().nextInt(5, 6)); System.out.println(java.util.UUID.randomUUID());`);
  const printed = runProgram(program);
  const [first, second, five, uuid] = printed.split('\n');
  expect(first).not.toBe(second);
  expect(five).toBe('5');
  expect(uuid).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(runProgram(program)).toBe(printed);
});
