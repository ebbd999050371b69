import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runProgram, translator } from './run-program';

const FOLDER = 'tests/java/language';
const main = (body: string, more = '') =>
  `import java.util.*;\npublic class Main { public static void main(String[] args) {\n${body}\n} ${more} }`;
const diagnosticsOf = (code: string) =>
  translator.translate(code).diagnostics.map(({ severity, line, message }) => `${severity} ${line}: ${message}`);

test.each(readdirSync(FOLDER).filter((file) => file.endsWith('.java')))(
  '%s prints what it prints under java',
  (file) => {
    const read = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8');
    expect(runProgram(read(file))).toBe(read(file.replace('.java', '.out')));
  },
);

test('the body of main is a program, with its helpers, and without well-known imports', () => {
  const code = `List<Word> words = new ArrayList<>(List.of(new Word(shout("a"))));\nSystem.out.println(words);
    String shout(String text) { return text + MARK; }\nprivate static final String MARK = "!";\nrecord Word(String text) {}`;
  expect(runProgram(code)).toBe('[Word[text=a!]]\n');
  expect(translator.translate(code).files).toMatchObject([
    { typeName: null, missingImports: expect.arrayContaining(['java.util.List']) },
  ]);
});

test('a package or import line after a type begins the next file, and lines count from the top', () => {
  const code = `package a;\nimport b.Helper;\npublic class Main { public static void main(String[] args) { Helper.fail(); } }
    package b;\npublic class Helper {\n  public static void fail() { throw new IllegalStateException("here"); }\n}`;
  expect(translator.translate(code).files.map(({ packageName, typeName }) => `${packageName}.${typeName}`)).toEqual([
    'a.Main',
    'b.Helper',
  ]);
  expect(() => runProgram(code)).toThrow('line 6: java.lang.IllegalStateException: here');
});

test('what is not simulated is a warning, and an error only when it is reached', () => {
  const helper = 'static void save() throws Exception {\njava.sql.DriverManager.getConnection("x").close(); }';
  expect(diagnosticsOf(main('', helper))).toEqual([
    'warning 5: java.sql.DriverManager exists, but Tidemark does not simulate it.',
  ]);
  expect(runProgram(main('System.out.print("ran");', helper))).toBe('ran');
  expect(() => runProgram(main('try { save(); } catch (Throwable t) {} finally { return; }', helper))).toThrow(
    /^line 5: java.sql.DriverManager exists/,
  );
});

test('a real method that is missing is not called unknown, and a mistyped one is', () => {
  expect(diagnosticsOf(main('"a".describeConstable();'))).toEqual([
    expect.stringMatching(/^warning 3: \w+.describeConstable\(\) exists/),
  ]);
  expect(diagnosticsOf(main('"a".lenght();'))).toEqual(['error 3: String has no method lenght.']);
  expect(diagnosticsOf('import java.util.Lisst;\nclass A {}')[0]).toMatch(/^error 1: Cannot import java.util.Lisst/);
});

test('== on equal strings is false if no other constant has that text, and is refused otherwise', () => {
  const compare = (more: string) =>
    runProgram(main(`String a = "" + args.length; ${more}\nSystem.out.print(a == "0" ? "same" : "other");`));
  expect(compare('')).toBe('other');
  expect(compare('if (a.equals("0")) System.out.print("0");')).toBe('0other');
  expect(compare('a = "1"; String unused = "0";')).toBe('other');
  expect(() => compare('a = "0";')).toThrow(/^line 4: .*equals\(\)/);
  expect(() => compare('a = a.intern();')).toThrow(/^line 4: .*equals\(\)/);
});

test('a name of Flink 1.x gets a hint, and decides which Flink runs the job', () => {
  const job = (key: string) =>
    `StreamExecutionEnvironment.getExecutionEnvironment().fromElements(Tuple2.of(1, 2))\n.keyBy(${key});`;
  expect(translator.translate(job('0'))).toMatchObject({
    flink: '1.20',
    diagnostics: [{ severity: 'hint', line: 2, message: expect.stringContaining('keyBy(record') }],
  });
  expect(translator.translate(job('t -> t.f0'))).toMatchObject({ flink: '2.3', diagnostics: [] });
});

test.each([
  ['int x;\nif (args.length > 0) x = 1;\nx++;', 5, 'may have no value'],
  ['int x = 0;\nRunnable r = () -> System.out.print(x);\nx = 1;', 4, 'never be assigned again'],
  ['\nThread.sleep(1);', 4, 'InterruptedException must be caught'],
  ['return;\nint x;', 4, 'never be reached'],
  ['final int x = 1;\nx = 2;', 4, 'is final'],
  ['\nint x = 1L;', 4, 'could lose digits'],
  ['\nlong x = 3000000000;', 4, 'put L after it'],
  ['\nLong x = 1;', 4, 'int cannot be converted to Long'],
  ['\nList<int> x;', 4, 'Write Integer'],
  ['\nString x = "\\d";', 4, 'not an escape'],
  ['\nint x = 1；', 4, 'Type ; instead'],
  ['int x = 1\nint y = 2;', 3, 'A ; is missing'],
  ['\nRunnable r = new Runnable() {};', 4, 'must implement run()'],
])('%j is refused at line %i', (body, line, words) => {
  expect(diagnosticsOf(main(body))[0]).toMatch(new RegExp(`^error ${line}: `));
  expect(diagnosticsOf(main(body))[0]).toContain(words);
});
