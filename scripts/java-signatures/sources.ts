import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Header } from '../../src/lib/java/core/generic-types';

export type Field = [name: string, modifiers: number, type: string, constant?: string];
export type Method = [
  name: string,
  modifiers: number,
  returns: string,
  parameters: string[],
  thrown: string[],
  typeParameters: string[],
  erased: string[],
];
export type Member = Field | Method;
export type Classes = Map<string, { header: Header; members: Member[] }>;

export const isMethod = (member: Member): member is Method => member.length > 4;

const CACHE = 'node_modules/.cache/tidemark/signatures';
const flink = (version: string, ...names: string[]): string[] =>
  names.map((name) => `org.apache.flink:flink-${name}:${version}`);
const MODULES = [
  'streaming-java',
  'clients',
  'statebackend-rocksdb',
  'connector-base',
  'connector-files',
  'connector-datagen',
  'json',
  'csv',
];
const OF_FLINK = String.raw`org\.apache\.(flink\.(?!shaded\.(?!jackson2\.)|runtime\.(?!state\.|client\.|metrics\.|[A-Z]))|kafka\.(clients\.(consumer|producer)|common)).*`;

/** The classes to read, and the jars that have them. */
const SOURCES = {
  jdk: { pattern: String.raw`java\.(lang|util|time|text|math|io|nio|sql|net|security)\..*`, artifacts: [] },
  'flink-2.3': {
    pattern: OF_FLINK,
    artifacts: [...flink('2.3.0', ...MODULES), ...flink('5.0.0-2.2', 'connector-kafka')],
  },
  'flink-1.20': {
    pattern: OF_FLINK,
    artifacts: [...flink('1.20.3', 'java', ...MODULES), ...flink('3.4.0-1.20', 'connector-kafka')],
  },
  'flink-1.10': {
    pattern: OF_FLINK,
    artifacts: flink(
      '1.10.1',
      ...['streaming-java', 'clients', 'statebackend-rocksdb', 'connector-kafka', 'connector-kafka-0.11'].map(
        (name) => `${name}_2.11`,
      ),
    ),
  },
  libraries: {
    pattern: String.raw`(com\.(fasterxml|alibaba|google\.(gson|common\.(collect|base)))|org\.(slf4j|apache\.(commons|log4j|logging)))\..*`,
    artifacts: [
      'com.fasterxml.jackson.core:jackson-databind:2.15.3',
      'com.fasterxml.jackson.datatype:jackson-datatype-jsr310:2.15.3',
      'com.google.code.gson:gson:2.10.1',
      'com.google.guava:guava:32.1.3-jre',
      'com.alibaba:fastjson:1.2.83',
      'com.alibaba.fastjson2:fastjson2:2.0.66',
      'org.apache.commons:commons-lang3:3.12.0',
      'commons-lang:commons-lang:2.6',
      'commons-collections:commons-collections:3.2.2',
      'org.slf4j:slf4j-api:1.7.36',
      'log4j:log4j:1.2.17',
      'org.apache.logging.log4j:log4j-api:2.24.3',
    ],
  },
};

/** The folder of a source's jars, which Maven fills the first time. */
export function jarsOf(source: keyof typeof SOURCES): string {
  const folder = join(CACHE, source);
  const jars = join(folder, 'target/dependency');
  if (existsSync(jars)) return jars;
  mkdirSync(folder, { recursive: true });
  const dependencies = SOURCES[source].artifacts.map((artifact) => {
    const [group, name, version] = artifact.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
  });
  const head =
    '<modelVersion>4.0.0</modelVersion><groupId>tidemark</groupId><artifactId>signatures</artifactId><version>1</version>';
  writeFileSync(
    join(folder, 'pom.xml'),
    `<project>${head}<dependencies>${dependencies.join('')}</dependencies></project>`,
  );
  execFileSync('mvn', ['-q', '-B', 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies'], {
    cwd: folder,
    stdio: 'inherit',
  });
  return jars;
}

/** What reflection says of a source's classes. It needs Java 17 and Maven the first time; delete the cache to read again. */
export function readClasses(source: keyof typeof SOURCES): Classes {
  const { pattern, artifacts } = SOURCES[source];
  const folder = join(CACHE, source);
  const file = join(folder, 'classes.jsonl');
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true });
    execFileSync('javac', ['-Xlint', '-Werror', '-d', folder, 'scripts/java-signatures/Signatures.java'], {
      stdio: 'inherit',
    });
    const jars = artifacts.length > 0 ? [jarsOf(source)] : [];
    writeFileSync(
      file,
      execFileSync('java', ['-cp', folder, 'Signatures', pattern, ...jars], { maxBuffer: 2 ** 28, stdio: 'pipe' }),
    );
  }
  // Reading a constant starts its class, and some of those print.
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('["'));
  return new Map(lines.map((line) => JSON.parse(line)).map(([name, header, members]) => [name, { header, members }]));
}
