// `npm run generate` in this folder writes library/paths.ts from library/openapi.yaml.
import { createClient } from '@scallion/core';
import { openApi } from '@scallion/openapi';
import { standard } from '@scallion/standard';
import type { paths } from './library/paths.js';
import { startLibrary } from './library/server.js';

const server = await startLibrary();
const client = createClient({ baseUrl: server.url, stack: standard() });
const library = openApi<paths>(client, { styles: { query: { tags: { style: 'pipeDelimited' } } } });

const found = await library.get('/books', { query: { id: [3, 4], tags: ['novel', 'poems'] }, retry: { limit: 4 } });
console.log(`${found.url.search} finds ${found.body.map(({ title }) => title).join(' and ')}`);

const { body: added } = await library.post('/books', { body: { title: 'Kim' } });
console.log(`${added.title} is book ${added.id}`);

const image = new File([Uint8Array.of(137, 80, 78, 71)], 'kim.png', { type: 'image/png' });
const stored = await library.put('/books/{book-id}/cover', { params: { 'book-id': added.id }, form: { image } });
console.log(`${stored.request.route} answers ${stored.status}`);

const result = await library.safe.get('/books/{book-id}', { params: { 'book-id': 99 } });
if (!result.ok && result.error.status === 404) console.log(`Book 99: ${result.error.body.reason}`);

await server.close();
