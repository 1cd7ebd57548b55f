#' A scale-free network with tunable clustering
#'
#' Grows a network by the model of Holme and Kim, which section 2.4.3 of Qiu et
#' al. (2021) uses. It starts from `m` nodes with no links, all of which the
#' next node joins. Every later node makes `m` links. The first goes to a node
#' drawn in proportion to its degree. Each other one, with probability `p`,
#' closes a triangle: it goes to a random neighbour of the last node drawn by
#' degree. Otherwise, or if no such neighbour is left, it is drawn by degree
#' too. With `p = 0` this is the Barabasi-Albert model.
#'
#' @param n Whole number: the nodes.
#' @param m Whole number, less than `n`: the links that each new node makes.
#' @param p Number from 0 to 1: the probability of closing a triangle.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param seed `NULL` or a whole number. `NULL` draws one from R's generator, so
#'   [set.seed()] works; a given seed leaves that generator alone.
#' @return A simple, connected, undirected igraph object with `m * (n - m)`
#'   links.
#' @seealso [model_study()]
#' @export
#' @examples
#' network_summary(sample_holme_kim(1000, 4, 0.1, seed = 1))
#' network_summary(sample_holme_kim(1000, 4, 0.9, seed = 1))
sample_holme_kim <- function(n, m, p, ..., seed = NULL) {
  check_dots(...)
  check_given(n)
  check_given(m)
  check_given(p)
  n <- check_whole(n, min = 2, max = .Machine$integer.max - 2)
  m <- check_whole(m, min = 1, max = n - 1)
  p <- check_number(p, 0, 1)
  links <- as.double(m) * (n - m)
  if (2 * links > .Machine$integer.max) {
    abort(
      "{.arg n} and {.arg m} ask for {format_count(links)} links; the limit is
       about 1 billion."
    )
  }
  progress <- progress_bar("Growing the network")
  ends <- .Call(C_holme_kim, n, m, p, resolve_seed(seed), progress)
  igraph::make_graph(as.vector(t(ends)), n = n, directed = FALSE)
}
