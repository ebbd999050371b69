import { BLOCKING } from './blocking';
import { JavaClass, type Annotation, type Implementation, type Members, type MethodInfo } from './classes';
import { attach, inheritDefaults } from './define';
import { parseType, type Header } from './generic-types';

// The compact lists that compiler/emit/reflection.ts writes.
type Annotations = [name: string, values: [string, unknown][]][];
type Field = [name: string, property: string, modifiers: number, type: string, Annotations];
type Method = [...Field, parameters: [name: string, type: string, Annotations][]];
type Described = [Field[], methods: Method[], constructors: Method[], Annotations];
type MethodNames = [line: number, isStatic: boolean, name: string, ...aliases: string[]];

const readAnnotations = (list: Annotations): Annotation[] =>
  list.map(([name, values]) => ({ name, values: Object.fromEntries(values) }));

function readMethod([name, property, modifiers, returns, annotations, parameters]: Method): MethodInfo {
  return {
    name,
    property,
    modifiers,
    returns: parseType(returns),
    annotations: readAnnotations(annotations),
    parameters: parameters.map(([name, type, own]) => ({
      name,
      type: parseType(type),
      annotations: readAnnotations(own),
    })),
  };
}

function readMembers([fields, methods, constructors, annotations]: Described): Members {
  return {
    fields: fields.map(([name, property, modifiers, type, own]) => ({
      name,
      property,
      modifiers,
      type: parseType(type),
      annotations: readAnnotations(own),
    })),
    methods: methods.map(readMethod),
    constructors: constructors.map(readMethod),
    annotations: readAnnotations(annotations),
  };
}

export interface Declarer {
  declare(
    implementation: Implementation,
    name: string,
    simpleName: string,
    header: Header,
    line: number,
    methods: MethodNames[],
    describe: () => Described,
  ): void;
  /** Called once every class is declared. */
  link(): void;
}

/** Enters a job's classes into `classes`, and the line of each of their methods into `methodLines`. */
export function createDeclarer(classes: Map<string, JavaClass>, methodLines: Map<unknown, number>): Declarer {
  return {
    declare(implementation, name, simpleName, header, line, methods, describe) {
      const type = Object.assign(new JavaClass(name, header), {
        isOwn: true,
        simpleName,
        line,
        describe: () => readMembers(describe()),
      });
      attach(type, implementation);
      classes.set(name, type);
      for (const [methodLine, isStatic, own, ...aliases] of methods) {
        const holder = (isStatic ? implementation : implementation.prototype) as Record<string, unknown>;
        for (const suffix of ['', BLOCKING].filter((each) => Object.hasOwn(holder, own + each))) {
          const value = holder[own + suffix];
          methodLines.set(value, methodLine);
          for (const alias of aliases)
            Object.defineProperty(holder, alias + suffix, { value, writable: true, configurable: true });
        }
      }
    },
    link: () => [...classes.values()].sort((a, b) => a.supertypes.size - b.supertypes.size).forEach(inheritDefaults),
  };
}
