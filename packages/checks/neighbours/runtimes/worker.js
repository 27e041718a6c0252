import { connect, runScenario } from './scenario.js';

const clients = connect(SETTING);

export default {
  async fetch({ url }) {
    const { pathname, search } = new URL(url);
    if (pathname === '/') return Response.json(await runScenario(SETTING, clients));
    return Response.json((await clients.shared.get(`/slow${search}`)).body);
  },
};
