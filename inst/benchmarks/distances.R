# Efficiency, and the pairs within a distance. within-peers.csv holds the quoted
# figures, and efficiency-optima.csv optima that were found by enumeration.

outcome_file <- function(name) {
  file.path(Sys.getenv("EPRANK_DATA"), "outcomes", name)
}

# Its isolates are not in its file. A third column is the `length`.
near_network <- function(name) {
  sizes <- utils::read.csv(outcome_file("networks.csv"))
  links <- utils::read.table(outcome_file(paste0(name, ".edges")))
  graph <- igraph::make_graph(
    t(links[1:2]), sizes$nodes[sizes$network == name], directed = FALSE
  )
  if (ncol(links) > 2) igraph::E(graph)$length <- links[[3]]
  graph
}

# Seconds for a loop that deletes nodes and recounts after each, estimated from
# the middle steps of 40 equal parts of the attack.
loop_seconds <- function(graph, order, efficiency) {
  steps <- round((seq_len(40) - 0.5) / 40 * length(order))
  run <- timed(for (step in steps) {
    efficiency(igraph::delete_vertices(graph, order[seq_len(step)]))
  })
  run$seconds * length(order) / length(steps)
}

curve_row <- function(name, attack, lengths) {
  links <- igraph::as_edgelist(real_network(name), names = FALSE)
  graph <- igraph::graph_from_edgelist(links, directed = FALSE)
  withr::local_seed(1)
  order <- switch(
    attack, degree = order(-igraph::degree(graph)),
    random = sample(igraph::vcount(graph))
  )
  if (lengths) igraph::E(graph)$weight <- stats::runif(nrow(links), 1, 10)
  measure <- outcome("efficiency", length = if (lengths) "weight")
  scores <- 1 / order(order)
  ours <- race(rounds = 2, function() {
    attack_curve(graph, scores, outcome = measure, threads = 1)
  })
  theirs <- loop_seconds(graph, order, igraph::global_efficiency)
  brain <- NA_real_
  # Its loop is so slow that only the smaller network is timed.
  if (name == "email" && !lengths && attack == "degree" &&
        requireNamespace("brainGraph", quietly = TRUE)) {
    brain <- loop_seconds(graph, order, function(x) {
      brainGraph::efficiency(x, "global")
    })
  }
  data.frame(
    Network = name, Attack = attack, Lengths = if (lengths) "1 to 10" else "",
    Seconds = ours, `igraph's loop, s` = theirs,
    `Times as fast` = theirs / ours,
    `Times as fast as brainGraph` = brain / ours, check.names = FALSE
  )
}

report("efficiency-curves", do.call(rbind, Map(
  curve_row, rep(c("email", "powergrid"), each = 3),
  c("degree", "random", "degree"), c(FALSE, FALSE, TRUE)
)))

# Ten copies of a network, joined by rewiring about a tenth of the links.
report("efficiency-large", do.call(rbind, lapply(
  c("email", "powergrid"), function(name) {
    links <- igraph::as_edgelist(real_network(name), names = FALSE)
    copies <- do.call(rbind, lapply(0:9 * max(links), `+`, links))
    graph <- withr::with_seed(1, igraph::rewire(
      igraph::graph_from_edgelist(copies, directed = FALSE),
      igraph::keeping_degseq(niter = nrow(copies) %/% 20)
    ))
    files <- c(graph = tempfile(), curve = tempfile())
    saveRDS(graph, files[["graph"]])
    used <- peak_memory(
      eval(bquote(function() readRDS(.(files[["graph"]])))),
      eval(bquote(function(graph) {
        saveRDS(file = .(files[["curve"]]), eprank::attack_curve(
          graph, igraph::degree(graph), outcome = "efficiency", seed = 1,
          threads = 1
        ))
      }))
    )
    curve <- readRDS(files[["curve"]])
    data.frame(
      Network = paste("10 x", name), Nodes = igraph::vcount(graph),
      Seconds = used[["seconds"]], `Peak MB` = used[["bytes"]] / 1e6,
      `Standard error, intact` = if (is.null(curve[["se"]])) {
        "exact"
      } else {
        sprintf("%.2f%%", 100 * curve$se[1] / curve$left[1])
      },
      check.names = FALSE
    )
  }
)))

quoted <- utils::read.csv("within-peers.csv")
if (!nzchar(Sys.getenv("EPRANK_SLOW"))) {
  quoted <- quoted[seq(1, nrow(quoted), by = 7), ]
}
for (at in seq_len(nrow(quoted))) {
  graph <- near_network(quoted$network[at])
  near <- outcome(
    "pairs", within = quoted$within[at], length = igraph::E(graph)$length
  )
  run <- timed(critical_set(graph, quoted$budget[at], outcome = near, seed = 1))
  quoted[at, c("nodes", "left", "seconds")] <-
    c(igraph::vcount(graph), run$value$left, run$seconds)
}
report("within", digits = 5, do.call(rbind, lapply(
  split(quoted, !quoted$proven), function(rows) {
    # Some optima leave no pairs.
    ratio <- function(x) geometric_mean(pmax(x, 1) / pmax(rows$pairs, 1))
    small <- rows$nodes <= 1500
    data.frame(
      Quoted = if (rows$proven[1]) "Proven optimum" else "Upper bound",
      Cases = nrow(rows), Equalled = sum(rows$left == rows$pairs),
      Beaten = sum(rows$left < rows$pairs), `Mean ratio` = ratio(rows$left),
      `Their heuristic's` = ratio(rows$their_heuristic),
      `Most seconds, to 1,500 nodes` = round(max(0, rows$seconds[small]), 1),
      `Most seconds` = round(max(rows$seconds), 1), check.names = FALSE
    )
  }
)))

report("efficiency-optima", digits = 7, for_rows(
  "efficiency-optima.csv", function(row) {
    graph <- near_network(row$network)
    set <- critical_set(graph, row$budget, outcome = "efficiency", seed = 1)
    data.frame(
      Network = row$network, Budget = row$budget, Optimum = row$sum_left,
      Default = set$left * choose(igraph::vcount(graph), 2)
    )
  }
))

tube <- igraph::graph_from_data_frame(
  utils::read.csv(outcome_file("london.connections.csv")), directed = FALSE
)
trips <- outcome("efficiency", length = "time")
report("underground", data.frame(
  Call = c("Damage of each station", "The worst five", "An attack order"),
  Seconds = suppressMessages(race(
    function() centrality_rank(tube, "damage", outcome = trips),
    function() critical_set(tube, 5, outcome = trips, seed = 1),
    function() attack_rank(tube, outcome = trips, seed = 1),
    rounds = 1
  ))
))
