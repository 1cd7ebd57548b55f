# Every way in which a small directed graph's arcs can pass something on: each
# one's `chance`, and a row that says which arcs are `open`.
arc_outcomes <- function(graph, probability) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  open <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), nrow(ends))))
  probability <- rep_len(probability, nrow(ends))
  chances <- ifelse(t(open), probability, 1 - probability)
  list(
    chance = exp(colSums(log(chances))), open = open, ends = ends,
    nodes = igraph::vcount(graph)
  )
}

# The nodes reached along the arcs from some seeds, in each outcome.
reached_by_arcs <- function(outcomes, seeds) {
  ends <- outcomes$ends
  hit <- matrix(FALSE, nrow(outcomes$open), outcomes$nodes)
  hit[, seeds] <- TRUE
  repeat {
    before <- sum(hit)
    for (at in seq_len(nrow(ends))) {
      passed <- hit[, ends[at, 1]] & outcomes$open[, at]
      hit[passed, ends[at, 2]] <- TRUE
    }
    if (sum(hit) == before) break
  }
  rowSums(hit)
}

# Their arcs are in no order, as a user's are.
small_arc_cases <- function() {
  withr::local_seed(1)
  lapply(c(5, 9, 11, 12), function(arcs) {
    graph <- igraph::sample_gnm(6, arcs, directed = TRUE)
    ends <- igraph::as_edgelist(graph)[sample(arcs), ]
    list(
      graph = igraph::make_graph(t(ends), 6), order = sample(6),
      probability = if (arcs == 9) 0.3 else c(0, 1, stats::runif(arcs - 2))
    )
  })
}

# Each link of a two-way graph, as two opposite arcs.
with_reverse_arcs <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  igraph::make_graph(t(rbind(ends, ends[, 2:1])), igraph::vcount(graph))
}

# An acyclic graph in which each node has arcs to a few of the next twenty.
deep_acyclic_graph <- function(nodes) {
  withr::local_seed(1)
  from <- rep(seq_len(nodes - 1), 3)
  to <- pmin(nodes, from + sample(20, length(from), replace = TRUE))
  igraph::simplify(igraph::make_graph(rbind(from, to)))
}

# A function of some seeds: the size of one epidemic, generation by generation.
arc_simulator <- function(graph, probability) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  nodes <- seq_len(igraph::vcount(graph))
  leaving <- split(seq_len(nrow(ends)), factor(ends[, 1], nodes))
  function(infected) {
    closed <- nodes %in% infected
    while (length(infected)) {
      arcs <- unlist(leaving[infected], use.names = FALSE)
      exposed <- ends[arcs[stats::runif(length(arcs)) < probability[arcs]], 2]
      infected <- unique(exposed[!closed[exposed]])
      closed[infected] <- TRUE
    }
    sum(closed)
  }
}
