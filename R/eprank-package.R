#' @section Options:
#' * `eprank.threads`: the threads used when `threads = NULL`.
#' * `eprank.progress`: `TRUE` or `FALSE` to show or hide progress bars. By
#'   default they show in an interactive session.
#' * `eprank.jobs`: the jobs sent with `distribute = TRUE` when the plan sets no
#'   limit on its workers. The default is 10.
#' * `eprank.max_nodes`, `eprank.max_bytes`: the most nodes that a file may
#'   declare, and bytes that it may unpack to. See [read_network()].
#' * `eprank.exact_seconds`: the time beyond which distances are sampled. See
#'   [outcome()].
#' * `eprank.mirror`: where [paper_network()] downloads from.
#'
#' @section Seeds:
#' One seed gives one result for any number of threads or workers. The C code
#' forbids fused multiply-adds, and gives the same results on x86-64 and ARM64
#' Linux and as a Windows program. Compiler options such as `-ffast-math` may
#' lead a search to another answer.
#'
#' @section Conditions:
#' Every error has the class `eprank_error` and a narrower one, such as
#' `eprank_error_argument`, `eprank_error_ranking`, `eprank_error_target`,
#' `eprank_error_outcome`, `eprank_error_memory` or `eprank_error_convergence`.
#' Every message has the class `eprank_message`, and every warning
#' `eprank_warning`.
#'
#' @useDynLib eprank, .registration = TRUE, .fixes = "C_"
#' @importFrom rlang %||% caller_env
#' @keywords internal
"_PACKAGE"

loaded <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  loaded$pid <- Sys.getpid()
}
