# A function of the items that are gone, which gives the mean outbreak over
# every state of a small graph's links.
oracle_outbreak <- function(graph, probability, sources = NULL,
                            scenario = list(of = "nodes")) {
  nodes <- seq_len(igraph::vcount(graph))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  links <- seq_len(nrow(ends))
  open <- as.matrix(expand.grid(rep(list(c(FALSE, TRUE)), nrow(ends))))
  probability <- rep_len(probability, nrow(ends))
  chance <- exp(colSums(log(ifelse(t(open), probability, 1 - probability))))
  arcs <- cbind(ends, links)
  if (!igraph::is_directed(graph)) arcs <- rbind(arcs, arcs[, c(2, 1, 3)])
  value <- scenario$value %||% rep(1, length(nodes))
  starts <- if (is.null(sources)) as.list(nodes) else list(sources)
  function(gone) {
    immune <- if (scenario$of == "nodes") setdiff(gone, sources)
    cut <- if (scenario$of == "links") gone
    usable <- which(!arcs[, 2] %in% immune & !arcs[, 3] %in% cut)
    mean(vapply(starts, function(start) {
      ill <- matrix(FALSE, nrow(open), length(nodes))
      ill[, setdiff(start, immune)] <- TRUE
      repeat {
        before <- sum(ill)
        for (at in usable) {
          passed <- ill[, arcs[at, 1]] & open[, arcs[at, 3]]
          ill[, arcs[at, 2]] <- ill[, arcs[at, 2]] | passed
        }
        if (sum(ill) == before) break
      }
      sum(chance * (ill %*% value))
    }, 0))
  }
}

# A small question. Successive trials go through nodes and links, with and
# without direction, and with and without sources.
random_outbreak <- function(trial, nodes = 6, links = 7, value = NULL) {
  directed <- trial %% 2 == 1
  graph <- if (directed) {
    random_digraph(nodes, links)
  } else {
    adjacency_graph(as_adjacency(igraph::sample_gnm(nodes, links)))
  }
  scenario <- random_scenario(graph, c("nodes", "links")[1 + trial %/% 2 %% 2])
  if (length(value)) scenario$value <- value
  sources <- if (trial %/% 4 %% 2 == 1) sample(nodes, pick(1:2))
  if (length(scenario$value)) scenario$value[sources] <- 1
  if (scenario$of == "nodes") {
    scenario$protected <- union(scenario$protected, sources)
  }
  probability <- if (trial %% 3 == 0) {
    stats::runif(1, 0.2, 0.8)
  } else {
    sample(c(0, 1, stats::runif(links - 2)))
  }
  list(
    graph = graph, scenario = scenario, directed = directed,
    outcome = outcome("outbreak", probability = probability, sources = sources),
    recount = oracle_outbreak(graph, probability, sources, scenario)
  )
}

# Call a function of the package with such a question.
ask_outbreak <- function(case, fun, ..., parts = names(case$scenario)) {
  do.call(fun, c(
    list(case$graph, ..., outcome = case$outcome, directed = case$directed),
    case$scenario[parts]
  ))
}

# Make even the smallest networks be sampled.
local_sampling <- function(env = parent.frame()) {
  withr::local_options(eprank.exact_seconds = 0, .local_envir = env)
}
