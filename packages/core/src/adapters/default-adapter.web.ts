// The adapter of a client that names none.
export { fetchAdapter as defaultAdapter } from './fetch-adapter.js';
