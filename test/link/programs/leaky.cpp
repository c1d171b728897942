// A program that knows nothing of the collector, and never deletes.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

struct alignas(128) Wide {
  std::string text;
};

int main(int, char **argv) {
  std::map<int, Wide *> latest;
  for (int i = 0; i < std::atoi(argv[1]); i++) latest[i % 7] = new Wide[2]{{std::string(1000, 'a' + i % 26)}};
  for (auto [key, wide] : latest)
    std::printf("%d %c %d\n", key, wide->text[999], int(reinterpret_cast<std::uintptr_t>(wide) % alignof(Wide)));
}
