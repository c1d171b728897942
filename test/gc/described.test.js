import { Suite } from './differential.js';

new Suite(['typed.c', 'kinds.c', 'free-lists.c', 'root-sets.c', 'layout.c']).testCases('described objects and roots');
