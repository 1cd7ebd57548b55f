#' The number of threads to use; nothing else decides it
#' @param threads `NULL` or a whole number.
#' @noRd
resolve_threads <- function(threads = NULL) {
  chosen_threads(threads) %||% default_threads()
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

# A worker's siblings are using the other cores, so it takes one.
default_threads <- function() {
  if (is_forked() || is_socket_worker()) 1L else available_cores()
}

#' The threads that a worker of our own would use if it had its host to itself
#'
#' future tells each worker, through the option `mc.cores`, that it has one.
#' @noRd
host_threads <- function() {
  chosen_threads(NULL) %||% available_cores(ignored = "mc.cores")
}

#' The processors that this process may run on, within every limit that is set
#' @param ignored Character vector: methods of `parallelly::availableCores()`.
#' @noRd
available_cores <- function(ignored = NULL) {
  # OMP_NUM_THREADS may list one count for each level of nesting.
  limits <- sub(",.*", "", Sys.getenv(c("OMP_THREAD_LIMIT", "OMP_NUM_THREADS")))
  limits <- c(suppressWarnings(as.integer(limits)), allotted_cores(ignored))
  min(.Call(C_processors), limits[!is.na(limits) & limits > 0])
}

#' What a scheduler, a container's quota, future or `R CMD check` allows
#'
#' A malformed setting gives `NA`: it is no reason to refuse a ranking.
#' @inheritParams available_cores
#' @noRd
allotted_cores <- function(ignored) {
  # "nproc" starts a program on each call, only to repeat C_processors.
  usual <- eval(
    formals(parallelly::availableCores)$methods, asNamespace("parallelly")
  )
  methods <- setdiff(usual, c("nproc", ignored))
  tryCatch(
    as.integer(suppressWarnings(parallelly::availableCores(methods = methods))),
    error = function(error) NA_integer_
  )
}

# Whether parallel::makeCluster(), or one of its kin, started this process.
is_socket_worker <- function() {
  any(grepl("parallel:::.workRSOCK", commandArgs(), fixed = TRUE))
}

# Whether this process is a fork. The process id misses a child that loaded the
# package after the fork, so the parallel package is asked too.
is_forked <- function() {
  is_child <- if (isNamespaceLoaded("parallel")) {
    get0("isChild", asNamespace("parallel"), inherits = FALSE)
  }
  Sys.getpid() != loaded$pid || (is.function(is_child) && isTRUE(is_child()))
}
