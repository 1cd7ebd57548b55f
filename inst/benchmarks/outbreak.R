# Whom to immunise. immunising.csv holds the quoted figures.

# The outbreak in each of some copies of a network, by igraph alone.
simulate_copies <- function(graph, probability, immune, sources, copies) {
  nodes <- igraph::vcount(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  probability <- rep_len(probability, nrow(ends))
  probability[ends[, 1] %in% immune | ends[, 2] %in% immune] <- 0
  opened <- stats::rbinom(nrow(ends), copies, probability)
  copy <- unlist(lapply(opened[opened > 0], sample.int, n = copies))
  open <- ends[rep(seq_along(opened), opened), ] + (copy - 1) * nodes
  copy_of <- rep(seq_len(copies), each = nodes)
  if (is.null(sources)) {
    all <- igraph::make_graph(t(open), nodes * copies, directed = FALSE)
    parts <- igraph::components(all)
    cases <- rowsum(parts$csize[parts$membership], copy_of) - length(immune)
    return(cases / nodes)
  }
  origin <- nodes * copies + 1
  starts <- cbind(origin, c(outer(sources, (seq_len(copies) - 1) * nodes, "+")))
  all <- igraph::make_graph(t(rbind(open, starts)), origin)
  infected <- as.integer(igraph::subcomponent(all, origin, "out"))
  tabulate(copy_of[infected], copies)
}

# The set's outbreak by that simulation, and the seconds of its search.
immunise <- function(graph, probability, budget, sources = NULL) {
  flu <- outcome("outbreak", probability = probability, sources = sources)
  run <- timed(suppressMessages(critical_set(
    graph, budget, outcome = flu, directed = igraph::is_directed(graph),
    seed = 1, threads = 1
  )))
  cases <- withr::with_seed(2, replicate(10, simulate_copies(
    graph, probability, run$value$nodes, sources,
    ceiling(2e6 / igraph::vcount(graph))
  )))
  data.frame(
    `critical_set()` = mean(cases),
    `Its error` = signif(stats::sd(cases) / sqrt(length(cases)), 1),
    Seconds = round(run$seconds, 1), check.names = FALSE
  )
}

report("immunising", digits = 4, for_rows("immunising.csv", function(row) {
  if (row$network == "rfid") {
    utils::data("rfid", package = "igraphdata", envir = environment())
    graph <- igraph::upgrade_graph(get("rfid"))
  } else {
    graph <- real_network(row$network)
  }
  each_contact <- rep(row$probability, igraph::ecount(graph))
  found <- immunise(graph, each_contact, row$budget)
  cbind(
    data.frame(
      Network = row$network, Doses = row$budget, Nobody = row$nobody,
      `Most contacts` = row$top_strength,
      `Adaptive degree` = row$adaptive_degree,
      `Sampled greedy` = row$sampled_greedy, check.names = FALSE
    ),
    found
  )
}))

report("blocking", digits = 4, local({
  arcs <- utils::read.table(
    file.path(Sys.getenv("EPRANK_DATA"), "outcomes", "arcs-email-core.edges")
  )
  sources <- c(3, 62, 140, 235, 419, 487, 668, 787, 873, 914)
  cbind(
    data.frame(
      Nobody = 358, `Out-degree` = 240.5, GreedyReplace = 230.5,
      check.names = FALSE
    ),
    immunise(igraph::make_graph(t(arcs[1:2])), arcs[[3]], 20, sources)
  )
}))

report("immunising-large", do.call(rbind, lapply(c(0.1, 1), function(effort) {
  used <- peak_memory(ba_maker(1e5), eval(bquote(function(graph) {
    flu <- eprank::outcome(
      "outbreak", probability = 0.1, realizations = 1000 * .(effort)
    )
    eprank::critical_set(
      graph, 100, outcome = flu, effort = .(effort), seed = 1, threads = 1
    )
  })))
  data.frame(
    Effort = effort, Realizations = 1000 * effort,
    Seconds = round(used[["seconds"]]), MB = round(used[["bytes"]] / 1e6)
  )
})))
