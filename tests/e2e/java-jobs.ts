import type { Sketch } from '../../src/lib/sketch/types';

/** As Flink 1.x spelled it. */
export const WORD_COUNT = `package demo;

import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.utils.ParameterTool;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

public class WordCount {
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        env.setParallelism(1);
        env.socketTextStream("localhost", ParameterTool.fromArgs(args).getInt("port", 7777))
            .flatMap((String line, Collector<Tuple2<String, Integer>> out) -> {
                for (String word : line.split(" ")) out.collect(Tuple2.of(word, 1));
            })
            .returns(Types.TUPLE(Types.STRING, Types.INT))
            .keyBy(0)
            .sum(1)
            .print();
        env.execute();
    }
}
`;

/** A job whose line 7 is `statements`. */
export function javaJob(statements: string, members = ''): Sketch {
  const code = `import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class Job {
  public static void main(String[] args) throws Exception {
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
    env.setParallelism(1);
    ${statements}
    env.execute();
  }
  ${members}
}
`;
  return { format: 2, language: 'java', code, inputs: {} };
}
