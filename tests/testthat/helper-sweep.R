# The graphs and scenarios on which the searches are compared with plain
# methods.

# Each family makes a simple graph of about `n` nodes, for `n` of 20 or more.
sweep_families <- list(
  ring = function(n) igraph::make_ring(n),
  lattice = function(n) igraph::make_lattice(rep(round(sqrt(n)), 2)),
  tree = function(n) igraph::sample_tree(n),
  hub_tree = function(n) igraph::sample_pa(n, directed = FALSE),
  star = function(n) star_graph(n),
  scale_free = function(n) igraph::sample_pa(n, m = 3, directed = FALSE),
  fragments = function(n) igraph::sample_gnm(n, round(0.7 * n)),
  random = function(n) igraph::sample_gnm(n, 3 * n),
  regular = function(n) igraph::sample_k_regular(n, 4),
  small_world = function(n) igraph::sample_smallworld(1, n, 2, 0.1),
  geometric = function(n) igraph::sample_grg(n, sqrt(2 / n)),
  communities = function(n) {
    size <- n %/% 4
    igraph::sample_sbm(4 * size, 0.6 / n + diag(4 / size, 4), rep(size, 4))
  },
  two_mode = function(n) {
    sizes <- c(n %/% 4, n - n %/% 4)
    igraph::sample_sbm(n, (1 - diag(2)) * 10 / n, sizes)
  },
  barbell = function(n) barbell_graph(n %/% 6, n %/% 3),
  clique = function(n) igraph::make_full_graph(round(sqrt(6 * n)))
)

# Each kind of amount, from the degrees of the nodes. A link's degree is the sum
# of those of its ends.
sweep_amounts <- list(
  even = function(degree) NULL,
  degree = function(degree) pmax(degree, 1),
  heavy = function(degree) stats::rlnorm(length(degree), sdlog = 3),
  outlier = function(degree) {
    replace(rep(1, length(degree)), sample(length(degree), 1), 1e4)
  }
)

# A list of cases, each one row: every combination of a family, the items, a
# kind of cost, a kind of value, and whether a sixth of the items are protected.
# With `count`, it is a fixed sample that takes equally from each family, for
# nodes and for links.
sweep_cases <- function(count = NULL) {
  cases <- expand.grid(
    family = names(sweep_families), of = c("nodes", "links"),
    cost = names(sweep_amounts), value = names(sweep_amounts),
    protect = c(FALSE, TRUE), stringsAsFactors = FALSE
  )
  cases$seed <- seq_len(nrow(cases))
  cases$label <- do.call(paste, cases)
  draw <- withr::with_seed(1, sample(nrow(cases)))
  turn <- stats::ave(draw, cases$family, cases$of, FUN = rank)
  cases <- cases[order(turn), ]
  split(cases, seq_len(nrow(cases)))[seq_len(count %||% nrow(cases))]
}

# The `graph` of one of those cases, and its `scenario` as a list of arguments.
sweep_case <- function(case, nodes = 60) {
  withr::local_seed(case$seed)
  graph <- igraph::simplify(sweep_families[[case$family]](nodes))
  degree <- igraph::degree(graph)
  ends <- igraph::as_edgelist(graph)
  item_degree <- switch(
    case$of, nodes = degree, links = degree[ends[, 1]] + degree[ends[, 2]]
  )
  items <- length(item_degree)
  list(graph = graph, scenario = list(
    of = case$of,
    protected = if (case$protect) sort(sample(items, items %/% 6)),
    cost = sweep_amounts[[case$cost]](item_degree),
    value = sweep_amounts[[case$value]](degree)
  ))
}
