import { retry } from '@scallion/retry';
import { serve } from '../../core/test/serve.js';

export const quickRetry = () => retry({ backoff: { base: 1, max: 1 } });

/** A server whose first path segment picks what it does. `/flaky` fails twice, and `/echo` answers with the body. */
export function service() {
  let failures = 0;
  return serve((request, response, { body }) => {
    const [, action, status] = request.url.split(/[/?]/);
    if (action === 'hang') return;
    if (action === 'reset') return request.socket.destroy();
    if (action === 'status') return response.writeHead(Number(status)).end();
    if (action === 'moved') return response.writeHead(302, { location: '/users/1?token=hunter2' }).end();
    if (action === 'flaky' && failures++ < 2) return response.writeHead(503).end();
    response.setHeader('content-type', request.headers['content-type'] ?? 'application/json');
    response.setHeader('set-cookie', 'id=hunter2');
    response.end(action === 'echo' ? body : '{"id":1}');
  });
}

/** The ways in which other people's code can let a call down. */
export const misbehaviours = {
  throws: () => {
    throw new Error('broken');
  },
  rejects: () => Promise.reject(new Error('broken')),
  hangs: () => new Promise(() => {}),
};
