#' The number of threads to use; nothing else decides it
#' @param threads `NULL` or a whole number.
#' @noRd
resolve_threads <- function(threads = NULL) {
  # A fork's siblings are using the other cores.
  chosen_threads(threads) %||% if (is_forked()) 1L else default_threads()
}

# The threads that the user asked for, by argument or option, or `NULL`.
chosen_threads <- function(threads) {
  option <- getOption("eprank.threads")
  if (!is.null(threads)) {
    check_whole(threads, min = 1)
  } else if (!is.null(option)) {
    check_whole(option, min = 1, arg = "options(eprank.threads)")
  }
}

# The available cores, within the limits set in the environment.
default_threads <- function() {
  # OMP_NUM_THREADS may list one count for each level of nesting.
  limits <- sub(",.*", "", Sys.getenv(c("OMP_THREAD_LIMIT", "OMP_NUM_THREADS")))
  limits <- suppressWarnings(as.integer(limits))
  limits <- limits[!is.na(limits) & limits > 0]
  checking <- !tolower(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "false")
  max(1L, min(.Call(C_processors), limits, if (checking) 2L))
}

# Whether this process is a fork. The process id misses a child that loaded the
# package after the fork, so the parallel package is asked too.
is_forked <- function() {
  is_child <- if (isNamespaceLoaded("parallel")) {
    get0("isChild", asNamespace("parallel"), inherits = FALSE)
  }
  Sys.getpid() != loaded$pid || (is.function(is_child) && isTRUE(is_child()))
}
