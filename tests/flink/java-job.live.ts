import { expect, test } from 'vitest';
import { tidemarkIn } from '../cli/command';
import { javaJob, SEVERAL_FILES } from '../cli/java-job';

const sketchOf = (code, inputs, more = {}) => ({
  's.json': JSON.stringify({ format: 2, language: 'java', code, inputs, ...more }),
});
const lines = (...values) => ({ records: values.map((value, index) => ({ at: 200 * index, value })) });

test('a failure in a helper file has its file, line and exception', () => {
  const { status, stdout, stderr } = tidemarkIn(SEVERAL_FILES, ['src/app/Job.java', '--flink', '--', '1']);
  expect([status, stdout]).toEqual([1, 'n1\n']);
  expect(stderr).toMatch(/Starting Apache Flink 2\.3[^]*src\/lib\/Checks\.java, line 4: IllegalStateException: high/);
});

test('a 1.x job reads a socket and a file on Flink 1.20', () => {
  const code = javaJob(`env.socketTextStream("localhost", 28931).print("socket");
    env.readTextFile("D:\\\\data\\\\words.txt").print("file");`);
  const { status, stdout, stderr } = tidemarkIn(
    sketchOf(code, { 28931: lines('你好', 'b'), 'words.txt': lines('c') }),
    ['s.json', '--flink'],
  );
  expect([status, stdout.split('\n').sort()]).toEqual([0, ['', 'file> c', 'socket> b', 'socket> 你好']]);
  expect(stderr).toContain('Starting Apache Flink 1.20');
});

test('the body of main reads objects from an open InputSource until its time, as in the engine', () => {
  const code = `public record Scan(String id, long time) {}
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.enableCheckpointing(300);
    env.fromSource(new tidemark.InputSource<>("scans", Scan.class), WatermarkStrategy.noWatermarks(), "scans")
      .map(scan -> scan + " " + new java.sql.Timestamp(scan.time())).print();
    env.execute();`;
  const scans = { ...lines({ id: 'a', time: 1000 }, { id: 'b' }), bounded: false };
  const files = sketchOf(code, { scans }, { zone: 'Asia/Shanghai', until: 4000 });
  const stdout = 'Scan[id=a, time=1000] 1970-01-01 08:00:01.0\nScan[id=b, time=0] 1970-01-01 08:00:00.0\n';
  expect(tidemarkIn(files, ['s.json', '--flink'])).toMatchObject({ status: 0, stdout });
  expect(tidemarkIn(files, ['s.json'])).toMatchObject({ status: 0, stdout });
});

test("javac's error has the line of the code, though imports were added", () => {
  const code = 'public class Job {\n  public static void main(String[] args) {\n    List<String> all = 1;\n  }\n}';
  const { status, stderr } = tidemarkIn({ 'Job.java': code }, ['Job.java', '--flink']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Job.java, line 3: ')]);
});
