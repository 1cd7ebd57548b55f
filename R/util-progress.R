#' A function that moves a progress bar, or `NULL` if none should show
#'
#' The function takes the share done, from 0 to 1. The bar is made on the first
#' update, so a short call never pays for one, and goes when `env` exits.
#' @param label String: what is being done. Never users' text.
#' @param env Environment: the frame that owns the bar.
#' @noRd
progress_bar <- function(label, env = parent.frame()) {
  if (!isTRUE(getOption("eprank.progress", rlang::is_interactive()))) {
    return(NULL)
  }
  force(env)
  steps <- 1000
  id <- NULL
  function(done) {
    if (is.null(id)) {
      id <<- cli::cli_progress_bar(
        label, total = steps, auto_terminate = FALSE, .envir = env
      )
    }
    cli::cli_progress_update(set = floor(done * steps), id = id, .envir = env)
  }
}
