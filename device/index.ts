export { GridfixError } from '../src/errors';
