# What a report is asked, and how much of it is worth its time.

#' A report's `brief`: its checked arguments, network, scenarios and limits
#' @param asked Named list: the arguments of `network_report()`, as the user
#'   gave them, and any `limits` of a draft. `directed` may be `NULL`.
#' @noRd
report_brief <- function(asked) {
  graph <- asked[["graph"]]
  brief <- report_words(asked)
  title <- asked$title %||% default_title(graph, brief$words$nodes)
  brief <- c(brief, list(
    title = check_string(title, "title"),
    parts = report_parts(asked),
    appendix = check_flag(asked$appendix %||% TRUE, "appendix"),
    n = check_whole(asked[["n"]], min = 1, arg = "n"),
    seed = resolve_seed(asked$seed), threads = resolve_threads(asked$threads),
    columns = Filter(rlang::is_string, asked[c("cost", "value", "link_cost")])
  ))
  keep <- function(condition) {
    said <- cli::ansi_strip(conditionMessage(condition))
    # What was read is a heading, and then a sentence for each of its notes.
    notes <- condition$notes
    if (length(notes)) said <- c(sub("\n.*", "", said), notes)
    brief$notes <<- c(brief$notes, squish(said))
  }
  network <- withCallingHandlers(
    report_network(asked, brief$parts),
    eprank_message = keep, eprank_warning = keep
  )
  brief <- c(brief, network)
  brief <- c(brief, report_budget(asked, brief))
  utils::modifyList(
    c(brief, report_limits(brief)), as.list(asked[["limits"]])
  )
}

#' The heading of a report
#' @param graph Any object.
#' @param nodes String: the word for them.
#' @noRd
default_title <- function(graph, nodes) {
  name <- if (rlang::is_string(graph)) basename(graph) else "a network"
  paste("Vital", nodes, "of", name)
}

#' The further parts that are asked for. A probability asks for spreading
#' @inheritParams report_brief
#' @noRd
report_parts <- function(asked) {
  offered <- c(names(section_titles), "pinning")
  parts <- vapply(as.list(asked$parts), check_choice, "", offered, "parts")
  if ("pinning" %in% parts && isTRUE(asked[["directed"]])) {
    refuse_direction(records$measure$pinning)
  }
  union(parts, if (length(asked[["probability"]])) "spreading")
}

#' The `adjacency`, the nodes' `labels`, the `scenarios` for attacks on its
#' nodes and on its links, and the `probability` if it is needed
#' @param parts Character vector, from `report_parts()`.
#' @inheritParams report_brief
#' @noRd
report_network <- function(asked, parts) {
  directed <- asked_direction(Filter(length, asked["directed"]))
  adjacency <- check_has_nodes(as_adjacency(
    report_graph(asked, directed), report = FALSE, directed = directed
  ))
  spreads <- "spreading" %in% parts
  chance <- report_probability(asked)
  by_link <- Filter(is_by_link, list(asked$link_cost, chance$probability))
  given <- c(asked[c("protected", "cost", "value")], chance["outcome"])
  nodes <- resolve_scenario(
    c(given, directed = isTRUE(directed)), adjacency, weights = by_link
  )
  links <- utils::modifyList(nodes, list(of = "links", protected = integer()))
  links["cost"] <- list(if (length(asked$link_cost)) {
    resolve_amounts(asked$link_cost, adjacency, "links", "link_cost", FALSE)
  })
  list(
    adjacency = adjacency, labels = node_labels(asked[["labels"]], adjacency),
    scenarios = list(nodes = nodes, links = links),
    given_probability = chance$probability,
    probability = if (spreads) {
      spreading_probability(chance["probability"], adjacency)
    }
  )
}

#' The `outcome` and the `probability`, so that an outbreak that is the outcome
#' and the part on spreading go by one probability where only one is given
#' @inheritParams report_brief
#' @noRd
report_probability <- function(asked) {
  outcome <- if (length(asked[["outcome"]])) as_outcome(asked[["outcome"]])
  record <- outcome_record(outcome)
  if ("probability" %in% c(record$needs, record$options)) {
    outcome$probability <- outcome[["probability"]] %||% asked[["probability"]]
  }
  list(
    outcome = outcome,
    probability = asked[["probability"]] %||% outcome[["probability"]]
  )
}

#' Whether an argument gives an amount for each link
#' @param x Any object.
#' @noRd
is_by_link <- function(x) is.character(x) || is.function(x) || length(x) > 1

#' The graph of a report, with an edge for each row of a file or table
#' @param directed `NULL` or a logical.
#' @inheritParams report_brief
#' @noRd
report_graph <- function(asked, directed) {
  graph <- asked[["graph"]]
  if (!rlang::is_string(graph) && is.null(asked[["nodes"]])) {
    return(graph)
  }
  read <- as_simple_graph
  if (rlang::is_string(graph)) {
    read <- function(path, ...) read_network(check_path(path, "graph"), ...)
  }
  options <- c(list(attributes = TRUE), directed = directed)
  graph <- call_lean(
    read, c(list(graph, nodes = asked[["nodes"]], repeats = "keep"), options)
  )
  # Numbers may also be given for the links that the rows merge into.
  counts <- lengths(asked[c("link_cost", "probability")])
  if (any(counts > 1 & counts < igraph::ecount(graph))) {
    graph <- call_lean(as_simple_graph, c(list(graph), options))
  }
  graph
}

#' The `budgets` for nodes and for links, and the `team`: how many nodes of the
#' mean cost the budget pays for. That many are protected, seeded or immunised.
#' @inheritParams report_brief
#' @noRd
report_budget <- function(asked, brief) {
  each <- vapply(brief$scenarios, function(scenario) {
    costs <- scenario$cost[!seq_along(scenario$cost) %in% scenario$protected]
    if (length(costs)) mean(costs) else 1
  }, 0)
  nodes <- brief$adjacency$nodes
  team <- min(5, ceiling(nodes / 10))
  budgets <- as.list(team * each)
  if (length(asked$budget)) {
    budgets$nodes <- check_number(asked$budget, 0, Inf, arg = "budget")
    bought <- with_slack(budgets$nodes / each[["nodes"]], each)
    team <- max(1, min(floor(bought), nodes))
    budgets$links <- team * each[["links"]]
  }
  list(budgets = budgets, team = team)
}

#' The `methods`, `measures` and `sections` of a report, and its bounds
#'
#' Sizes decide, not the clock, so that one seed always gives one report. The
#' bounds keep each part to about a minute on two cores.
#' @noRd
report_limits <- function(brief) {
  size <- network_size(brief$adjacency)
  entries <- size$entries
  pinning <- if ("pinning" %in% brief$parts) "pinning"
  contest <- brief$appendix || length(pinning) > 0
  # The report's own sections need these, with or without a contest.
  needed <- c("attack", "ep", "degree", pinning)
  by_arcs <- if (has_direction(brief$adjacency)) c("in_degree", "out_degree")
  wanted <- function(record) {
    entered <- record$reported && record$name != "pinning" ||
      record$name %in% by_arcs
    record$name %in% needed || contest && entered
  }
  chosen <- lapply(as.list(records)[c("method", "measure")], Filter, f = wanted)
  affordable <- function(record) record$affordable(size)
  further <- setdiff(brief$parts[size$links > 0], "pinning")
  sections <- further[entries <= 2e6]
  too_slow <- Filter(Negate(affordable), c(chosen$method, chosen$measure))
  list(
    methods = names(Filter(affordable, chosen$method)),
    measures = names(Filter(affordable, chosen$measure)), sections = sections,
    contest = contest,
    too_slow = c(
      unname(record_field(too_slow, "title")),
      unname(section_titles[setdiff(further, sections)])
    ),
    guarded = guard_seconds(size, brief$scenarios$nodes) <= 60,
    realizations = max(20, min(500, floor(2e9 / entries))),
    tolerance = c(0, 0.01, 0.05)[1 + (entries > 2e4) + (entries > 1e5)],
    random_orders = if (entries <= 1e5) 20 else 5,
    drawn = size$nodes <= 5000 && size$links <= 2e4
  )
}

section_titles <- c(
  links = "The search for vital links", critical = "The search for a worst set",
  spreading = "Spreading"
)
