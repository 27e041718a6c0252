const { createServer } = require('node:http');
const { gzipSync } = require('node:zlib');

/** The tests that every runner and environment must pass. `clock` is `jest` or `vi`. */
module.exports = ({ test, expect, beforeAll, afterAll, afterEach, clock, createClient, standard }) => {
  let url;
  let onHang;
  let failures = 0;
  const sockets = new Set();
  const server = createServer(async (request, response) => {
    sockets.add(request.socket);
    const body = Buffer.concat(await request.toArray());
    if (request.url === '/hang') return onHang();
    if (request.url === '/flaky' && failures++ === 0) response.writeHead(503, { 'retry-after': '2' });
    if (request.url === '/gzip') return response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('zipped'));
    if (request.url === '/korean') {
      return response.writeHead(200, { 'content-type': 'text/plain; charset=euc-kr' }).end(Buffer.from([0x8c, 0x63]));
    }
    response.end(`got ${body}`);
  });
  const roundTrip = () => createClient().get(url);
  const text = async (call) => (await call).text();

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    url = `http://127.0.0.1:${server.address().port}`;
  });
  afterEach(() => void clock.useRealTimers());
  afterAll(() => void server.close().closeAllConnections());

  test.each(['useFakeTimers', 'useRealTimers'])('calls finish, in a row and at once, after %s', async (use) => {
    clock[use]();
    sockets.clear();
    const client = createClient({ baseUrl: url, stack: standard() });
    for (const body of ['a', 'b', 'c']) expect(await text(client.post('/', { body }))).toBe(`got ${body}`);
    expect(sockets.size).toBe(1);
    const answers = await Promise.all(['a', 'b', 'c'].map((body) => text(client.post('/', { body }))));
    expect(answers).toEqual(['got a', 'got b', 'got c']);
    expect(await text(client.get('/gzip'))).toBe('zipped');
    await client.close();
  });

  test("the environment's own bytes, forms and signals are understood", async () => {
    clock.useFakeTimers();
    const client = createClient({ baseUrl: url });
    expect(await text(client.post('/', { body: new Uint8Array([104, 105]) }))).toBe('got hi');
    expect(await text(client.post('/', { body: new Uint8Array([104, 105]).buffer }))).toBe('got hi');
    const form = new FormData();
    form.append('name', 'value');
    expect(await text(client.post('/', { body: form }))).toContain('name="name"\r\n\r\nvalue');
    expect(await text(client.get('/korean'))).toBe('똠');
    const controller = new AbortController();
    onHang = () => controller.abort();
    await expect(client.get('/hang', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('a timeout follows the fake clock', async () => {
    clock.useFakeTimers();
    onHang = () => clock.advanceTimersByTime(3_600_000);
    const call = createClient().get(`${url}/hang`, { timeout: 3_600_000 });
    await expect(call).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('a backoff follows the fake clock', async () => {
    clock.useFakeTimers();
    const call = createClient({ stack: standard() }).get(`${url}/flaky`);
    while (failures === 0) await roundTrip();
    await roundTrip();
    expect(failures).toBe(1);
    await clock.advanceTimersByTimeAsync(3000);
    expect((await call).status).toBe(200);
  });
};
