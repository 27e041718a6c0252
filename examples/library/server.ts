import { type LocalServer, startServer } from '@scallion/testing';
import type { components } from './paths.js';

/** A service that keeps to `openapi.yaml`. */
export function startLibrary(): Promise<LocalServer> {
  const books: (components['schemas']['Book'] & { tag?: string })[] = [
    { id: 3, title: 'Emma', tag: 'novel' },
    { id: 4, title: 'Ariel', tag: 'poems' },
    { id: 5, title: 'Walden', tag: 'essays' },
  ];
  return startServer((_request, response, { method, url, body }) => {
    const reply = (status: number, value: unknown): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (pathname === '/books' && method === 'POST') {
      books.push({ id: books.length + 3, title: JSON.parse(body.toString()).title });
      return reply(201, books.at(-1));
    }
    if (pathname === '/books') {
      const ids = searchParams.getAll('id').map(Number);
      const tags = searchParams.get('tags')?.split('|');
      const matching = books.filter(
        ({ id, tag = '' }) => (ids.length === 0 || ids.includes(id)) && (tags?.includes(tag) ?? true),
      );
      return reply(200, matching);
    }
    const book = books.find(({ id }) => id === Number(pathname.split('/')[2]));
    if (book === undefined) return reply(404, { reason: 'it is not on our shelves' });
    return pathname.endsWith('/cover') ? void response.writeHead(204).end() : reply(200, book);
  });
}
