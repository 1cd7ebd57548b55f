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
  adjacency <- brief$adjacency
  contest <- run_contest(brief)
  ep <- contest$rankings$ep
  attack <- contest$rankings[[winner_of(contest$comparisons$attack)]]
  halves <- list(
    nodes = halving_team(brief, "nodes", if (!wants("critical")) attack),
    links = if (wants("links")) halving_team(brief, "links")
  )
  spreading <- if (wants("spreading")) find_spreading(brief)
  table <- as.data.frame(ep)
  table$attack_rank <- unname(attack$rank[table$node])
  table$spreading_score <- spreading$scores[table$node]
  kept <- c(
    "title", "seed", "notes", "columns", "sections", "too_slow", "realizations",
    "tolerance", "random_orders", "drawn"
  )
  c(brief[intersect(kept, names(brief))], list(
    version = 1L, unconverged = contest$unconverged, noise = ep$note,
    network = as.list(network_summary(adjacency)),
    scenario = list(
      protected = length(brief$scenarios$nodes$protected),
      cost = length(brief$scenarios$nodes$cost) > 0,
      link_cost = length(brief$scenarios$links$cost) > 0 && wants("links"),
      value = length(brief$scenarios$nodes$value) > 0
    ),
    intact = curve_share(attack_by(brief, integer())),
    halving = Map(describe_team, halves, names(halves), list(brief)),
    halving_at_random = halving_at_random(brief),
    failures = list(
      nodes = find_failure(brief, "nodes"),
      links = if (wants("links")) find_failure(brief, "links")
    ),
    critical = if (wants("critical")) find_critical(brief),
    vital = find_vital(brief, ep), attack = find_attack(brief, attack),
    spreading = spreading, band = band_coverage(brief$random_orders),
    measures = lapply(contest$comparisons, find_measure),
    methods = method_facts(contest$comparisons$attack), table = table,
    results = c(
      list(graph = adjacency, ep = ep, attack = attack, halves = halves),
      contest["comparisons"]
    )
  ))
}

#' Call an exported function on a report's network, under one of its scenarios
#' @param fun Function.
#' @param ... Its other arguments, of any type.
#' @param of String: `"nodes"` or `"links"`.
#' @noRd
ask <- function(brief, fun, ..., of = "nodes") {
  shared <- c(
    scenario_arguments(brief$scenarios[[of]]), brief[c("seed", "threads")]
  )
  shared <- shared[names(shared) %in% names(formals(fun))]
  call_lean(fun, c(list(brief$adjacency, ...), shared))
}

#' The curve of an attack on a report's network
#' @param order Integer vector of items.
#' @inheritParams ask
#' @noRd
attack_by <- function(brief, order, of = "nodes") {
  attack_steps(brief$adjacency, order, brief$scenarios[[of]])
}

#' What to call some nodes or links
#' @param at Integer vector of items.
#' @inheritParams ask
#' @noRd
report_labels <- function(brief, at, of = "nodes") {
  adjacency <- brief$adjacency
  if (of == "nodes") {
    return(as.character(adjacency$names[at] %||% at))
  }
  do.call(paste, c(unname(link_columns(adjacency, at)), sep = " to "))
}

# The `rankings` by method and the `comparisons` by measure. An eigenvalue that
# cannot be trusted costs only its own part, which is named as `unconverged`.
run_contest <- function(brief) {
  unconverged <- character()
  each <- function(table, fun) {
    Filter(length, lapply(table, function(record) {
      tryCatch(fun(record), eprank_error_convergence = function(error) {
        unconverged <<- c(unconverged, record$title)
        NULL
      })
    }))
  }
  options <- brief[c("realizations", "seed", "threads")]
  rankings <- each(records$method[brief$methods], function(method) {
    run_method(
      method, brief$adjacency, with_defaults(options, list(method)),
      brief$scenarios$nodes
    )
  })
  comparisons <- each(records$measure[brief$measures], function(measure) {
    ask(
      brief, compare_rankings, rankings, measures = measure$name,
      baseline = brief$random_orders, tolerance = brief$tolerance
    )
  })
  list(
    rankings = rankings, comparisons = comparisons, unconverged = unconverged
  )
}

#' The method that does best in a comparison of one measure
#' @param comparison A `ranking_comparison`.
#' @noRd
winner_of <- function(comparison) {
  setdiff(summary(comparison)$method, "random")[1]
}

#' The `name`, `title` and `about` of a comparison's methods, best first
#' @inheritParams winner_of
#' @noRd
method_facts <- function(comparison) {
  facts <- ranking_methods()[c("method", "title", "about")]
  facts[match(summary(comparison)$method, facts$method), ]
}

#' A measure's words, its `values` and any `handicaps` by method, and either its
#' `caveat` or its `winner`, with the nodes that this `starts` with
#' @inheritParams winner_of
#' @noRd
find_measure <- function(comparison) {
  table <- comparison$table
  measure <- compared_measure(comparison, NULL)
  winner <- winner_of(comparison)
  by_method <- function(x) if (length(x)) stats::setNames(x, table$method)
  c(measure[c("name", "title", "symbol", "better")], list(
    about = squish(measure$about), values = by_method(table[[measure$column]]),
    handicaps = by_method(handicap_of(table, measure)),
    handicap = measure$handicap$label, caveat = caveat_of(table, measure),
    winner = records$method[[winner]]$title,
    starts = top_nodes(comparison$rankings[[winner]], 5)
  ))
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
    links = diff(brief$adjacency$offsets)[top]
  )
}
