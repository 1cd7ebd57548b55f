# What a report is asked, and how much of it is worth its time.

#' A report's `brief`: its checked arguments, network, scenarios and limits
#' @param asked Named list: the arguments of `network_report()`, as the user
#'   gave them, and any `limits` of a draft.
#' @noRd
report_brief <- function(asked) {
  offered <- eval(formals(network_report)$parts)
  graph <- asked[["graph"]]
  brief <- list(
    title = check_string(asked$title %||% default_title(graph), "title"),
    parts = vapply(as.list(asked$parts), check_choice, "", offered, "parts"),
    budget = if (length(asked$budget)) {
      check_number(asked$budget, 0, Inf, arg = "budget")
    },
    n = check_whole(asked[["n"]], min = 1, arg = "n"),
    seed = resolve_seed(asked$seed), threads = resolve_threads(asked$threads),
    columns = Filter(rlang::is_string, asked[c("cost", "value", "link_cost")])
  )
  keep <- function(condition) {
    said <- cli::ansi_strip(conditionMessage(condition))
    # What was read is a heading, and then a sentence for each of its notes.
    notes <- condition$notes
    if (length(notes)) said <- c(sub("\n.*", "", said), notes)
    brief$notes <<- c(brief$notes, squish(said))
  }
  network <- withCallingHandlers(
    report_network(asked), eprank_message = keep, eprank_warning = keep
  )
  brief <- c(brief, network)
  utils::modifyList(
    c(brief, report_limits(brief)), as.list(asked[["limits"]])
  )
}

#' The heading of a report
#' @param graph Any object.
#' @noRd
default_title <- function(graph) {
  name <- if (rlang::is_string(graph)) basename(graph) else "a network"
  paste("Vital nodes of", name)
}

#' The `adjacency`, the `scenarios` for attacks on its nodes and on its links,
#' and the `probability`
#' @inheritParams report_brief
#' @noRd
report_network <- function(asked) {
  adjacency <- as_adjacency(report_graph(asked), report = FALSE)
  check_has_nodes(adjacency)
  by_link <- asked[c("link_cost", "probability")]
  report_dropped_once(adjacency, Filter(is_by_link, by_link))
  nodes <- resolve_scenario(asked[c("protected", "cost", "value")], adjacency)
  links <- utils::modifyList(nodes, list(of = "links", protected = integer()))
  links["cost"] <- list(if (length(asked$link_cost)) {
    resolve_amounts(asked$link_cost, adjacency, "links", "link_cost", FALSE)
  })
  list(
    adjacency = adjacency, scenarios = list(nodes = nodes, links = links),
    probability = spreading_probability(asked["probability"], adjacency)
  )
}

#' Whether an argument gives an amount for each link
#' @param x Any object.
#' @noRd
is_by_link <- function(x) is.character(x) || is.function(x) || length(x) > 1

#' The graph of a report, with an edge for each row of a file or table
#' @inheritParams report_brief
#' @noRd
report_graph <- function(asked) {
  graph <- asked[["graph"]]
  if (!rlang::is_string(graph) && is.null(asked[["nodes"]])) {
    return(graph)
  }
  read <- as_simple_graph
  if (rlang::is_string(graph)) {
    read <- function(path, ...) read_network(check_path(path, "graph"), ...)
  }
  graph <- read(graph, nodes = asked$nodes, attributes = TRUE, repeats = "keep")
  # Numbers may also be given for the links that the rows merge into.
  counts <- lengths(asked[c("link_cost", "probability")])
  if (any(counts > 1 & counts < igraph::ecount(graph))) {
    graph <- as_simple_graph(graph, attributes = TRUE)
  }
  graph
}

#' The `methods`, `measures` and `sections` of a report, and its bounds
#'
#' Sizes decide, not the clock, so that one seed always gives one report. The
#' bounds keep each part to about a minute on two cores.
#' @noRd
report_limits <- function(brief) {
  size <- network_size(brief$adjacency)
  entries <- size$entries
  wanted <- function(record) {
    record$reported && (record$name != "pinning" || "pinning" %in% brief$parts)
  }
  chosen <- lapply(as.list(records)[c("method", "measure")], Filter, f = wanted)
  affordable <- function(record) record$affordable(size)
  further <- setdiff(brief$parts[size$links > 0], "pinning")
  sections <- further[entries <= 2e6]
  too_slow <- Filter(Negate(affordable), c(chosen$method, chosen$measure))
  list(
    methods = names(Filter(affordable, chosen$method)),
    measures = names(Filter(affordable, chosen$measure)), sections = sections,
    too_slow = c(
      unname(record_field(too_slow, "title")),
      unname(section_titles[setdiff(further, sections)])
    ),
    realizations = max(20, min(500, floor(2e9 / entries))),
    tolerance = c(0, 0.01, 0.05)[1 + (entries > 2e4) + (entries > 1e5)],
    random_orders = if (entries <= 1e5) 20 else 5,
    drawn = size$nodes <= 5000 && size$links <= 2e4
  )
}

section_titles <- c(
  links = "Vital links", critical = "The critical set", spreading = "Spreading"
)
