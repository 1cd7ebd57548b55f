#' A function that moves a progress bar, or `NULL` if none should show
#'
#' The function takes the share done, from 0 to 1. The bar is made on the first
#' update, so a short call never pays for one, and goes when `env` exits. Work
#' that cannot tell how far it is stays at 0, and shows the time spent instead.
#' @param label String: what is being done. Never users' text.
#' @param env Environment: the frame that owns the bar.
#' @param at_once Logical: whether to show it without cli's usual delay.
#' @noRd
progress_bar <- function(label, env = parent.frame(), at_once = FALSE) {
  if (!shows_progress()) {
    return(NULL)
  }
  force(env)
  steps <- 1000
  id <- NULL
  function(done) {
    if (is.null(id)) {
      if (at_once) rlang::local_options(cli.progress_show_after = 0)
      id <<- cli::cli_progress_bar(
        label, total = steps, format = progress_format, auto_terminate = FALSE,
        .envir = env
      )
    }
    cli::cli_progress_update(
      set = floor(done * steps), id = id, force = at_once, .envir = env
    )
  }
}

progress_format <- paste(
  "{cli::pb_name}{if (cli::pb_current > 0) cli::pb_bar else cli::pb_spin}",
  "{if (cli::pb_current > 0) paste(cli::pb_percent, '| ETA:', cli::pb_eta)",
  "else cli::pb_elapsed}"
)

shows_progress <- function() {
  isTRUE(getOption("eprank.progress", rlang::is_interactive()))
}

# From about this many links, a few passes over them in R take seconds.
slow_count <- 2e6

#' A progress bar for work in R or igraph, which cannot report as it goes
#'
#' It shows at once if the work is expected to be slow.
#' @param slow Logical.
#' @inheritParams progress_bar
#' @noRd
busy_bar <- function(label, slow, env = parent.frame()) {
  progress <- progress_bar(label, env, at_once = slow)
  advance(progress, 0)
  progress
}

#' Move a progress bar, if there is one
#' @param done Number from 0 to 1.
#' @noRd
advance <- function(progress, done) {
  if (!is.null(progress)) progress(done)
}

#' Say at the start that some work may be slow
#'
#' A progress bar shows only in an interactive session; this shows in a script.
#' @param label String: what is being done.
#' @param seconds Number: a rough estimate for one core of a desktop computer.
#' @param advice `NULL`, or a cli template: what would be quicker.
#' @param least Number: the seconds that count as slow.
#' @return The seconds if it said so, and else `NULL`.
#' @noRd
announce_slow <- function(label, seconds, advice = NULL, least = 600) {
  if (seconds >= least) {
    units <- c(second = 1, minute = 60, hour = 3600, day = 86400)
    unit <- units[findInterval(seconds, units)]
    time <- counted(signif(seconds / unit, 1), names(unit))
    inform(c(
      "{label} may take up to about {time} on a network of this size. You can
       interrupt it.",
      i = advice
    ), "slow", seconds = seconds, time = time)
    seconds
  }
}
