import './bytes.js';
import './control.js';
import './floats.js';
import './integers.js';
import './objects.js';

export { PRIMOPS } from './primop.js';
