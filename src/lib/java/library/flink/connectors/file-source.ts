import { connectorText } from '../../../../messages/en/java/connectors';
import { classOf, define, exception, extend, nonNull, notSimulated, simpleEnum, type Enum } from '../../../core';
import { StreamExecutionEnvironment, Types, type DataStreamSource, type TypeInformation } from '..';
import { ADD_SOURCE, FUNCTIONS, LINES, readInput, readSeveral, refuseSubclass, type SourceCall } from './built-in';
import { fileName, type Path } from './path';

const FileProcessingMode = simpleEnum('PROCESS_ONCE', 'PROCESS_CONTINUOUSLY');

/** The old readers cut a file into a stretch for each subtask. FileSource gives a text file whole to one. */
function readLines(call: SourceCall, path: string, continuous: boolean, old: boolean): DataStreamSource {
  return readInput({ ...call, type: Types.STRING }, fileName(path), LINES, {
    kind: 'file',
    reads: 'lines',
    timestamps: old ? 'none' : 'lowest',
    ends: continuous ? 'never' : 'with-last-record',
    spare: continuous ? 'waits' : 'ends',
    splitsText: old,
  });
}

function checkFormat(format: object, supported: abstract new (...values: never[]) => object): void {
  if (!(nonNull(format) instanceof supported))
    throw notSimulated(connectorText.ownKind('file format', classOf(format).simpleName));
  refuseSubclass(format);
}

/** An input is text already, so a charset changes nothing. */
class TextLineInputFormat {
  constructor(_charset?: string) {}
}

class TextInputFormat {
  constructor(_path: Path | null) {}

  setCharsetName(_charset: string): void {}

  setNestedFileEnumeration(_nested: boolean): void {}
}

class FileSource {
  constructor(
    private readonly paths: Path[],
    private readonly continuous: boolean,
  ) {}

  static forRecordStreamFormat(format: object, paths: Path[]): FileSourceBuilder {
    checkFormat(format, TextLineInputFormat);
    return new FileSourceBuilder(paths);
  }

  getProducedType(): TypeInformation {
    return Types.STRING;
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    const paths = this.paths.map(({ text }) => text);
    return readSeveral(call, paths, (own, path) => readLines(own, path, this.continuous, false));
  }
}

class AbstractFileSourceBuilder {
  protected continuous = false;

  monitorContinuously(_interval: object): this {
    this.continuous = true;
    return this;
  }

  processStaticFileSet(): this {
    this.continuous = false;
    return this;
  }
}

class FileSourceBuilder extends AbstractFileSourceBuilder {
  constructor(private readonly paths: Path[]) {
    super();
  }

  build(): FileSource {
    return new FileSource(this.paths, this.continuous);
  }
}

function readOldFile(env: StreamExecutionEnvironment, path: string | null, continuous: boolean): DataStreamSource {
  if (!path?.trim()) throw exception('IllegalArgumentException', connectorText.thrown.noPath);
  return readLines({ env, name: null, strategy: null, type: null }, path, continuous, true);
}

class FileMethods {
  readTextFile(this: StreamExecutionEnvironment, path: string, _charset?: string): DataStreamSource {
    return readOldFile(this, path, false);
  }

  readFile(
    this: StreamExecutionEnvironment,
    format: object,
    path: string,
    mode?: Enum,
    _interval?: bigint,
    _typeOrFilter?: object,
  ): DataStreamSource {
    checkFormat(format, TextInputFormat);
    return readOldFile(this, path, mode === FileProcessingMode.PROCESS_CONTINUOUSLY);
  }
}

extend(StreamExecutionEnvironment, FileMethods);
define(`${FUNCTIONS}.source`, { FileProcessingMode });
define('org.apache.flink.api.java.io', { TextInputFormat });
define('org.apache.flink.streaming.api.legacy.io', { TextInputFormat });
define('org.apache.flink.connector.file.src.reader', { TextLineInputFormat, TextLineFormat: TextLineInputFormat });
define('org.apache.flink.connector.file.src', {
  FileSource,
  FileSource$FileSourceBuilder: FileSourceBuilder,
  AbstractFileSource$AbstractFileSourceBuilder: AbstractFileSourceBuilder,
});
