/* Finds the rows of a list that repeat a link. */
#ifndef EPRANK_READ_LINKS_H
#define EPRANK_READ_LINKS_H

#include "core-task.h"

/* Gives each row the 1-based number of its link, or 0 for a loop. Two opposite
 * rows are one link unless `directed`. Links are numbered in the order of their
 * first rows, and their count is returned. The ends are from 1 to `nodes`. Time
 * and memory are linear in the rows and nodes. */
int32_t number_links(task_t *task, int32_t nodes, int32_t rows,
                     const int32_t *from, const int32_t *to, bool directed,
                     int32_t *link);

#endif
