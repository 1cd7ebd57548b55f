# The report's findings, as plain data. Every number that it prints is made here
# or by the curves' own functions. Users' drafts of the template read them, so
# findings may be added but are not renamed.

#' Everything that a report says
#'
#' `results` holds the objects that its figures are drawn from. A part that is
#' left out, or has nothing to find, is `NULL`.
#' @inheritParams report_brief
#' @noRd
report_findings <- function(asked) {
  brief <- report_brief(asked)
  brief$words$within <- describe_within(brief)
  brief$parallel <- parallel_counts(brief$adjacency)
  brief$left_out <- new.env()
  muffle <- function(condition) {
    slow <- inherits(condition, "eprank_message_slow")
    if (!slow) rlang::cnd_muffle(condition)
  }
  withCallingHandlers(
    find_all(brief), eprank_message = muffle, eprank_warning = muffle
  )
}

find_all <- function(brief) {
  wants <- function(section) section %in% brief$sections
  contest <- run_contest(brief)
  ep <- contest$rankings$ep
  attack <- contest$rankings[[winner_of(contest$comparisons$attack)]]
  sets <- find_sets(brief, attack)
  lead <- find_lead(brief, sets, attack, ep)
  spreading <- if (wants("spreading")) find_spreading(brief)
  table <- as.data.frame(ep)
  if (!identical(brief$labels, brief$adjacency$names %||% brief$labels)) {
    table$label <- brief$labels[table$node]
  }
  table$attack_rank <- unname(attack$rank[table$node])
  table$protect_first <- table$node %in% lead$protect$items
  table$spreading_score <- spreading$scores[table$node]
  kept <- c(
    "title", "seed", "notes", "columns", "sections", "realizations", "words",
    "units", "tolerance", "random_orders", "drawn", "contest"
  )
  found <- c(brief[intersect(kept, names(brief))], list(
    version = 1L, noise = ep$note, network = find_network(brief),
    scenario = find_scenario(brief), lead = lead,
    intact = curve_share(attack_by(brief, integer())),
    halving = Map(describe_team, sets$halves, names(sets$halves), list(brief)),
    halving_at_random = halving_at_random(brief),
    failures = list(
      nodes = find_failure(brief, "nodes"),
      links = if (wants("links")) find_failure(brief, "links")
    ),
    critical = describe_worst(sets$worst, "nodes", brief),
    critical_links = describe_worst(sets$worst_links, "links", brief),
    vital = find_vital(brief, ep), attack = find_attack(brief, attack),
    spreading = spreading, band = band_coverage(brief$random_orders),
    measures = lapply(contest$comparisons, find_measure, brief),
    methods = method_facts(contest$comparisons$attack), table = table,
    results = c(
      list(
        graph = brief$adjacency, labels = brief$labels, ep = ep, attack = attack
      ),
      sets, contest["comparisons"]
    )
  ))
  found$too_slow <- c(brief$too_slow, brief$left_out$limit)
  found$unconverged <- brief$left_out$convergence
  found
}

#' The value of some code; or `NULL` if it is too large to do or did not
#' converge, which then costs only its own part
#' @param title String: how to list it among what is left out.
#' @param code An expression.
#' @noRd
unless_beyond <- function(brief, title, code) {
  leave_out <- function(why) {
    function(error) {
      brief$left_out[[why]] <- union(brief$left_out[[why]], title)
      NULL
    }
  }
  tryCatch(
    code, eprank_error_convergence = leave_out("convergence"),
    eprank_error_limit = leave_out("limit")
  )
}

#' Call an exported function on a report's network, under one of its scenarios
#' @param fun Function.
#' @param ... Its other arguments, of any type.
#' @param of String: `"nodes"` or `"links"`.
#' @noRd
ask <- function(brief, fun, ..., of = "nodes",
                scenario = brief$scenarios[[of]]) {
  shared <- c(scenario_arguments(scenario), brief[c("seed", "threads")])
  shared <- shared[names(shared) %in% names(formals(fun))]
  call_lean(fun, c(list(brief$adjacency, ...), shared))
}

#' The curve of an attack on a report's network
#' @param order Integer vector of items.
#' @inheritParams ask
#' @noRd
attack_by <- function(brief, order, of = "nodes") {
  attack_steps(
    brief$adjacency, order, brief$scenarios[[of]], brief$seed, brief$threads
  )
}

# The two-way network's summary, with the `arcs` if there is direction, and the
# `rows` that there are if parallel links count singly.
find_network <- function(brief) {
  adjacency <- brief$adjacency
  c(as.list(network_summary(two_way(adjacency))), Filter(length, list(
    arcs = if (has_direction(adjacency)) adjacency$links,
    rows = if (any(brief$parallel > 1)) sum(brief$parallel)
  )))
}

# What the question was, and the share of all value in the largest `piece` when
# direction is left aside.
find_scenario <- function(brief) {
  nodes <- brief$scenarios$nodes
  record <- scenario_record(nodes)
  pieces <- cut_pieces(two_way(brief$adjacency), integer(), nodes)$pieces
  list(
    protected = length(chosen_protected(nodes)), cost = length(nodes$cost) > 0,
    link_cost = length(brief$scenarios$links$cost) > 0 &&
      "links" %in% brief$sections,
    value = length(nodes$value) > 0, directed = nodes$directed,
    largest = is_largest(nodes), harmful = record$harmful,
    outcome = if (length(nodes$outcome)) {
      list(
        title = record$title, about = squish(record$about),
        sources = report_labels(brief, nodes$outcome[["sources"]]),
        length = nodes$outcome[["length_from"]],
        chance = describe_chance(outcome_probability(nodes$outcome))
      )
    },
    piece = pieces[1] / total_value(brief$adjacency, nodes)
  )
}

#' The top of EP, with the `best` and `worst` rank that each node could take if
#' every score moved by two standard errors
#' @noRd
find_vital <- function(brief, ranking) {
  free <- top_order(ranking, Inf)
  top <- utils::head(free, brief$n)
  band <- error_band(unname(ranking$score), unname(ranking$se))
  data.frame(
    rank = seq_along(top), label = report_labels(brief, top),
    score = unname(ranking$score[top]), se = unname(ranking$se[top]),
    best = vapply(top, function(x) 1 + sum(band$low[free] > band$high[x]), 0),
    worst = vapply(top, function(x) sum(band$high[free] >= band$low[x]), 0),
    links = node_degrees(brief$adjacency)[top]
  )
}
