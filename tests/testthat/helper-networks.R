# Random networks of one size, named a, b and so on.
random_networks <- function(count, nodes = 12, links = 20, seed = 1, ...) {
  draw <- function(at) igraph::sample_gnm(nodes, links, ...)
  networks <- withr::with_seed(seed, lapply(seq_len(count), draw))
  stats::setNames(networks, letters[seq_len(count)])
}

# A two-mode network whose edges are written from either side.
random_web <- function(seed = 1) {
  visits <- withr::with_seed(seed, matrix(stats::runif(48), 6))
  ends <- which(visits > 0.55, arr.ind = TRUE)
  ends[, 2] <- ends[, 2] + 6
  ends[c(1, 4), ] <- ends[c(1, 4), 2:1]
  web <- igraph::make_graph(t(ends), n = 14, directed = FALSE)
  igraph::V(web)$type <- 1:14 > 6
  igraph::E(web)$weight <- seq_len(nrow(ends))
  web
}

# Every order of some values, as a list.
all_orders <- function(x) {
  if (length(x) < 2) {
    return(list(x))
  }
  unlist(recursive = FALSE, lapply(seq_along(x), function(at) {
    lapply(all_orders(x[-at]), function(rest) c(x[at], rest))
  }))
}
