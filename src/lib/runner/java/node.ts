import { loadTranslator } from '../../java/node';
import { useJava } from '.';

/** For tests and scripts. */
export async function loadJava(): Promise<void> {
  const translator = await loadTranslator();
  useJava((code) => translator.translate(code));
}
