import { createClient } from 'scallion';
import { standard } from 'scallion/standard';

const client = createClient({ baseUrl: process.argv[2], stack: standard({ retry: { limit: 1 } }) });
client.get('/korean').then(({ body }) => console.log(body));
