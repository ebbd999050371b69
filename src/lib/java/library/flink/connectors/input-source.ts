import type { Decoder } from '../../../../api/connectors/runtime';
import { connectorText } from '../../../../messages/en/java/connectors';
import { define, exception, nonNull, type JavaClass } from '../../../core';
import { typeOfClass, type DataStreamSource, type TypeInformation } from '..';
import { ADD_SOURCE, readInput, textOf, type SourceCall } from './built-in';
import { converterTo, Mismatch } from './from-json';

const LONGEST_QUOTE = 60;

function objectsOf(type: JavaClass): Decoder {
  const convert = type.name === 'java.lang.String' ? textOf : converterTo({ kind: 'class', name: type.name, args: [] });
  return {
    decode(value, { input, offset }) {
      try {
        return [convert(value)];
      } catch (thrown) {
        if (!(thrown instanceof Mismatch)) throw thrown;
        const found = JSON.stringify(thrown.value).slice(0, LONGEST_QUOTE);
        const message = connectorText.notOfType(input, offset, thrown.path.join('.'), found, thrown.wanted);
        throw Object.assign(exception('IllegalArgumentException', message), { advice: connectorText.mendRecord });
      }
    },
  };
}

/** Reads an input of the sketch as objects of a class. */
class InputSource {
  constructor(
    private readonly input: string,
    private readonly type: JavaClass,
  ) {
    nonNull(input);
    nonNull(type);
  }

  getProducedType(): TypeInformation {
    return typeOfClass(this.type);
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    return readInput({ ...call, type: call.type ?? this.getProducedType() }, this.input, objectsOf(this.type), {
      kind: 'input',
      reads: this.type.name === 'java.lang.String' ? 'lines' : 'records',
      timestamps: 'lowest',
      ends: 'with-input',
      spare: 'waits',
    });
  }
}

define('tidemark', { InputSource });
