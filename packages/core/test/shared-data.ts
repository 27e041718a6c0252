import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The folder of a public test set, which is kept beside the project. Where it is absent, this says so. */
export function sharedData(name: string) {
  const folder = fileURLToPath(new URL(`../../../../shared/data/${name}`, import.meta.url));
  if (existsSync(folder)) return folder;
  console.warn(`Skipping the tests that read ../shared/data/${name}, which is absent`);
  return undefined;
}
