#' Exact sums over the realizations of a run, made here or on the workers
#' @param work Function of `first` (from 1), `count`, `threads` and `progress`
#'   that tallies those realizations. It should enclose only what it needs.
#' @param items,realizations Whole numbers.
#' @param distribute Logical.
#' @param label String: the progress bar's label.
#' @return A raw vector, for `C_tally_moments`.
#' @noRd
run_tally <- function(work, items, realizations, threads, distribute, label) {
  if (!distribute) {
    return(work(1, realizations, threads, progress_bar(label, environment())))
  }
  tally <- NULL
  run_on_workers(realizations, work, threads, label, function(part, batch) {
    tally <<- if (is.null(tally)) {
      part
    } else {
      .Call(C_tally_merge, tally, part, items, realizations)
    }
  })
  tally
}
