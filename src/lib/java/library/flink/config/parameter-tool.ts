import { flinkText } from '../../../../messages/en/java/flink';
import { define, environment, exception, NotSimulated, toText } from '../../../core';
import { ByteArrayInputStream, encode, InputStream, type File } from '../../io';
import { System } from '../../lang';
import { parseDouble, parseFloat } from '../../lang/floats';
import { parseInt, parseLong } from '../../lang/integers';
import { Properties, HashMap } from '../../util';
import { entriesOf, listOf, mapOf, type JavaMap } from '../collections';
import { checkArgument, checkNotNull } from '../objections';
import { Configuration, GlobalJobParameters } from './configuration';

const NO_VALUE = '__NO_VALUE_KEY';
const NUMBER = /^-(0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?[dfl]?)$/i;

function parseArguments(args: string[]): [string, string][] {
  const entries: [string, string][] = [];
  const shown = `[${args.join(', ')}]`;
  for (let i = 0; i < args.length;) {
    const given = args[i++];
    checkArgument(
      given.startsWith('-'),
      `Error parsing arguments '${shown}' on '${given}'. Please prefix keys with -- or -.`,
    );
    const key = given.replace(/^--?/, '');
    checkArgument(key !== '', `The input ${shown} contains an empty argument`);
    const hasValue = i < args.length && (!args[i].startsWith('-') || NUMBER.test(args[i]));
    entries.push([key, hasValue ? args[i++] : NO_VALUE]);
  }
  return entries;
}

function openInput(path: string): InputStream {
  const name = path.replace(/^.*[/\\]/, '');
  const text = environment().fileText?.(name) ?? null;
  if (text === null) throw new NotSimulated(flinkText.noPropertiesFile(name));
  return new ByteArrayInputStream(encode(text));
}

abstract class AbstractParameterTool extends GlobalJobParameters {
  /** The last value of each key. */
  protected readonly data: Map<string, string>;

  constructor(protected readonly entries: [string, string][]) {
    super();
    this.data = new Map(entries);
  }

  get(key: string, fallback?: string | null): string | null {
    return this.data.get(key) ?? fallback ?? null;
  }

  has(key: string): boolean {
    return this.data.has(key);
  }

  getRequired(key: string): string {
    const value = this.get(key);
    if (value !== null) return value;
    throw Object.assign(exception('RuntimeException', `No data for required key '${key}'`), {
      advice: flinkText.missingArgument(key),
    });
  }

  getInt(key: string, fallback?: number): number {
    return this.parsed(key, fallback, parseInt);
  }

  getLong(key: string, fallback?: bigint): bigint {
    return this.parsed(key, fallback, parseLong);
  }

  getDouble(key: string, fallback?: number): number {
    return this.parsed(key, fallback, parseDouble);
  }

  getFloat(key: string, fallback?: number): number {
    return this.parsed(key, fallback, parseFloat);
  }

  getBoolean(key: string, fallback?: boolean): boolean {
    return this.parsed(key, fallback, (text) => /^true$/i.test(text));
  }

  getNumberOfParameters(): number {
    return this.data.size;
  }

  override toMap(): HashMap<string, string> {
    return new HashMap(mapOf(this.data, this.data.size));
  }

  private parsed<T>(key: string, fallback: T | undefined, parse: (text: string) => T): T {
    return fallback !== undefined && this.get(key) === null ? fallback : parse(this.getRequired(key));
  }
}

class ParameterTool extends AbstractParameterTool {
  static fromArgs(args: string[]): ParameterTool {
    return new ParameterTool(parseArguments(args));
  }

  static fromMap(map: JavaMap<string, string>): ParameterTool {
    return new ParameterTool([...entriesOf(checkNotNull(map, 'Unable to initialize from empty map'))]);
  }

  static fromSystemProperties(): ParameterTool {
    return ParameterTool.fromMap(System.getProperties() as JavaMap<string, string>);
  }

  /** A path stands for the input that is named as the file is. */
  static fromPropertiesFile(file: InputStream | File | string): ParameterTool {
    const properties = new Properties() as Properties & { load(stream: InputStream): void };
    properties.load(file instanceof InputStream ? file : openInput(toText(checkNotNull(file))));
    return ParameterTool.fromMap(properties as JavaMap<string, string>);
  }

  mergeWith(other: ParameterTool): ParameterTool {
    return new ParameterTool([...this.data, ...other.data]);
  }

  getConfiguration(): Configuration {
    return Configuration.fromMap(this.toMap());
  }

  getProperties(): Properties {
    const properties = new Properties();
    for (const [key, value] of this.data) properties.put(key, value);
    return properties;
  }
}

class MultipleParameterTool extends AbstractParameterTool {
  static fromArgs(args: string[]): MultipleParameterTool {
    return new MultipleParameterTool(parseArguments(args));
  }

  override get(key: string, fallback?: string | null): string | null {
    if (this.valuesOf(key).length > 1)
      throw exception('IllegalStateException', `Key ${key} should has only one value.`);
    return super.get(key, fallback);
  }

  getMultiParameter(key: string): unknown {
    return this.has(key) ? listOf(this.valuesOf(key)) : null;
  }

  getMultiParameterRequired(key: string): unknown {
    return this.getMultiParameter(key) ?? this.getRequired(key);
  }

  private valuesOf(key: string): string[] {
    return this.entries.filter(([name]) => name === key).map(([, value]) => value);
  }
}

for (const packageName of ['org.apache.flink.util', 'org.apache.flink.api.java.utils'])
  define(packageName, { AbstractParameterTool, ParameterTool, MultipleParameterTool });
