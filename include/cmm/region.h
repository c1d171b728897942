/* Part of <cmm.h>: a heap whose objects are all freed at once. */
#ifndef ECRU_CMM_REGION_H
#define ECRU_CMM_REGION_H

#include "pages.h"

class RegionHeap : public CmmHeap {
public:
  GCP alloc(int size) override {
    if (size < 0) return nullptr;
    const size_t bytes = size ? (size_t(size) + bytesPerWord - 1) & ~size_t(bytesPerWord - 1) : bytesPerWord;
    if (bytes > RUN_BYTES / 4) return allocatePages(int((bytes + bytesPerPage - 1) / bytesPerPage), this);
    const size_t alignment = (bytes | 16) & -(bytes | 16);
    used_ = (used_ + alignment - 1) & ~(alignment - 1);
    if (!run_ || used_ + bytes > RUN_BYTES) {
      run_ = allocatePages(RUN_BYTES / bytesPerPage, this);
      used_ = 0;
    }
    used_ += bytes;
    return run_ + (used_ - bytes) / bytesPerWord;
  }

  /* Frees every object, and destroys none. The region can be used again. Its destructor frees them too. */
  void reset() {
    ecru::cmm::Pages::releaseAll(this);
    run_ = nullptr;
  }

private:
  /* Small enough for a program to have many regions. An object over a quarter of it would waste too much of a run. */
  enum { RUN_BYTES = 4 * bytesPerPage };

  GCP run_ = nullptr;
  size_t used_ = 0;
};

#endif
