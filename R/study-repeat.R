#' Run a study's repetitions, each from its own seed
#'
#' `repetition` must be a function of this package, so that only `settings`
#' travels to a worker.
#' @param repetition Function of `settings`, a seed and threads.
#' @param settings List.
#' @param plan List from `study_plan()`.
#' @param label String: what is being done.
#' @return A list with the result of each repetition.
#' @noRd
repeat_study <- function(repetition, settings, plan, label) {
  map_jobs(
    as.list(derive_seeds(plan$seed, plan$repetitions)),
    repetition_job(repetition, settings),
    distribute = plan$distribute, threads = plan$threads, label = label
  )
}

#' The function that `map_jobs()` calls, holding nothing but its arguments
#' @inheritParams repeat_study
#' @noRd
repetition_job <- function(repetition, settings) {
  force(repetition)
  force(settings)
  function(seed, threads) {
    suppressMessages(
      repetition(settings, seed, threads), classes = "eprank_message"
    )
  }
}

#' Check how a study is to be run
#' @param repetitions,seed,threads,distribute Any objects.
#' @noRd
study_plan <- function(repetitions, seed, threads, distribute) {
  list(
    repetitions = check_whole(repetitions, min = 1),
    distribute = check_flag(distribute),
    threads = if (!is.null(threads)) check_whole(threads, min = 1),
    seed = resolve_seed(seed)
  )
}

#' Check the levels of a study: distinct numbers, each passing a check
#' @param levels Any object.
#' @param arg String: the argument's name.
#' @param check Function that checks and returns one level.
#' @noRd
check_levels <- function(levels, arg, check) {
  if (!is.numeric(levels) || length(levels) == 0) {
    abort("{.arg {arg}} must be one or more numbers, not {describe(levels)}.")
  }
  unique(unlist(lapply(unname(levels), check)))
}

#' The methods, with those that use no seed replaced by their one ranking
#' @inheritParams rank_by_methods
#' @noRd
rank_unseeded <- function(adjacency, methods, options) {
  fixed <- !vapply(methods, uses_seed, NA)
  methods[fixed] <- rank_by_methods(adjacency, methods[fixed], options, NULL, 1)
  methods
}

#' The robustness of each of several rankings
#' @param adjacency An adjacency.
#' @param rankings List of `node_ranking`s.
#' @param protected `NULL`, or an integer vector of vertex indices.
#' @noRd
robustness_of_each <- function(adjacency, rankings, protected = NULL) {
  vapply(rankings, function(ranking) {
    robustness(adjacency, ranking, protected = protected)
  }, 0, USE.NAMES = FALSE)
}

#' A study's tidy result
#' @param class String.
#' @param levels Data frame with a row for each level of the study.
#' @param values List with a numeric vector for each repetition: R of each
#'   method at the first level, then at the second, and so on.
#' @param settings List with `methods` and `options`.
#' @param plan List from `study_plan()`.
#' @noRd
new_study <- function(class, levels, values, settings, plan) {
  labels <- names(settings$methods)
  values <- do.call(cbind, lapply(values, as.vector))
  spread <- apply(values, 1, stats::sd)
  study <- list2DF(c(
    list(method = rep(labels, nrow(levels))),
    lapply(levels, rep, each = length(labels)),
    list(
      robustness = rowMeans(values), se = spread / sqrt(ncol(values)),
      sd = spread, repetitions = rep(ncol(values), nrow(values))
    )
  ))
  structure(
    study,
    params = c(settings$options, plan["seed"]),
    kinds = method_kinds(settings$methods), class = c(class, "data.frame")
  )
}
