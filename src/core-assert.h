/* Assertions, which exist only in a build with -DEPRANK_DEBUG, as the sanitizer
 * build is. Elsewhere their arguments are not compiled, so a slow recount goes
 * under #ifdef EPRANK_DEBUG and is called inside an assertion. A recount must
 * change nothing, so that both builds give the same results. */
#ifndef EPRANK_CORE_ASSERT_H
#define EPRANK_CORE_ASSERT_H

#ifdef EPRANK_DEBUG

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static inline void assert_holds(bool holds, const char *claim, const char *file,
                                int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, claim);
    abort();
  }
}

static inline void assert_near(double kept, double recount, double tolerance,
                               const char *name, const char *file, int line) {
  if (kept != recount && !(fabs(kept - recount) <= tolerance)) {
    fprintf(stderr, "%s:%d: %s is %.17g, but a recount gives %.17g\n", file,
            line, name, kept, recount);
    abort();
  }
}

#define ASSERT(claim) assert_holds((claim), #claim, __FILE__, __LINE__)
/* A number that is kept up to date step by step differs from its recount by at
 * most `tolerance`, which is absolute. */
#define ASSERT_NEAR(kept, recount, tolerance)                                  \
  assert_near((kept), (recount), (tolerance), #kept, __FILE__, __LINE__)

#else

#define ASSERT(claim) ((void)0)
#define ASSERT_NEAR(kept, recount, tolerance) ((void)0)

#endif

#endif
