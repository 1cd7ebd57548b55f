#' @section Options:
#' * `eprank.threads`: the threads used when `threads = NULL`.
#' * `eprank.progress`: `TRUE` or `FALSE` to show or hide progress bars. By
#'   default they show in an interactive session.
#'
#' @section Conditions:
#' Every error has the class `eprank_error` and a narrower one, such as
#' `eprank_error_argument`, `eprank_error_ranking`, `eprank_error_memory` or
#' `eprank_error_convergence`. Every message has the class `eprank_message`.
#'
#' @useDynLib eprank, .registration = TRUE, .fixes = "C_"
#' @importFrom rlang %||% caller_env
#' @keywords internal
"_PACKAGE"

loaded <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  loaded$pid <- Sys.getpid()
}
