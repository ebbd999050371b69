import { readFile } from 'node:fs/promises';
import { cliText } from '../lib/messages';

/** Windows tools save text with a byte-order mark, and often as UTF-16. `legacy` is for text that is not UTF-8. */
export async function readText(path: string, legacy = 'utf-8'): Promise<string> {
  const bytes = await readFile(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new Error(cliText.cannotRead(path, code === 'ENOENT' ? cliText.noSuchFile : message));
  });
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(encoding === 'utf-8' ? legacy : encoding).decode(bytes);
  }
}

/** Editors on Chinese Windows save Java in GBK, of which GB 18030 is a superset. */
export const readJava = async (path: string): Promise<string> =>
  (await readText(path, 'gb18030')).replace(/\r\n?/g, '\n');
