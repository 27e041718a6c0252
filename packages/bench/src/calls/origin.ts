import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnOnCore, Worker } from '../harness/worker.js';
import { HUGE_BYTES, largeJson, user } from './bodies.js';

/** A server with `/users/<id>`, `/gzip/users/<id>`, `/cached/users/<id>`, `/large` and `/huge`. */
export interface Origin {
  readonly name: string;
  readonly http: string;
  readonly https: string;
  readonly ca: string;
}

export interface Site {
  readonly folder: string;
  readonly httpPort: number;
  readonly httpsPort: number;
}

export const NGINX = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);

export async function withOrigin<Result>(use: (origin: Origin) => Promise<Result>): Promise<Result> {
  const site = { folder: makeFolder(), httpPort: await freePort(), httpsPort: await freePort() };
  const stop = await (NGINX === undefined ? startNode(site) : startNginx(NGINX, site));
  try {
    return await use({
      name: NGINX === undefined ? 'node:http' : 'nginx',
      http: `http://127.0.0.1:${site.httpPort}`,
      https: `https://127.0.0.1:${site.httpsPort}`,
      ca: readFileSync(join(site.folder, 'cert.pem'), 'utf8'),
    });
  } finally {
    await stop();
    rmSync(site.folder, { recursive: true });
  }
}

function makeFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'scallion-bench-'));
  // Under root, nginx reads files as another user.
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'large'), largeJson());
  writeFileSync(join(folder, 'huge'), '');
  truncateSync(join(folder, 'huge'), HUGE_BYTES);
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem';
  const names = '-subj /CN=bench -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', `${request} ${names}`.split(' '), { cwd: folder, stdio: 'pipe' });
  return folder;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function startNode(site: Site): Promise<() => Promise<unknown>> {
  const worker = new Worker<Site, null>('server', 'origin');
  await worker.ask(site);
  return () => worker.stop();
}

async function startNginx(command: string, site: Site): Promise<() => Promise<unknown>> {
  writeFileSync(join(site.folder, 'nginx.conf'), nginxConfig(site));
  const nginx = spawnOnCore('server', command, ['-p', site.folder, '-c', 'nginx.conf', '-e', 'stderr']);
  while (!(await fetch(`http://127.0.0.1:${site.httpPort}/users/1`).catch(() => {}))?.ok) {
    if (nginx.exitCode !== null) throw new Error('nginx did not start');
    await sleep(50);
  }
  return () => (nginx.kill() ? once(nginx, 'exit') : Promise.resolve());
}

function nginxConfig({ folder, httpPort, httpsPort }: Site): string {
  const answer = `return 200 '${JSON.stringify(user(0)).replace('"id":0', '"id":$1')}';`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/tmp;`,
  );
  return `daemon off; pid nginx.pid; worker_rlimit_nofile 8192;
    events { worker_connections 4096; }
    http {
      ${temporary.join(' ')}
      access_log off; sendfile on; default_type application/json;
      keepalive_requests 1000000000; keepalive_timeout 600 600;
      server {
        listen 127.0.0.1:${httpPort} backlog=2048; listen 127.0.0.1:${httpsPort} ssl;
        ssl_certificate cert.pem; ssl_certificate_key key.pem; ssl_protocols TLSv1.3;
        root ${folder};
        location ~ ^/users/(\\d+)$ { ${answer} }
        location ~ ^/gzip/users/(\\d+)$ { gzip on; gzip_types application/json; ${answer} }
        location ~ ^/cached/users/(\\d+)$ { add_header cache-control max-age=3600; ${answer} }
        location = /huge { default_type application/octet-stream; }
      }
    }`;
}
