# The outcome "pairs" with direction.

plain_methods <- c(
  "degree", "in_degree", "out_degree", "pagerank", "betweenness", "damage"
)

against_plain <- function(name, budget) {
  file <- file.path(
    Sys.getenv("EPRANK_DATA"), "outcomes", paste0("arcs-", name, ".edges")
  )
  graph <- igraph::simplify(igraph::make_graph(t(utils::read.table(file)[1:2])))
  rank_by <- function(method) {
    centrality_rank(graph, method, directed = TRUE, threads = 1)
  }
  curve_of <- function(ranking) {
    attack_curve(graph, ranking, outcome = "pairs", threads = 1)$left
  }
  rankings <- lapply(plain_methods, rank_by)
  plain <- vapply(rankings, function(x) curve_of(x)[budget + 1], 0)
  set <- timed(
    critical_set(graph, budget, directed = TRUE, seed = 1, threads = 1)
  )
  data.frame(
    Network = name, Nodes = igraph::vcount(graph), Budget = budget,
    `Best plain` = plain_methods[which.min(plain)], `It leaves` = min(plain),
    `critical_set()` = set$value$left, Seconds = set$seconds,
    Damage = seconds(function() rank_by("damage")),
    Curve = seconds(function() curve_of(rankings[[1]])), check.names = FALSE
  )
}

budgets <- c(
  celegans = 30, blogs = 100, gnutella08 = 300, `wiki-vote` = 300, nethept = 150
)
report("ordered-pairs", do.call(
  rbind, Map(against_plain, names(budgets), budgets)
))

large_curve <- function(nodes) {
  make <- eval(bquote(function() {
    withr::with_seed(
      1, igraph::sample_gnm(.(nodes), 4 * .(nodes), directed = TRUE)
    )
  }))
  peak <- peak_memory(make, function(graph) {
    options(eprank.exact_seconds = Inf)
    eprank::attack_curve(
      graph, withr::with_seed(1, stats::runif(igraph::vcount(graph))),
      outcome = "pairs", directed = TRUE, threads = 1
    )
  })
  data.frame(
    Nodes = nodes, Seconds = peak[["seconds"]],
    `Peak, MB` = peak[["bytes"]] / 1e6, check.names = FALSE
  )
}

report("ordered-pairs-large", rbind(large_curve(1e5), large_curve(1e6)))
