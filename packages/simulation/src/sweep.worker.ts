import { LAYERS } from './layers.js';
import { loadBuild } from './product.js';
import { type Range, sweep } from './sweep.js';

const loading = loadBuild(process.argv[2] ?? '');
process.on('message', async (range: Range) => {
  process.send?.(await sweep({ product: await loading, table: LAYERS }, range));
});
