import { compare, define, exception, hashCode, nonNull } from '../../core';
import { systemProperty } from '../lang/properties';

const tidy = (path: string): string => path.replace(/\/+/g, '/').replace(/(.)\/$/, '$1');
const absolute = (path: string): string =>
  path.startsWith('/') ? path : tidy(`${systemProperty('user.dir')}/${path}`);
const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function parentOf(path: string): string | null {
  const slash = path.lastIndexOf('/');
  return slash < 0 || path === '/' ? null : path.slice(0, slash) || '/';
}

/** A name only. Whatever would look at a disk is left out, and so refused. */
abstract class FileName {
  readonly path: string;

  constructor(path: string) {
    this.path = tidy(path);
  }

  isAbsolute(): boolean {
    return this.path.startsWith('/');
  }

  compareTo(other: FileName): number {
    return compare(this.path, other.path);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && (other as FileName).path === this.path;
  }

  toString(): string {
    return this.path;
  }
}

export class File extends FileName {
  static readonly separator = '/';
  static readonly separatorChar = 47;
  static readonly pathSeparator = ':';

  constructor(first: File | URI | string | null, child?: string) {
    const parent = first instanceof URI ? first.getPath() : first;
    super(child === undefined ? String(nonNull(parent)) : (parent === null ? '' : `${parent}/`) + nonNull(child));
  }

  getPath(): string {
    return this.path;
  }

  getName(): string {
    return lastName(this.path);
  }

  getParent(): string | null {
    return parentOf(this.path);
  }

  getParentFile(): File | null {
    const parent = parentOf(this.path);
    return parent === null ? null : new File(parent);
  }

  getAbsolutePath(): string {
    return absolute(this.path);
  }

  getAbsoluteFile(): File {
    return new File(absolute(this.path));
  }

  toPath(): Path {
    return new Path(this.path);
  }

  toURI(): URI {
    return fileUri('file:', this.path);
  }

  hashCode(): number {
    return hashCode(this.path) ^ 1234321;
  }
}

const pathOf = (first: string | URI, more?: string[]): Path =>
  new Path(first instanceof URI ? first.getPath()! : [nonNull(first), ...more!].filter(Boolean).join('/'));

export class Path extends FileName {
  static of = pathOf;

  getFileName(): Path | null {
    return this.path === '/' ? null : new Path(lastName(this.path));
  }

  getParent(): Path | null {
    const parent = parentOf(this.path);
    return parent === null ? null : new Path(parent);
  }

  resolve(other: Path | string): Path {
    const name = other.toString();
    return name.startsWith('/') ? new Path(name) : pathOf(this.path, [name]);
  }

  toAbsolutePath(): Path {
    return new Path(absolute(this.path));
  }

  toFile(): File {
    return new File(this.path);
  }

  toUri(): URI {
    return fileUri('file://', this.path);
  }

  hashCode(): number {
    return hashCode(this.path);
  }
}

class Paths {
  static get = pathOf;
}

const fileUri = (prefix: string, path: string): URI =>
  new URI(
    prefix + absolute(path).replace(/[ -#%<>?[-^`{-}]/g, (char) => (char === '!' ? char : encodeURIComponent(char))),
  );

const URI_PARTS =
  /^(?:([a-z][\w+.-]*):)?(?:\/\/(?:[^/?#@]*@)?([^/?#]*?)(?::(\d+))?(?=[/?#]|$))?([^?#]*)(?:\?([^#]*))?/i;

export class URI {
  private readonly parts: (string | null)[];

  constructor(private readonly text: string) {
    this.parts = [...URI_PARTS.exec(nonNull(text))!].map((part) => part ?? null);
    const bad = text.search(/[\0- "<>\\^`{|}]/);
    if (bad >= 0) throw exception('java.net.URISyntaxException', `Illegal character in path at index ${bad}: ${text}`);
  }

  static create(text: string): URI {
    try {
      return new URI(text);
    } catch (thrown) {
      throw text === null ? thrown : exception('IllegalArgumentException', (thrown as Error).message);
    }
  }

  getScheme(): string | null {
    return this.parts[1];
  }

  getHost(): string | null {
    return /^[a-z\d.:[\]-]+$/i.test(this.parts[2] ?? '') ? this.parts[2] : null;
  }

  getPort(): number {
    return this.getHost() === null ? -1 : Number(this.parts[3] ?? -1);
  }

  getPath(): string | null {
    const [, scheme, host, , path] = this.parts;
    return scheme && host === null && !path!.startsWith('/') ? null : decodeURIComponent(path!);
  }

  getQuery(): string | null {
    return this.parts[5] && decodeURIComponent(this.parts[5]);
  }

  equals(other: unknown): boolean {
    return other instanceof URI && other.text === this.text;
  }

  hashCode(): number {
    return hashCode(this.text);
  }

  toString(): string {
    return this.text;
  }
}

define('java.io', { File });
define('java.nio.file', { Path, Paths });
define('java.net', { URI });
