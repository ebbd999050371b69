// The methods by which a job adds sources and sinks.
import { connectorText } from '../../../../messages/en/java/connectors';
import { classOf, exception, extend, nonNull, notSimulated, type JavaClass, type JavaIterator } from '../../../core';
import {
  DataStream,
  StreamExecutionEnvironment,
  typeFrom,
  Types,
  type DataStreamSink,
  type DataStreamSource,
  type TypeInformation,
  type WatermarkStrategy,
} from '..';
import { knownToFlinkAs } from '../names';
import { ADD_SINK, ADD_SOURCE, LINES, readInput, refuseSubclass } from './built-in';
import type { BuiltInSink, BuiltInSource, SourceCall } from './built-in';
import { FromIteratorFunction } from './iterator-source';
import { addOwnSink, type Sink } from './sink';
import { addSinkFunction, type SinkFunction } from './sink-function';
import { addSourceFunction, type SourceFunction } from './source-function';

const HIGHEST_PORT = 65_535;

function addBuiltInSource(source: object, call: SourceCall): DataStreamSource | null {
  if (!(ADD_SOURCE in nonNull(source))) return null;
  refuseSubclass(source);
  return (source as BuiltInSource)[ADD_SOURCE](call);
}

function addBuiltInSink(sink: object, stream: DataStream): DataStreamSink | null {
  if (!(ADD_SINK in nonNull(sink))) return null;
  refuseSubclass(sink);
  return (sink as BuiltInSink)[ADD_SINK](stream);
}

function addIterator(
  env: StreamExecutionEnvironment,
  items: JavaIterator,
  type: JavaClass | TypeInformation,
): DataStreamSource {
  const call = { env, name: 'fromCollection', strategy: null, type: typeFrom(type) };
  return addSourceFunction(new FromIteratorFunction(nonNull(items)), call);
}

class SourceMethods {
  fromSource(
    this: StreamExecutionEnvironment,
    source: object,
    strategy: WatermarkStrategy,
    name: string,
    type?: TypeInformation | null,
  ): DataStreamSource {
    const call = { env: this, name: nonNull(name), strategy: nonNull(strategy), type: type ?? null };
    const stream = addBuiltInSource(source, call);
    if (!stream) throw notSimulated(connectorText.ownSource(classOf(source).simpleName));
    return stream;
  }

  addSource(
    this: StreamExecutionEnvironment,
    fn: SourceFunction,
    second?: string | TypeInformation | null,
    third?: TypeInformation | null,
  ): DataStreamSource {
    const [name, type] = typeof second === 'string' ? [second, third] : [null, second];
    const call = { env: this, name, strategy: null, type: type ?? null };
    return addBuiltInSource(fn, call) ?? addSourceFunction(fn, call);
  }

  fromCollection$Iterator$Class(
    this: StreamExecutionEnvironment,
    items: JavaIterator,
    type: JavaClass,
  ): DataStreamSource {
    return addIterator(this, items, type);
  }

  fromCollection$Iterator$TypeInformation(
    this: StreamExecutionEnvironment,
    items: JavaIterator,
    type: TypeInformation,
  ): DataStreamSource {
    return addIterator(this, items, type);
  }

  socketTextStream(
    this: StreamExecutionEnvironment,
    host: string,
    port: number,
    delimiter?: string | number,
    _retries?: bigint,
  ): DataStreamSource {
    if (port < 1 || port > HIGHEST_PORT) throw exception('IllegalArgumentException', connectorText.thrown.port);
    nonNull(host);
    const separator = typeof delimiter === 'number' ? String.fromCharCode(delimiter) : (delimiter ?? '\n');
    if (separator !== '\n' && separator !== '\r\n') throw notSimulated(connectorText.delimiter);
    const call = { env: this, name: `socket ${port}`, strategy: null, type: Types.STRING };
    const stream = readInput(call, String(port), LINES, {
      kind: 'socket',
      reads: 'lines',
      timestamps: 'none',
      ends: 'with-input',
      spare: 'waits',
    });
    knownToFlinkAs('Socket Stream', stream.inner.feeds[0].node);
    return stream.withOneSubtask();
  }
}

class SinkMethods {
  addSink(this: DataStream, fn: SinkFunction): DataStreamSink {
    return addBuiltInSink(fn, this) ?? addSinkFunction(fn, this);
  }

  sinkTo(this: DataStream, sink: Sink): DataStreamSink {
    return addBuiltInSink(sink, this) ?? addOwnSink(sink, this);
  }
}

extend(StreamExecutionEnvironment, SourceMethods);
extend(DataStream, SinkMethods);
