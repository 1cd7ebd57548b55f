#' Run a study's repetitions, each from its own seed
#'
#' `repetition` must be a function of this package, so that only `settings`
#' travels to a worker.
#' @param repetition Function of `settings`, a seed and threads.
#' @param label String: what is being done.
#' @param jobs `NULL`, or a list of what to give each in place of a seed.
#' @return A list with the result of each repetition.
#' @noRd
repeat_study <- function(repetition, settings, plan, label, jobs = NULL) {
  once_each(map_jobs(
    jobs %||% as.list(derive_seeds(plan$seed, plan$repetitions)),
    repetition_job(repetition, settings),
    distribute = plan$distribute, threads = plan$threads, label = label
  ))
}

#' The function that `map_jobs()` calls, holding nothing but its arguments
#' @inheritParams repeat_study
#' @noRd
repetition_job <- function(repetition, settings) {
  force(repetition)
  force(settings)
  function(seed, threads) {
    withCallingHandlers(
      repetition(settings, seed, threads),
      eprank_message = function(message) {
        kept <- c("eprank_message_scenario", "eprank_message_slow")
        if (!inherits(message, kept)) rlang::cnd_muffle(message)
      }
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
#' @param check Function that checks and returns one level.
#' @noRd
check_levels <- function(levels, arg, check) {
  if (!is.numeric(levels) || length(levels) == 0) {
    abort("{.arg {arg}} must be one or more numbers, not {describe(levels)}.")
  }
  unique(unlist(lapply(unname(levels), check)))
}

#' A study's tidy result
#' @param class String.
#' @param levels Data frame with a row for each level of the study.
#' @param values List with a matrix for each repetition: `summarise_each()` of
#'   the methods at the first level, then at the second, and so on.
#' @noRd
new_study <- function(class, levels, values, settings, plan) {
  labels <- names(settings$methods)
  rows <- lapply(seq_len(nrow(values[[1]])), function(row) {
    runs <- lapply(values, function(x) x[row, , drop = FALSE])
    runs <- as.data.frame(do.call(rbind, runs))
    means <- pool_summaries(runs)
    spread <- list(
      se = mean_error(runs[[1]]), sd = stats::sd(runs[[1]]),
      repetitions = length(values)
    )
    list2DF(c(means[1], spread, means[-1]))
  })
  study <- list2DF(c(
    list(method = rep(labels, nrow(levels))),
    lapply(levels, rep, each = length(labels)), do.call(rbind, rows)
  ))
  structure(
    study, params = study_params(settings, plan),
    kinds = method_kinds(settings$methods), class = c(class, "data.frame")
  )
}

# What a study was run with.
study_params <- function(settings, plan) {
  c(
    settings$options, plan["seed"], set_parts(settings$scenario),
    settings[["given"]]
  )
}
