import { expect, it } from 'vitest';
import { loadCases } from '../../../tests/conformance/cases';
import { recogniseLanguage } from './recognise';

it.each([
  ['java', 'package demo;\nclass A {}'],
  ['java', '\uFEFFimport\u00a0java.util.*;\r\nclass A {}'],
  ['java', 'StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();'],
  ['java', 'var env = make();\nenv.fromData(1, 2).map(n -> n + 1).print();'],
  ['java', 'public class A {\n/*\nval a = 1\nobject B\n*/ String sql = """\nselect a\nfrom b group by a"""; }'],
  ['typescript', "import { Duration } from 'flink';\n// public static void main(String[] args)"],
  ['scala', 'import org.apache.flink.streaming.api.scala._\nobject A {\n  def main(args: Array[String]): Unit = {}\n}'],
  ['scala', 'val counts = text.flatMap(_.split(" ")).map(word => (word, 1))'],
  ['python', "from pyflink.common import Types\n# it's a job\nds.map(lambda x: x + 1)"],
  ['sql', "-- orders\nCREATE TABLE t (a INT) WITH ('connector' = 'datagen');"],
  ['sql', 'select a, count(*) from t group by a'],
  [null, 'env.fromData(1).print();'],
  [null, ''],
])('finds %s in %j', (language, code) => expect(recogniseLanguage(code)).toBe(language));

it('knows the language of every recorded job', () => {
  for (const { sketch } of loadCases()) expect(recogniseLanguage(sketch.code)).toBe(sketch.language ?? 'typescript');
});
