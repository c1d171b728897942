/* The verifier of <ecru.h> as a class. It is part of <cmm.h>, and serves the objects of <gc.h> without it too. */
#ifndef ECRU_CMM_VERIFIER_H
#define ECRU_CMM_VERIFIER_H

#include "../ecru.h"

namespace ecru {

class Verifier {
public:
  /* Whether a pointer is the start of an object that has not been freed; and whether it is anywhere in one. */
  bool is_valid_pointer(const void *pointer) const { return ecru_is_valid_pointer(pointer); }
  bool is_valid_interior_pointer(const void *pointer) const { return ecru_is_valid_interior_pointer(pointer); }

  /* Whether it is in an object that leads to no freed memory. ECRU_LOG_DEBUG explains why not. */
  bool is_valid_structure(const void *pointer) {
    nodes_ = ecru_verify_structure(pointer);
    return nodes_ != 0;
  }

  /* The objects in the last structure checked; 0 if it was not valid. */
  size_t number_of_nodes() const { return nodes_; }

private:
  size_t nodes_ = 0;
};

} /* namespace ecru */

#endif
