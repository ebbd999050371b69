import './functions';

export { ArrayList } from './array-list';
export { AbstractCollection, AbstractSet, Collection, itemsOf, JavaSet } from './collection';
export { Comparator, type Order } from './comparator';
export { Entry, MapEntry } from './entry';
export type { BiConsumer, BiFunction, Consumer, JavaFunction, Predicate, Supplier } from './functions';
export { HashMap, LinkedHashMap } from './hash-map';
export { HashSet, LinkedHashSet } from './hash-set';
export { BaseIterator, Enumeration, ItemIterator } from './iterators';
export { AbstractList, List } from './list';
export { AbstractMap, JavaMap } from './map';
export { Optional } from './optional';
export { Properties } from './properties';
