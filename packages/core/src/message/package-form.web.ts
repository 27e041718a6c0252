// A form of the form-data package is a stream of Node's. For the web, that package gives the platform's `FormData`.
import { ConfigError } from '../errors/errors.js';

export { isPackageForm } from './package-form.js';

export function unpackForm(): never {
  throw new ConfigError('A form of the form-data package needs the build for Node. Here, use `FormData`');
}

export class FormStream {}
