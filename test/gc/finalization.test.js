import { Suite } from './differential.js';

new Suite(['finalizers.c', 'links.c', 'disclaim.c']).testCases('finalizers, links and disclaim procedures');
