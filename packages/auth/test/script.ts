import { createClient, createStack } from '@scallion/core';
import { bearer, clientCredentials } from '../src/index.js';

const [url, kind] = process.argv.slice(2);
const grant = { tokenUrl: `${url}/${kind}`, clientId: 'id', clientSecret: 'hush', timeout: 600_000 };
const layer =
  kind === 'never' ? bearer({ token: () => new Promise(() => {}), timeout: 100 }) : clientCredentials(grant);
const timeout = kind === 'hang' ? 100 : false;
const result = await createClient({ baseUrl: url, stack: createStack(layer), timeout }).safe.get('/');
console.log(result.ok ? result.response.status : result.error.code);
