/* An interior pointer is the only reference, and lies in memory. Each case makes it, or copies it, in another way. The
   places are a scanned object, static data and the stack. It prints the cases that lost their object. */
#include <gc.h>
#include <gc/gc_typed.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE __attribute__((noinline))

enum { AT = 5 };

typedef char *volatile Slot;

static volatile int zero;
static volatile uintptr_t word;
static void *volatile sink;
static size_t bytes;

OPAQUE static char *make(void) {
  char *object = GC_MALLOC_ATOMIC(bytes);
  for (size_t i = 0; i < bytes; i++) object[i] = (char)(i % 101);
  return object;
}

OPAQUE static char *same(char *pointer) { return pointer + zero; }
OPAQUE static void put(Slot *slot, char *pointer) { *slot = pointer; }
OPAQUE static char *stepped(char *pointer, int step) { return pointer + step; }
static void (*volatile put_indirectly)(Slot *, char *) = put;

OPAQUE static void put_last(Slot *slot, ...) {
  va_list arguments;
  va_start(arguments, slot);
  *slot = va_arg(arguments, char *);
  va_end(arguments);
}

/* Each leaves in `slot` a pointer into a new object, and returns how far into it that is. */
#define CASE(name) OPAQUE static size_t name(Slot *slot)

CASE(constant_offset) { return *slot = make() + AT, AT; }
CASE(variable_offset) { return *slot = make() + AT + zero, AT; }
CASE(past_the_end) { return *slot = make() + bytes, bytes; }
CASE(passed) { return put(slot, make() + AT), AT; }
CASE(passed_through_a_pointer) { return put_indirectly(slot, make() + AT), AT; }
CASE(passed_among_varargs) { return put_last(slot, make() + AT), AT; }
CASE(returned) { return *slot = stepped(make(), AT), AT; }
CASE(passed_and_returned) { return *slot = stepped(same(make() + 2) + 1, AT - 3), AT; }
CASE(found_by_libc) { return *slot = memchr(make() + 1, AT + zero, bytes - 1), AT; }

CASE(stepped_in_memory) {
  *slot = make();
  for (int i = 0; i < AT; i++) ++*slot;
  return AT;
}

CASE(stepped_by_loaded_amounts) {
  char *cursor = make();
  for (int i = zero; i < AT; i++) cursor += zero + 1;
  return *slot = cursor, AT;
}

CASE(chosen) {
  char *one = make(), *other = make();
  return *slot = zero ? one + 1 : other + AT, AT;
}

CASE(rounded_up) { return *slot = (char *)(((uintptr_t)make() + 1 + 3) & ~(uintptr_t)3), 4; }

CASE(rounded_by_division) {
  uintptr_t unit = zero + 4;
  return *slot = (char *)(((uintptr_t)make() + AT) / unit * unit), 4;
}

CASE(tagged) { return *slot = (char *)((uintptr_t)make() | (zero + AT)), AT; }

CASE(tagged_through_its_lowest_byte) {
  *slot = make();
  *(volatile unsigned char *)slot |= AT;
  return AT;
}

CASE(tagged_through_a_bit_field) {
  volatile union { char *pointer; struct { unsigned char tag : 3; } bits; } *value = (volatile void *)slot;
  value->pointer = make();
  value->bits.tag = AT;
  return AT;
}

OPAQUE static unsigned char with_tag(unsigned char byte) { return byte | AT; }

CASE(tagged_with_a_byte_from_a_call) {
  *slot = make();
  *(volatile unsigned char *)slot = with_tag(*(volatile unsigned char *)slot);
  return AT;
}

CASE(tagged_at_a_byte_index) {
  *slot = make();
  ((volatile unsigned char *)slot)[zero] |= AT;
  return AT;
}

CASE(swapped_by_xor_in_a_loop) {
  uintptr_t one = (uintptr_t)make(), other = (uintptr_t)make();
  for (int i = zero; i < AT; i++) {
    uintptr_t difference = (++one ^ ++other) & -(uintptr_t)(zero + i % 2);
    one ^= difference, other ^= difference;
  }
  return *slot = (char *)one, AT;
}

CASE(multiplied_and_divided) {
  static volatile uint64_t product;
  product = (uint64_t)(uintptr_t)(make() + AT) * 10 + zero;
  *slot = (char *)(uintptr_t)(product / 10);
  return product = 0, AT;
}

CASE(shifted_and_given_a_variable_tag) {
  word = ((uintptr_t)(make() + AT) << 2) + zero;
  return *slot = (char *)(word >> 2), AT;
}

CASE(hashed_and_unhashed) {
  word = (uint32_t)(uintptr_t)(make() + AT) * 0x9e3779b1u;
  uintptr_t high = (uintptr_t)sink & ~(uintptr_t)UINT32_MAX;
  return *slot = (char *)(high | (uint32_t)word * 0x0e8b2f51u), AT;
}

CASE(stepped_atomically) {
  *slot = make();
  atomic_fetch_add((_Atomic uintptr_t *)slot, AT);
  return AT;
}

CASE(stepped_in_64_bits) {
  volatile uint64_t wide = (uintptr_t)make();
  wide += AT;
  *slot = (char *)(uintptr_t)wide;
  wide = 0;
  return AT;
}

CASE(stepped_as_a_double) {
  volatile double number = (double)(uintptr_t)make();
  return *slot = (char *)(uintptr_t)(number + AT), AT;
}

CASE(copied_by_bytes) {
  char *pointer = make() + AT;
  for (size_t i = zero; i < sizeof pointer; i++) ((volatile char *)slot)[i] = (char)((uintptr_t)pointer >> 8 * i);
  return AT;
}

CASE(copied_through_malloc) {
  char **box = malloc(sizeof *box);
  *(Slot *)box = make() + AT;
  memcpy((void *)slot, box, sizeof *box + zero);
  free(box);
  return AT;
}

CASE(copied_through_text) {
  char text[32];
  snprintf(text, sizeof text, "%p", (void *)(make() + 2));
  return *slot = (char *)strtoul(text, NULL, 16) + AT - 2, AT;
}

CASE(hidden_and_revealed) {
  word = GC_HIDE_POINTER(make() + AT);
  return *slot = GC_REVEAL_POINTER(word), AT;
}

CASE(stepped_while_hidden) {
  word = GC_HIDE_POINTER(make());
  word -= AT;
  return *slot = GC_REVEAL_POINTER(word), AT;
}

CASE(stepped_while_xored) {
  uintptr_t key = zero + 0x5a5a5a50;
  word = (uintptr_t)make() ^ key;
  word ^= AT;
  return *slot = (char *)(word ^ key), AT;
}

CASE(stepped_while_compressed) {
  word = (uintptr_t)make() >> 2;
  word++;
  return *slot = (char *)(word << 2), 4;
}

CASE(stepped_while_shifted_for_a_tag) {
  word = (uintptr_t)(make() + AT) << 1 | 1;
  return *slot = (char *)(word >> 1), AT;
}

CASE(rebased_by_a_stored_difference) {
  char *old = make(), *copy = make();
  *slot = old + AT;
  word = (uintptr_t)copy - (uintptr_t)old;
  *slot = (char *)((uintptr_t)*slot + word);
  return AT;
}

CASE(from_an_array_indexed_from_100) {
  word = (uintptr_t)make() - 100;
  return *slot = (char *)(word + 100 + AT), AT;
}

CASE(in_a_union_that_may_be_multiplied) {
  union { char *pointer; uintptr_t number; } value = {make() + 2};
  int factor = zero + 3;
  if (zero) value.number *= factor;
  return *slot = value.pointer + AT - 2, AT;
}

CASE(stepped_by_the_collector) {
  *slot = make();
  GC_pre_incr((void **)slot, AT);
  return AT;
}

/* On the generational collector the object moves, and its holder's word is rewritten. */
CASE(read_from_an_exact_slot_after_a_move) {
  static Slot *volatile holder;
  GC_word first = 1, none = 0;
  holder = GC_malloc_explicitly_typed(sizeof(Slot), GC_make_descriptor(&first, 1));
  *holder = (char *)memcpy(GC_malloc_explicitly_typed(bytes, GC_make_descriptor(&none, 1)), make(), bytes) + AT;
  GC_gcollect();
  *slot = *holder;
  *holder = NULL;
  return AT;
}

#define NAMED(name) {#name, name}

static const struct {
  const char *name;
  size_t (*run)(Slot *);
} cases[] = {
    NAMED(constant_offset), NAMED(variable_offset), NAMED(past_the_end), NAMED(passed), NAMED(passed_through_a_pointer),
    NAMED(passed_among_varargs), NAMED(returned), NAMED(passed_and_returned), NAMED(found_by_libc),
    NAMED(stepped_in_memory), NAMED(stepped_by_loaded_amounts), NAMED(chosen), NAMED(rounded_up),
    NAMED(rounded_by_division), NAMED(tagged), NAMED(tagged_through_its_lowest_byte), NAMED(stepped_atomically),
    NAMED(tagged_through_a_bit_field), NAMED(tagged_with_a_byte_from_a_call), NAMED(tagged_at_a_byte_index),
    NAMED(swapped_by_xor_in_a_loop), NAMED(multiplied_and_divided), NAMED(shifted_and_given_a_variable_tag),
    NAMED(hashed_and_unhashed),
    NAMED(stepped_in_64_bits), NAMED(stepped_as_a_double), NAMED(copied_by_bytes), NAMED(copied_through_malloc),
    NAMED(copied_through_text), NAMED(hidden_and_revealed), NAMED(stepped_while_hidden), NAMED(stepped_while_xored),
    NAMED(stepped_while_compressed), NAMED(stepped_while_shifted_for_a_tag), NAMED(rebased_by_a_stored_difference),
    NAMED(from_an_array_indexed_from_100), NAMED(in_a_union_that_may_be_multiplied), NAMED(stepped_by_the_collector),
    NAMED(read_from_an_exact_slot_after_a_move),
};

OPAQUE static void wipe_stack(void) {
  volatile uintptr_t words[1024];
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

OPAQUE static int survives(size_t (*run)(Slot *), Slot *slot) {
  size_t offset = run(slot);
  word = 0;
  wipe_stack();
  for (int round = 0; round < 2; round++) {
    GC_gcollect();
    for (int i = 0; i < 4; i++) sink = memset(GC_MALLOC_ATOMIC(bytes), 0xff, bytes);
  }
  int is_intact = 1;
  for (size_t i = 0; i < bytes; i++) is_intact &= (*slot - offset)[i] == (char)(i % 101);
  *slot = NULL;
  return is_intact;
}

int main(void) {
  static Slot in_data;
  Slot on_stack = NULL, *places[] = {GC_MALLOC(sizeof(Slot)), &in_data, &on_stack};
  size_t count = sizeof cases / sizeof *cases;
  for (size_t i = 0; i < count; i++) {
    int is_kept = 1;
    for (bytes = 24; bytes <= 24000; bytes *= 1000)
      for (int place = 0; place < 3; place++) is_kept &= survives(cases[i].run, places[place]);
    printf("%s: %s\n", cases[i].name, is_kept ? "kept" : "lost");
  }
  return 0;
}
