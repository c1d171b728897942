/* A tree-walking interpreter: boxed values, environments on the heap, closures, and an indirect call at every node. */
#include "bench.h"

typedef struct Value Value;
typedef struct Expr Expr;

typedef struct Env {
  Value *value;
  struct Env *outer;
} Env;

struct Value {
  enum { NUMBER, PAIR, CLOSURE } tag;
  union {
    uint32_t number;
    struct { Value *head, *tail; } pair;
    struct { Expr *body; Env *env; } closure;
  };
};

typedef Value *Evaluate(const Expr *, Env *);
typedef Value *Primitive(Value *, Value *);

struct Expr {
  Evaluate *evaluate;
  Primitive *primitive;
  Expr *a, *b, *c;
  Value *constant;
  uint32_t index;
};

enum { FIB, RANGE, MAP, SUM, GLOBAL_COUNT };
static Value *globals[GLOBAL_COUNT];

static Value *number(uint32_t n) {
  Value *value = GC_NEW(Value);
  value->tag = NUMBER;
  value->number = n;
  return value;
}

static Value *pair(Value *head, Value *tail) {
  Value *value = GC_NEW(Value);
  value->tag = PAIR;
  value->pair.head = head;
  value->pair.tail = tail;
  return value;
}

static Env *bind(Value *value, Env *outer) {
  Env *env = GC_NEW(Env);
  env->value = value;
  env->outer = outer;
  return env;
}

static Value *add(Value *a, Value *b) { return number(a->number + b->number); }
static Value *subtract(Value *a, Value *b) { return number(a->number - b->number); }
static Value *multiply(Value *a, Value *b) { return number(a->number * b->number); }
static Value *less(Value *a, Value *b) { return a->number < b->number ? a : NULL; }

static Value *eval(const Expr *e, Env *env) { return e->evaluate(e, env); }
static Value *apply(Value *f, Value *x) { return eval(f->closure.body, bind(x, f->closure.env)); }

static Value *eval_constant(const Expr *e, Env *env) { return (void)env, e->constant; }
static Value *eval_global(const Expr *e, Env *env) { return (void)env, globals[e->index]; }
static Value *eval_head(const Expr *e, Env *env) { return eval(e->a, env)->pair.head; }
static Value *eval_tail(const Expr *e, Env *env) { return eval(e->a, env)->pair.tail; }
static Value *eval_if(const Expr *e, Env *env) { return eval(eval(e->a, env) ? e->b : e->c, env); }
static Value *eval_call(const Expr *e, Env *env) { return apply(eval(e->a, env), eval(e->b, env)); }
static Value *eval_primitive(const Expr *e, Env *env) { return e->primitive(eval(e->a, env), eval(e->b, env)); }

static Value *eval_local(const Expr *e, Env *env) {
  for (uint32_t i = 0; i < e->index; i++) env = env->outer;
  return env->value;
}

static Value *eval_lambda(const Expr *e, Env *env) {
  Value *value = GC_NEW(Value);
  value->tag = CLOSURE;
  value->closure.body = e->a;
  value->closure.env = env;
  return value;
}

static Expr *expr(Expr fields) {
  Expr *e = GC_NEW(Expr);
  *e = fields;
  return e;
}

#define NIL expr((Expr){eval_constant, .constant = NULL})
#define NUM(n) expr((Expr){eval_constant, .constant = number(n)})
#define LOCAL(i) expr((Expr){eval_local, .index = i})
#define GLOBAL(i) expr((Expr){eval_global, .index = i})
#define HEAD(x) expr((Expr){eval_head, .a = x})
#define TAIL(x) expr((Expr){eval_tail, .a = x})
#define LAMBDA(body) expr((Expr){eval_lambda, .a = body})
#define IF(x, y, z) expr((Expr){eval_if, .a = x, .b = y, .c = z})
#define CALL(f, x) expr((Expr){eval_call, .a = f, .b = x})
#define OP(p, x, y) expr((Expr){eval_primitive, p, .a = x, .b = y})

/* Variables are numbered from the innermost lambda outwards. */
static void define_library(void) {
  Expr *fib_1 = CALL(GLOBAL(FIB), OP(subtract, LOCAL(0), NUM(1)));
  Expr *fib_2 = CALL(GLOBAL(FIB), OP(subtract, LOCAL(0), NUM(2)));
  globals[FIB] = eval(LAMBDA(IF(OP(less, LOCAL(0), NUM(2)), LOCAL(0), OP(add, fib_1, fib_2))), NULL);

  Expr *shorter = CALL(GLOBAL(RANGE), OP(subtract, LOCAL(0), NUM(1)));
  globals[RANGE] = eval(LAMBDA(IF(OP(less, LOCAL(0), NUM(1)), NIL, OP(pair, LOCAL(0), shorter))), NULL);

  Expr *mapped_head = CALL(LOCAL(1), HEAD(LOCAL(0)));
  Expr *mapped_tail = CALL(CALL(GLOBAL(MAP), LOCAL(1)), TAIL(LOCAL(0)));
  globals[MAP] = eval(LAMBDA(LAMBDA(IF(LOCAL(0), OP(pair, mapped_head, mapped_tail), NIL))), NULL);

  Expr *sum_of_tail = CALL(GLOBAL(SUM), TAIL(LOCAL(0)));
  globals[SUM] = eval(LAMBDA(IF(LOCAL(0), OP(add, HEAD(LOCAL(0)), sum_of_tail), NUM(0))), NULL);
}

int main(int argc, char **argv) {
  GC_INIT();
  uint32_t scale = read_scale(argc, argv);
  define_library();

  uint32_t list_count = 400 * scale;
  Value **lists = GC_MALLOC(list_count * sizeof *lists);
  for (uint32_t i = 0; i < list_count; i++) lists[i] = apply(globals[RANGE], number(100 + i % 200));

  /* k => list => map (x => x * 3 + k) list */
  Expr *step = LAMBDA(OP(add, OP(multiply, LOCAL(0), NUM(3)), LOCAL(2)));
  Value *transform = eval(LAMBDA(LAMBDA(CALL(CALL(GLOBAL(MAP), step), LOCAL(0)))), NULL);

  uint32_t checksum = 0;
  for (uint32_t round = 0; round < work(scale, 9000); round++) {
    Value *k = apply(globals[FIB], number(10 + round % 5));
    uint32_t i = next_random() % list_count;
    lists[i] = apply(apply(transform, k), lists[i]);
    checksum = checksum * 31 + apply(globals[SUM], lists[next_random() % list_count])->number;
    if (round % 256 == 0) sample_heap();
  }
  printf("checksum: %" PRIu32 "\n", checksum);
  report_heap();
  return 0;
}
