import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sharedData } from '../../core/test/shared-data.js';

export const apache = sharedData('apache-avro');
const arrow = sharedData('arrow-testing-avro');

/** The paths of the sample container files; none where the folders are absent. */
export const containers = (apache && arrow ? [apache, arrow] : []).flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.avro'))
    .sort()
    .map((name) => join(folder, name)),
);
