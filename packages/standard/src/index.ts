export type { StandardSettings } from './settings.js';
export { type StandardLayers, standard } from './standard.js';
