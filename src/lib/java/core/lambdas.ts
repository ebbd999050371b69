import { libraryClass } from './classes';

/** An object of a library interface, with its default methods: `implement('java.util.Comparator', { compare })`. */
export function implement<T extends object>(interfaceName: string, methods: T): T {
  return Object.assign(Object.create(libraryClass(interfaceName).implementation!.prototype), methods);
}
