export const IMPORTS = 'import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;';

/** A job whose `body` begins on line 5. */
export const javaJob = (body: string, heading = ''): string => `${heading} ${IMPORTS}
public class Job {
  public static void main(String[] args) throws Exception {
    var env = StreamExecutionEnvironment.getExecutionEnvironment();
    ${body}
    env.execute();
  }
}
`;

/** A job in three packages' files. Its helper's helper throws on line 4, for a number above the argument. */
export const SEVERAL_FILES = {
  'src/app/Job.java': javaJob(
    'int most = Integer.parseInt(args[0]); env.fromData(1, 2).map(n -> Names.of(n, most)).print();',
    'package app; import lib.Names;',
  ),
  'src/lib/Names.java':
    'package lib;\npublic class Names {\n  public static String of(int n, int most) { return "n" + Limit.check(n, most); }\n}\n',
  'src/lib/Checks.java':
    'package lib;\nclass Limit {\n  static int check(int n, int most) {\n    if (n > most) throw new IllegalStateException("high");\n    return n;\n  }\n}\n',
  'src/lib/Unused.java': 'package lib;\nclass Unused { not Java }\n',
};
