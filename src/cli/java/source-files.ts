import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { bareCode } from '../../lib/java/project/scan';
import { cliText } from '../../lib/messages';
import { readJava } from '../read-text';

interface SourceFile {
  path: string;
  text: string;
  packageName: string;
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
const packageOf = (text: string): string => /^\s*package\s+([^;]+);/.exec(bareCode(text))?.[1].replace(/\s/g, '') ?? '';
const foldersOf = (packageName: string): string[] => packageName.split('.').filter(Boolean);

/** The folder under which a file's package begins; its own folder if it does not lie where its package says. */
function rootOf({ path, packageName }: SourceFile): string {
  const folders = foldersOf(packageName);
  const isInPlace = resolve(dirname(path)).endsWith(sep + folders.join(sep));
  return join(dirname(path), ...(isInPlace ? folders.map(() => '..') : []));
}

/** The files of a Java job: those that were named, and those that are found to be needed. */
export class SourceFiles {
  private readonly files = new Map<string, SourceFile>();
  private readonly roots = new Set<string>();

  /** A folder among the paths is one more source root. */
  static async open(paths: string[]): Promise<SourceFiles> {
    const sources = new SourceFiles();
    for (const path of paths) sources.roots.add(isFolder(path) ? path : rootOf(await sources.add(path)));
    return sources;
  }

  /** The files one after another. An import makes a file without one begin a new file, and adds no line. */
  get code(): string {
    const begins = (text: string): boolean => /^\s*(package|import)\s/.test(bareCode(text));
    const texts = [...this.files.values()].map(({ text }) => text);
    return texts
      .map((text, index) => (index === 0 || begins(text) ? text : `import java.lang.Object; ${text}`))
      .join('\n');
  }

  placeOf(line: number): string {
    const files = [...this.files.values()];
    for (const file of files) {
      const length = file.text.split('\n').length;
      if (line <= length || file === files.at(-1)) return cliText.placeInFile(file.path, line);
      line -= length;
    }
    return '';
  }

  /** Adds the files that declare these classes. Says whether it found any. */
  async addClasses(names: string[]): Promise<boolean> {
    const before = this.files.size;
    for (const name of names) {
      const path = await this.find(name.split('.').slice(0, -1).join('.'), name.replace(/^.*\./, ''));
      if (path) await this.add(path);
    }
    return this.files.size > before;
  }

  private async add(path: string): Promise<SourceFile> {
    const text = await readJava(path);
    const file = { path, text, packageName: packageOf(text) };
    if (!this.files.has(realpathSync(path))) this.files.set(realpathSync(path), file);
    return file;
  }

  private async find(packageName: string, simpleName: string): Promise<string | undefined> {
    const folders = [...this.roots].flatMap((root) => [join(root, ...foldersOf(packageName)), root]).filter(isFolder);
    const paths = [...new Set(folders)].flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.java'))
        .map((name) => join(folder, name))
        .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()),
    );
    const isNamed = (path: string): boolean => `${sep}${path}`.endsWith(`${sep}${simpleName}.java`);
    // A class that is not public may be in a file of another name.
    const declares = (text: string): boolean =>
      [...bareCode(text).matchAll(/^(?:\w+ )*(?:class|interface|enum|record)\s+([^\s<({]+)/gm)].some(
        ([, name]) => name === simpleName,
      );
    for (const path of [...paths.filter(isNamed), ...paths]) {
      const text = await readJava(path);
      if (text.includes(simpleName) && packageOf(text) === packageName && (isNamed(path) || declares(text)))
        return path;
    }
  }
}
