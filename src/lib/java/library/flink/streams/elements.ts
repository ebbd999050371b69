import { copy } from '../../../../data/plain';
import { flinkText } from '../../../../messages/en/java/flink';
import { caught, each, exception, extend, isInstance, JavaClass, classOf, type JavaIterable } from '../../../core';
import { checkArgument, checkNotNull, objection } from '../objections';
import { typeOfClass, typeOfValue } from '../types/extraction';
import { passageOf } from '../types/passage';
import { extracting } from '../types/tokens';
import { TypeInformation } from '../types/type-information';
import { StreamExecutionEnvironment, type DataStreamSource } from '.';

type TypeGiven = TypeInformation | JavaClass | undefined;

function elementType(first: unknown, given: TypeGiven): TypeInformation {
  if (given instanceof TypeInformation) return given;
  return extracting(
    () => (given ? typeOfClass(given) : typeOfValue(first)),
    (cause) =>
      exception(
        'RuntimeException',
        `Could not create TypeInformation for type ${(given ?? classOf(first)).name}`,
        cause,
      ),
  );
}

function addElements(
  env: StreamExecutionEnvironment,
  name: string,
  items: unknown[],
  given: TypeGiven,
): DataStreamSource {
  checkArgument(given !== undefined || items.length > 0, 'Collection must not be empty');
  checkArgument(given !== undefined || items[0] !== null, 'Collection must not contain null elements');
  const type = elementType(items[0], given);
  const written = passageOf(type, 'network');
  const records = items.map((item) => {
    checkArgument(item !== null, 'The collection contains a null element');
    if (!isInstance(item, type.typeClass))
      throw objection(
        'IllegalArgumentException',
        `The elements in the collection are not all subclasses of ${type.typeClass.name.replaceAll('$', '.')}`,
        flinkText.mixedElements,
      );
    try {
      const own = copy(item);
      return written ? written(own) : own;
    } catch (thrown) {
      throw exception('RuntimeException', 'Serializing the source elements failed', caught(thrown));
    }
  });
  return env
    .addSourceNode(name, { kind: 'data', values: env.register(records), untimed: name !== 'fromData' }, type)
    .setParallelism(1);
}

function addVarargs(
  env: StreamExecutionEnvironment,
  name: string,
  first: unknown[] | TypeGiven,
  second?: unknown[],
): DataStreamSource {
  const items = second ?? (first as unknown[]);
  checkArgument(items.length > 0, 'fromElements needs at least one element as argument');
  if (!second) checkNotNull(items[0]);
  return addElements(env, name, [...items], second && (first as TypeGiven));
}

const itemsOf = (given: JavaIterable): unknown[] => [...each(checkNotNull(given, 'Collection must not be null'))];

/** The sources whose records the job lists itself. */
class ElementSources extends StreamExecutionEnvironment {
  fromElements(first: unknown[] | TypeGiven, second?: unknown[]): DataStreamSource {
    return addVarargs(this, 'fromElements', first, second).withOneSubtask();
  }

  fromData(first: unknown[] | TypeGiven | JavaIterable, second?: unknown[] | TypeInformation): DataStreamSource {
    if (Array.isArray(first) || Array.isArray(second))
      return addVarargs(this, 'fromData', first as TypeGiven, second as unknown[]);
    return addElements(this, 'fromData', itemsOf(first as JavaIterable), second);
  }

  fromCollection(items: JavaIterable, type?: TypeGiven): DataStreamSource {
    return addElements(this, 'fromCollection', itemsOf(items), type).withOneSubtask();
  }
}

extend(StreamExecutionEnvironment, ElementSources);
