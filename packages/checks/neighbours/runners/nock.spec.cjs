const nock = require('nock');
const { createClient } = require('scallion');

afterAll(() => nock.restore());

test("nock answers from inside Jest's sandbox", async () => {
  nock('http://127.0.0.1:1').get('/').reply(200, 'mock');
  expect((await createClient().get('http://127.0.0.1:1/')).text()).toBe('mock');
});
