import { equal } from 'node:assert/strict';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { createClient } from 'scallion';
import { standard } from 'scallion/standard';

const server = createServer((_request, response) => {
  response.writeHead(200, { 'content-type': 'text/plain; charset=euc-kr', 'content-encoding': 'gzip' });
  // Node's own decoder lacks this syllable.
  response.end(gzipSync(Buffer.from([0x8c, 0x63])));
}).listen(0, '127.0.0.1', async () => {
  const response = await createClient({ stack: standard() }).get(`http://127.0.0.1:${server.address().port}`);
  equal(response.text(), '똠');
  server.close();
});
