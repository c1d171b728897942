import { Suite } from './differential.js';

new Suite(['millions.c']).testCases('a million finalizers and links');
