/* The area under the curve of an order.
 *
 * An item's size is the value of its component just before it goes. An order is
 * settled if sizes never rise along it, so that each step strikes the largest
 * component. Sorting by size changes no size, and with equal costs it never
 * raises the area. */
#ifndef EPRANK_STRONG_AREA_H
#define EPRANK_STRONG_AREA_H

#include "strong-forest.h"

typedef struct {
  int32_t *items;
  /* If it is settled: the largest component before each step, and at the end */
  double *largest;
  int32_t root; /* a node that stays in large components for long */
  double area;
} strong_order_t;

strong_order_t order_new(const strong_problem_t *problem);
void order_free(const strong_problem_t *problem, const strong_order_t *order);
void order_copy(const strong_problem_t *problem, const strong_order_t *from,
                strong_order_t *to);

/* Settles an order, and returns the area that it had before. No step counts for
 * less than `least`, which is what lies outside the problem. */
double order_settle(forest_t *forest, double least, strong_order_t *order);

/* The steps of a settled order that leave at most `limit`, or -1 if none do. */
int32_t order_steps_to(const strong_problem_t *problem,
                       const strong_order_t *order, double limit);

/* A step's cost is weighed by what it leaves. So a dear item may do better to
 * wait for a few cheap ones, and then be weighed by what they all leave. This
 * writes a settled order to `items` with the best such delays, and returns an
 * upper bound on its area. */
double order_delay(const strong_problem_t *problem, const strong_order_t *order,
                   int32_t *items);

#endif
