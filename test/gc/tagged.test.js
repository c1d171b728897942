import { test } from 'node:test';
import { assertPassed, Suite } from './differential.js';

const suite = new Suite(['tagged.c']);

const FACTS = {
  nan_boxes: 'an address in the low word of a NaN is found with no mask',
  tags_without_a_mask: 'an address under a high tag is not found with no mask',
  tags_with_a_mask: 'a mask finds tagged addresses in data, the heap and the stack, and plain ones still count',
  granules_without_a_shift: 'a compressed address is not found with a mask alone',
  granules_with_a_shift: 'a mask and a shift find compressed addresses',
};

for (const [name, fact] of Object.entries(FACTS)) {
  test(fact, () => {
    for (const env of [{}, { ECRU_STRESS: '1' }]) assertPassed(suite.onEcru(name, env), name);
  });
}
