export { type AwsSigV4Settings, awsSigV4 } from './aws/aws-sig-v4.js';
export type { AwsCredentials } from './aws/credentials.js';
export { bearer } from './bearer.js';
export { clientCredentials } from './client-credentials.js';
export { type CookieJarLike, type CookiesSettings, cookies } from './cookies.js';
export type { BearerSettings, ClientAssertionSettings, ClientCredentialsSettings } from './settings.js';
export type { IssuedToken, TokenSource } from './token.js';
export { TokenError, type TokenErrorReason } from './token-error.js';
