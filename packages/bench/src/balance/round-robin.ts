import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../calls/origin.js';
import { spawnOnCore } from '../harness/worker.js';

/** Puts nginx in front of the endpoints, with its defaults but for kept connections. */
export async function behindNginx<Result>(
  command: string,
  endpoints: readonly string[],
  use: (endpoint: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'scallion-balance-'));
  const front = `127.0.0.1:${await freePort()}`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/tmp;`,
  );
  const config = `daemon off; pid nginx.pid; error_log stderr crit; events {}
    http {
      ${temporary.join(' ')} access_log off;
      upstream replicas { ${endpoints.map((endpoint) => `server ${endpoint};`).join(' ')} keepalive 32; }
      server {
        listen ${front};
        location = /ready { return 204; }
        location / { proxy_pass http://replicas; proxy_http_version 1.1; proxy_set_header connection ""; }
      }
    }`;
  writeFileSync(join(folder, 'nginx.conf'), config);
  const nginx = spawnOnCore('server', command, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  try {
    while (!(await fetch(`http://${front}/ready`).catch(() => {}))?.ok) {
      if (nginx.exitCode !== null) throw new Error('nginx did not start');
      await sleep(50);
    }
    return await use(front);
  } finally {
    if (nginx.kill()) await once(nginx, 'exit');
    rmSync(folder, { recursive: true });
  }
}
