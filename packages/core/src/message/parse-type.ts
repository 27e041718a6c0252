export { parse as parseType } from 'content-type';
