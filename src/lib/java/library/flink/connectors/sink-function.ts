import { host } from '../../../../api/host';
import { connectorText } from '../../../../messages/en/java/connectors';
import { classOf, define, exception, extend, nonNull, toText, type Long } from '../../../core';
import {
  AbstractRichFunction,
  boxedTime,
  calling,
  DataStream,
  lifecycle,
  ship,
  toLong,
  Watermark,
  type DataStreamSink,
} from '..';
import { knownToFlinkAs } from '../names';
import { ADD_SINK, FUNCTIONS } from './built-in';
import { fileName } from './path';

export interface EngineContext {
  timestamp(): number | null;
  currentWatermark(): number;
}

/** What a sink of either generation, and a bucket assigner, is told about a record. */
export class SinkContext {
  constructor(private readonly inner: EngineContext) {}

  timestamp(): Long | null {
    return boxedTime(this.inner.timestamp());
  }

  currentWatermark(): bigint {
    return toLong(this.inner.currentWatermark());
  }

  currentProcessingTime(): bigint {
    return toLong(host().now());
  }
}

export class SinkFunction {
  invoke$Object(_value: unknown): void {}

  invoke$Object$Context(value: unknown, _context: SinkContext): void {
    this.invoke$Object(value);
  }

  writeWatermark(_watermark: Watermark): void {}

  finish(): void {}
}

export class RichSinkFunction extends AbstractRichFunction {}

export function nameOf(sink: object, fallback: string): string {
  const type = classOf(sink);
  return type.has('anonymous') || type.has('lambda') ? fallback : type.simpleName;
}

function addFunction(stream: DataStream, name: string, fn: object): DataStreamSink {
  const operator = { kind: 'sink', fn: stream.env.register(fn), isFunction: true } as const;
  knownToFlinkAs('Unnamed', { name, operator });
  return stream.addSinkNode(name, operator);
}

export function addSinkFunction(fn: SinkFunction, stream: DataStream): DataStreamSink {
  const shipped = ship(fn, (own) => {
    const hasContext = own.invoke$Object$Context !== SinkFunction.prototype.invoke$Object$Context;
    return {
      ...lifecycle(own),
      invoke: calling(
        hasContext ? own.invoke$Object$Context : own.invoke$Object,
        (value: unknown, context: EngineContext) => own.invoke$Object$Context(value, new SinkContext(context)),
      ),
      writeWatermark: calling(own.writeWatermark, (time: number) => own.writeWatermark(new Watermark(toLong(time)))),
      finish: calling(own.finish, () => own.finish()),
    };
  });
  return addFunction(stream, nameOf(fn, 'addSink'), shipped);
}

/** PrintSink and PrintSinkFunction are both what `print()` adds. */
class PrintSink {
  private readonly identifier: string | null;
  private readonly toLog: boolean;

  constructor(first?: string | boolean | null, second?: boolean) {
    this.identifier = typeof first === 'string' ? first : null;
    this.toLog = first === true || second === true;
  }

  [ADD_SINK](stream: DataStream): DataStreamSink {
    return stream.addSinkNode('print', { kind: 'print', identifier: this.identifier, toLog: this.toLog });
  }
}

class DiscardingSink {
  [ADD_SINK](stream: DataStream): DataStreamSink {
    return addFunction(stream, 'DiscardingSink', { invoke() {} });
  }
}

function writeLines(
  stream: DataStream,
  method: string,
  path: string,
  line: (value: unknown) => string,
): DataStreamSink {
  const log = fileName(nonNull(path));
  return addFunction(stream, method, { invoke: (value: unknown) => host().outside.append(log, line(value), null) });
}

interface Tuple {
  getArity(): number;
  getField(position: number): unknown;
}

class TextMethods {
  writeAsText(this: DataStream, path: string, _mode?: object): DataStreamSink {
    return writeLines(this, 'writeAsText', path, (value) => toText(nonNull(value)));
  }

  writeAsCsv(this: DataStream, path: string, _mode?: object, _rowEnd?: string, separator?: string): DataStreamSink {
    if (!this.getType().isTupleType()) {
      const error = exception('IllegalArgumentException', connectorText.thrown.csvOfTuples);
      throw Object.assign(error, { advice: connectorText.needsTuples });
    }
    const field = (tuple: Tuple, position: number): string => {
      const value = tuple.getField(position);
      if (value === null) throw exception('RuntimeException', connectorText.thrown.csvNull(position));
      return toText(value);
    };
    return writeLines(this, 'writeAsCsv', path, (tuple) =>
      Array.from({ length: (tuple as Tuple).getArity() }, (_, at) => field(tuple as Tuple, at)).join(separator ?? ','),
    );
  }
}

extend(DataStream, TextMethods);
const classes = {
  SinkFunction,
  SinkFunction$Context: SinkContext,
  RichSinkFunction,
  PrintSinkFunction: class extends PrintSink {},
  DiscardingSink,
};
define(`${FUNCTIONS}.sink.legacy`, classes);
define(`${FUNCTIONS}.sink`, { ...classes, PrintSink });
define(`${FUNCTIONS}.sink.v2`, { DiscardingSink: class extends DiscardingSink {} });
