export { SignatureError } from './signature-error.js';
export { SIGNATURE_HEADER, type SigningOptions, type SigningSettings, signing } from './signing.js';
