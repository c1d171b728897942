/*
 * The interface of CMM, the Customisable Memory Manager, for C++11 and later: objects that say where their pointers
 * are, in several heaps. It works on every collector, and `--collector=generational` moves and compacts them.
 *
 * The names in `ecru::cmm` are not for programs.
 */
#ifndef ECRU_CMM_H
#define ECRU_CMM_H

#include "cmm/array.h"
#include "cmm/console.h"
#include "cmm/heap.h"
#include "cmm/object.h"
#include "cmm/pages.h"
#include "cmm/region.h"
#include "cmm/roots.h"
#include "cmm/settings.h"
#include "cmm/standard-heaps.h"
#include "cmm/traversal.h"
#include "cmm/verifier.h"

#endif
