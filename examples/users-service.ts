import { type LocalServer, startServer } from '@scallion/testing';

/** A small service for the examples to call. */
export function startUsersService(): Promise<LocalServer> {
  const users = [{ id: 7, name: 'Ada' }];

  return startServer((request, response, { body }) => {
    const send = (status: number, value: unknown, type = 'application/json'): void => {
      response.writeHead(status, { 'content-type': type }).end(JSON.stringify(value));
    };
    if (request.method === 'POST') {
      users.push({ id: users.length + 7, name: JSON.parse(body.toString()).name });
      return send(201, users.at(-1));
    }
    const user = users.find(({ id }) => request.url === `/v1/users/${id}`);
    return user ? send(200, user) : send(404, { title: 'No such user' }, 'application/problem+json');
  });
}
