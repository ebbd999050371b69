import { describe, expect, test } from 'vitest';
import { mavenProject } from '.';
import { otherHosts } from './hosts';

const file = (code, more = {}) => ({
  start: 0,
  end: code.length,
  packageName: '',
  typeName: 'Job',
  missingImports: [],
  ...more,
});
const projectOf = (code, sketch = {}, translation = {}) =>
  mavenProject(
    { format: 2, language: 'java', code, inputs: {}, ...sketch },
    { mainClass: 'Job', flink: '2.3', files: [file(code)], ...translation },
  );
const settingsOf = ({ files }) => JSON.parse(files['src/main/resources/tidemark/sketch.json']);
const lines = (...values) => ({ records: values.map((value) => ({ value })) });

describe('sources', () => {
  test('a whole file goes in unchanged, under its package', () => {
    const code = '// Top\npackage a.b;\n\nimport x.Y;\n\n@Note({ "}" })\npublic class Job {\n  char c = \'{\';\n}\n';
    const { files } = projectOf(code, {}, { files: [file(code, { packageName: 'a.b' })] });
    expect(files['src/main/java/a/b/Job.java']).toBe(code);
  });

  test('missing imports are added, one class stays public, and lines lead back to the code', () => {
    const code =
      'public class Job {\n\u00a0\u00a0List<String> all = List.of("a\u00a0b");\n}\npublic static class Event {}';
    const [source] = projectOf(code, {}, { files: [file(code, { missingImports: ['java.util.List'] })] }).sources;
    expect(source.text).toBe(
      'import java.util.List;\n\npublic class Job {\n  List<String> all = List.of("a\u00a0b");\n}\nclass Event {}',
    );
    expect(source.lines).toEqual([0, 0, 1, 2, 3, 4]);
  });

  test('the body of main gets a class, and its methods and classes become members', () => {
    const code =
      'int[] ns = {1};\nint twice(int n) { return 2 * n; }\nif (ns[0] > 0) { twice(1); }\nelse if (true) { }\nclass P {}';
    const [{ path, text, lines }] = projectOf(code, {}, { files: [file(code, { typeName: null })] }).sources;
    expect(path).toBe('TidemarkJob.java');
    expect(text.replace(/\s+/g, ' ').trim()).toBe(
      'public class TidemarkJob { public static void main(String[] args) throws Exception { int[] ns = {1}; ' +
        'if (ns[0] > 0) { twice(1); } else if (true) { } } static int twice(int n) { return 2 * n; } static class P {} }',
    );
    expect(lines.filter(Boolean)).toEqual([1, 3, 4, 2, 5]);
  });
});

describe('the pom', () => {
  test('names the Flink and the libraries that the job needs', () => {
    const plain = projectOf('class Job {}').files['pom.xml'];
    expect(plain).toContain('<version>2.3.0</version>');
    expect(plain).not.toMatch(/lombok|kafka|1\.20/);
    const old = projectOf('import lombok.Data; import com.alibaba.fastjson.JSON; class Job {}', {}, { flink: '1.20' });
    expect(old.files['pom.xml']).toMatch(/1\.20\.3[^]*fastjson[^]*<annotationProcessorPaths>/);
  });

  test('holds no argument, and the main class only as text', () => {
    const args = ['</argument>${user.home}', '"; rm'];
    const project = projectOf('class Job {}', { args }, { mainClass: '作业$<A>' });
    expect(project.files['pom.xml']).toContain('<mainClass>作业$&#60;A&#62;</mainClass>');
    expect(project.files['pom.xml']).not.toContain('user.home');
    expect([project.name, settingsOf(project).args]).toEqual(['a', args]);
  });
});

describe('inputs', () => {
  test('go to a file, a socket or InputSource, as the job reads them', () => {
    const code = `class Job { void f() { env.readTextFile("./data/w.txt"); env.socketTextStream("localhost", port);
      new InputSource<>("scans", Scan.class); } }`;
    const project = projectOf(code, { inputs: { 'w.txt': lines('a', { n: 1 }), 7777: lines('b'), scans: lines({}) } });
    expect(project.files['data/w.txt']).toBe('a\n{"n":1}\n');
    expect(settingsOf(project).inputs.map(({ name, port, end }) => [name, port, end])).toEqual([
      ['7777', 7777, 2000],
      ['scans', undefined, 2000],
    ]);
    expect(project.notes).toEqual([]);
  });

  test.each(['/etc/w.txt', '../../w.txt', 'D:\\\\in\\\\w.txt', 'file:///tmp/w.txt', '.mvn/w.txt', 'target/w.txt'])(
    'a file at %s is moved into the project, and the user is told',
    (path) => {
      const project = projectOf(`class Job { Object in = env.readTextFile("${path}"); }`, {
        inputs: { 'w.txt': lines('a') },
      });
      expect(Object.keys(project.files).filter((name) => name.endsWith('w.txt'))).toEqual(['input/w.txt']);
      expect(project.sources[0].text).toContain('readTextFile("input/w.txt")');
      expect(project.notes).toHaveLength(1);
    },
  );

  test('one that cannot be played is named', () => {
    expect(projectOf('class Job {}', { inputs: { orders: lines('a') } }).notes[0]).toContain('"orders" is left out');
  });
});

describe('other hosts', () => {
  test.each([
    ['env.socketTextStream("hadoop102", 7777)', ['hadoop102']],
    ['String host = "node1";', ['node1']],
    ['params.get("hostname", "node1")', ['node1']],
    ['builder.setBootstrapServers("a1:9092,localhost:9092,b2:9092")', ['a1', 'b2']],
    ['props.put("hbase.zookeeper.quorum", "zk1,zk2")', ['zk1', 'zk2']],
    ['connect("jdbc:mysql://root@db.example:3306/test", "192.0.2.7")', ['db.example', '192.0.2.7']],
    ['new Jedis("cache")', ['cache']],
    ['env.socketTextStream("localhost", 7777); f("127.0.0.1:9092", "http://[::1]:8081", "file:///tmp/a.txt")', []],
    ['// "http://example.org"\nf("words.txt", "12:30", "HH:mm:ss", "com.mysql.jdbc.Driver", "bootstrap.servers")', []],
  ])('%s', (code, hosts) => expect(otherHosts(code)).toEqual(hosts));

  test('in arguments', () => {
    expect(otherHosts('', ['--host', 'node1', '--port', '7777', 'node2', '9999', '--name', 'x'])).toEqual([
      'node1',
      'node2',
    ]);
  });
});
