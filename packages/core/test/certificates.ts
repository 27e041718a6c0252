import { execFileSync } from 'node:child_process';

/** A new self-signed certificate for 127.0.0.1 and localhost, which is also its own authority. */
export function makeCertificate(name: string) {
  const command = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -keyout - -out -';
  const names = ['-subj', `/CN=${name}`, '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
  const pem = execFileSync('openssl', [...command.split(' '), ...names], { encoding: 'utf8', stdio: 'pipe' });
  const start = pem.indexOf('-----BEGIN CERTIFICATE');
  return { key: pem.slice(0, start), cert: pem.slice(start) };
}
