/** What to write here, and the options of axios, got, ky, request and their plug-ins that it stands for. */
const ADVICE: readonly (readonly [advice: string, names: string])[] = [
  [
    'Use `redirects`, as in `redirects: false`',
    'followRedirect followRedirects followAllRedirects maxRedirects follow redirect',
  ],
  [
    'Use `errorMapping: false`, or `errorMapping: { allow }`',
    'throwHttpErrors throwOnError validateStatus simple ignoreResponseError',
  ],
  ['Use `retry`, as in `retry: false`', 'retries maxRetries maxAttempts retryOnTimeout shouldRetry axios-retry'],
  ['Use `tls`, as in `tls: { rejectUnauthorized: false }`', 'rejectUnauthorized strictSSL https'],
  ['Use `sameOrigin: true`', 'allowAbsoluteUrls'],
  ['Use `maxResponseBytes`', 'maxContentLength'],
  ['Use `timeout`', 'totalTimeout'],
  ['Use `stream`', 'isStream'],
  ['Use `json: false`, or read `response.bytes`', 'responseType transformResponse parseJson encoding'],
  ['Use `queryCodec`', 'paramsSerializer useQuerystring'],
  ["Use `headers: { 'accept-encoding': 'identity' }`, or `undiciAdapter({ decompress })`", 'decompress gzip compress'],
  ['Use `adapter`, with the settings of `undiciAdapter()`', 'agent httpAgent httpsAgent http2 keepAlive forever pool'],
  ['Use `baseUrl`', 'baseURL prefixUrl'],
  ['Use `query`', 'searchParams qs'],
  ['Use `body`', 'data'],
];

const toWarnOf = new Set(ADVICE.flatMap(([, names]) => names.split(' ')));

/** What to write in place of another client's option, if `name` is one. */
export function adviceFor(name: string): string | undefined {
  return ADVICE.find(([, names]) => names.split(' ').includes(name))?.[0];
}

/** `false` may switch off a layer that is absent, so it is never an error. Under another client's name it is a mistake. */
export function warnIfForeign(name: string): void {
  if (!toWarnOf.delete(name)) return;
  const message = `Scallion has no option \`${name}\`, so \`${name}: false\` does nothing. ${adviceFor(name)}`;
  if (typeof globalThis.process?.emitWarning === 'function') globalThis.process.emitWarning(message, 'ScallionWarning');
  else console.warn(message);
}
