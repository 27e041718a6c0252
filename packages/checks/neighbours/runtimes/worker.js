import { bearer } from 'scallion/auth';
import { dedupe } from 'scallion/cache';
import { connect, runScenario } from './scenario.js';

const clients = connect(SETTING);
let asked = 0;
const token = () => new Promise((resolve) => setTimeout(resolve, asked++ === 0 ? 60_000 : 0, `token${asked}`));
const orphans = { token: clients.client.use(bearer({ token, timeout: 1000 })), flight: clients.client.use(dedupe()) };

/** Answers while shared work is under way, which workerd then drops. */
async function leave() {
  orphans.token.safe.get('/echo');
  orphans.flight.safe.get('/silent-once', { query: { id: SETTING.name }, timeout: 1000 });
  const query = { of: `silent ${SETTING.name}` };
  while ((await clients.client.get('/hits', { query })).body === 0);
  return Response.json('left');
}

async function comeBack() {
  const { body } = await orphans.token.get('/echo', { timeout: 5000 });
  const flight = await orphans.flight.get('/silent-once', { query: { id: SETTING.name }, timeout: 5000 });
  return Response.json([body.headers.authorization, flight.body]);
}

export default {
  async fetch({ url }) {
    const { pathname, search } = new URL(url);
    if (pathname === '/') return Response.json(await runScenario(SETTING, clients));
    if (pathname === '/leave') return leave();
    if (pathname === '/back') return comeBack();
    return Response.json((await clients.shared.get(`/slow${search}`)).body);
  },
};
