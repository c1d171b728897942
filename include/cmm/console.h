/* Sends the collector's log to a stream. It is part of <cmm.h>, and can be included alone. */
#ifndef ECRU_CMM_CONSOLE_H
#define ECRU_CMM_CONSOLE_H

#include <iosfwd>

#include "../ecru.h"

namespace ecru {

/* While it exists the log goes to its stream; then to that of the Console around it, or to standard error. */
class Console {
public:
  // A template, so that only a program which has a stream pays for compiling <ostream>.
  template <class Traits>
  explicit Console(std::basic_ostream<char, Traits> &stream)
      : write_(writeTo<std::basic_ostream<char, Traits>>), stream_(&stream), outer_(innermost()) {
    innermost() = this;
    ecru_set_console(write_, stream_);
  }

  Console(const Console &) = delete;
  Console &operator=(const Console &) = delete;

  ~Console() {
    Console **link = &innermost();
    while (*link != this) link = &(*link)->outer_;
    *link = outer_;
    if (innermost()) ecru_set_console(innermost()->write_, innermost()->stream_);
    else ecru_set_console(nullptr, nullptr);
  }

private:
  template <class Stream> static void writeTo(const char *text, size_t length, void *stream) {
    static_cast<Stream *>(stream)->write(text, static_cast<ptrdiff_t>(length));
  }

  static Console *&innermost() {
    static Console *console;
    return console;
  }

  void (*write_)(const char *, size_t, void *);
  void *stream_;
  Console *outer_;
};

} /* namespace ecru */

#endif
