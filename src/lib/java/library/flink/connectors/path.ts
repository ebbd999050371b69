import { connectorText } from '../../../../messages/en/java/connectors';
import { define, exception, hashCode, simpleEnum, toText } from '../../../core';

/** A file's name without its folder, which is what the input or log that stands in for it is called. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).findLast((part) => part !== '') ?? path;
}

function checked(text: string | null): string {
  if (text) return text;
  throw exception('IllegalArgumentException', connectorText.thrown[text === null ? 'nullPath' : 'emptyPath']);
}

export class Path {
  readonly text: string;

  constructor(first: object | string | null, child?: object | string | null) {
    const [parent, last] = [first, child].map((part) => (part === undefined ? '' : checked(part && toText(part))));
    const joined = (last && !last.startsWith('/') ? `${parent}/${last}` : last || parent).replaceAll('\\', '/');
    const [, start, rest] = /^(\w{2,}:\/\/[^/]+|)(.*)$/s.exec(joined)!;
    this.text = start + rest.replace(/\/+/g, '/').replace(/([^:])\/$/, '$1');
  }

  static fromLocalFile(file: object): Path {
    return new Path(toText(file));
  }

  getName(): string {
    return this.text.slice(this.text.lastIndexOf('/') + 1);
  }

  getPath(): string {
    return this.text.replace(/^\w{2,}:(\/\/[^/]*)?/, '');
  }

  equals(other: unknown): boolean {
    return other instanceof Path && other.text === this.text;
  }

  hashCode(): number {
    return hashCode(this.text);
  }

  toString(): string {
    return this.text;
  }
}

define('org.apache.flink.core.fs', { Path, FileSystem$WriteMode: simpleEnum('NO_OVERWRITE', 'OVERWRITE') });
