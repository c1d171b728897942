// An SQL workload on a database in memory: `sqlite ROUNDS ROWS`. It prints every answer.
// The live data depends on ROWS alone, while each round allocates as much again.

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

static const char SCHEMA[] =
    "CREATE TABLE customers(id INTEGER PRIMARY KEY, name TEXT UNIQUE, region INTEGER, spent INTEGER DEFAULT 0);"
    "CREATE TABLE orders(id INTEGER PRIMARY KEY, customer REFERENCES customers, amount INTEGER, note TEXT);"
    "CREATE INDEX orders_by_customer ON orders(customer, amount);"
    "CREATE TRIGGER spend AFTER INSERT ON orders BEGIN"
    "  UPDATE customers SET spent = spent + new.amount WHERE id = new.customer;"
    "END;"
    "CREATE VIEW totals AS SELECT customer, count(*) AS orders, sum(amount) AS total FROM orders GROUP BY customer;";

static const char *const QUERIES[] = {
    "SELECT count(*), sum(amount), sum(length(note)) FROM orders",
    "SELECT region, sum(total), max(orders) FROM totals JOIN customers ON id = customer GROUP BY 1 ORDER BY 2, 1 LIMIT 3",
    "SELECT note FROM orders WHERE note LIKE '%7%' ORDER BY upper(note) DESC, id LIMIT 2",
    "SELECT sum(place * amount) FROM"
    "  (SELECT amount, rank() OVER (PARTITION BY customer % 16 ORDER BY amount) AS place FROM orders)",
    "SELECT count(*), sum(value) FROM json_each((SELECT json_group_array(amount) FROM orders))",
    "SELECT length(group_concat(DISTINCT substr(note, 1, 9))) FROM orders",
    "WITH RECURSIVE chain(n, id) AS (SELECT 0, 1 UNION ALL"
    "  SELECT n + 1, 1 + spent % (SELECT max(id) FROM customers) FROM chain JOIN customers USING (id) WHERE n < 20)"
    "  SELECT group_concat(id) FROM chain",
    "SAVEPOINT trial; UPDATE orders SET note = note || hex(amount) WHERE amount % 3 = 0;"
    "  SELECT sum(length(note)) FROM orders; ROLLBACK TO trial; RELEASE trial",
    "CREATE INDEX orders_by_note ON orders(note); SELECT min(note), max(note) FROM orders; DROP INDEX orders_by_note",
    "DELETE FROM orders WHERE amount % 4 != 0; SELECT changes(); UPDATE orders SET amount = amount / 4 + id % 7",
};

static sqlite3 *db;

static unsigned below(unsigned limit) {
  static unsigned state = 1;
  state = state * 1664525 + 1013904223;
  return (state >> 8) % limit;
}

static int print_row(void *unused, int count, char **values, char **names) {
  for (int i = 0; i < count; i++) printf("%s%c", values[i] ? values[i] : "NULL", i + 1 < count ? '|' : '\n');
  return 0;
}

static void execute(const char *sql) {
  if (sqlite3_exec(db, sql, print_row, NULL, NULL) == SQLITE_OK) return;
  fprintf(stderr, "%s: %s\n", sql, sqlite3_errmsg(db));
  exit(1);
}

/** Each order is a statement of its own, so that the parser and the planner allocate too. */
static void add_orders(int count, int customers) {
  execute("BEGIN");
  for (int i = 0; i < count; i++) {
    unsigned customer = 1 + below(customers), amount = below(10000), code = below(1 << 20), padding = below(60);
    char *sql = sqlite3_mprintf("INSERT INTO orders VALUES (NULL, %u, %u, '%x-%.*c')", customer, amount, code, padding, 'x');
    execute(sql);
    sqlite3_free(sql);
  }
  execute("COMMIT");
}

int main(int argc, char **argv) {
  if (argc != 3 || sqlite3_open(":memory:", &db) != SQLITE_OK) return 2;
  int rounds = atoi(argv[1]), rows = atoi(argv[2]), customers = 1 + rows / 10;
  execute(SCHEMA);
  char *sql = sqlite3_mprintf(
      "WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < %d)"
      "  INSERT INTO customers(id, name, region) SELECT id, 'customer ' || id, id * 7 %% 12 FROM ids",
      customers);
  execute(sql);
  sqlite3_free(sql);
  for (int round = 0; round < rounds; round++) {
    add_orders(rows, customers);
    for (size_t i = 0; i < sizeof QUERIES / sizeof *QUERIES; i++) execute(QUERIES[i]);
  }
  execute("VACUUM; PRAGMA integrity_check");
  return sqlite3_close(db);
}
