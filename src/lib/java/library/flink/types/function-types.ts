import { flinkText } from '../../../../messages/en/java/flink';
import { classOf, isInstance, rawClass, type GenericType, type Throwable } from '../../../core';
import { declaredArguments, invalidTypes, isInvalidTypes, plainType, typeOf } from './extraction';
import { ArrayTypeInfo, PojoTypeInfo, TupleTypeInfo, TypeInformation } from './type-information';

/** A type that could not be found. That is an error only if the job does not name it with `returns()`. */
export class MissingType {
  constructor(readonly cause: Throwable) {}
}

export type OutputType = TypeInformation | MissingType;

export function knownType(type: OutputType, operator: string): TypeInformation {
  if (type instanceof TypeInformation) return type;
  const message = `The return type of function '${operator}' could not be determined automatically, due to type erasure.`;
  throw invalidTypes(message, type.cause.advice ?? flinkText.nameTheType, type.cause);
}

/** Where Flink takes no `returns()`, it fails at once. */
export function requiredType(type: OutputType, advice = flinkText.useAClass): TypeInformation {
  if (type instanceof TypeInformation) return type;
  throw Object.assign(type.cause, { advice });
}

/** The interfaces whose method hands its results to a Collector. */
const COLLECTING = /(FlatMap|FlatJoin|CoGroup|Window|Async)Function$/;

function learnVariables(declared: GenericType, actual: TypeInformation, found: Map<string, TypeInformation>): void {
  if (declared.kind === 'variable') found.set(declared.name, found.get(declared.name) ?? actual);
  else if (declared.kind === 'array' && actual instanceof ArrayTypeInfo)
    learnVariables(declared.element, actual.element, found);
  else if (declared.kind === 'class' && actual instanceof TupleTypeInfo)
    declared.args.forEach((arg, place) => actual.types[place] && learnVariables(arg, actual.types[place], found));
  else if (declared.kind === 'class' && actual instanceof PojoTypeInfo) {
    actual.fields.forEach(({ type }, place) => {
      const arg = type.kind === 'variable' && declared.args[actual.typeClass.typeParameters.indexOf(type.name)];
      if (arg) learnVariables(arg, actual.types[place], found);
    });
  }
}

/** A lambda keeps only the classes of its parameters and result. A method reference has its method's declaration. */
function lambdaType(fn: object, base: string, index: number): TypeInformation {
  const [referred] = classOf(fn).members.methods;
  const inferred = declaredArguments(fn, base)[index];
  const collects = COLLECTING.test(base);
  if (referred && collects) return typeOf(inferred);
  const result = referred?.returns ?? plainType(rawClass(inferred));
  const isRaw = result.kind === 'class' && result.args.length === 0 && rawClass(result).typeParameters.length > 0;
  if (!collects && !isRaw) return typeOf(result);
  const erased = collects ? 'Collector' : rawClass(result).simpleName;
  throw invalidTypes(
    `The generic type parameters of '${erased}' are missing. In many cases lambda methods don't provide enough information for automatic type extraction when Java generics are involved.`,
    flinkText.erasedLambda,
  );
}

/** What a function puts out: the type argument at `index` of its interface `base`. `inputs` are the types of the first arguments. */
export function typeOfFunction(
  fn: object,
  base: string,
  index: number,
  ...inputs: (TypeInformation | null)[]
): OutputType {
  const produced =
    isInstance(fn, 'org.apache.flink.api.java.typeutils.ResultTypeQueryable') &&
    (fn as { getProducedType(): TypeInformation }).getProducedType();
  if (produced) return produced;
  try {
    if (classOf(fn).has('lambda')) return lambdaType(fn, base, index);
    const args = declaredArguments(fn, base);
    const variables = new Map<string, TypeInformation>();
    inputs.forEach((input, place) => input && learnVariables(args[place], input, variables));
    return typeOf(args[index], { variables });
  } catch (thrown) {
    if (isInvalidTypes(thrown)) return new MissingType(thrown);
    throw thrown;
  }
}
