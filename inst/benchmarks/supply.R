# The outcomes "coextinction", "supplied" and "natural_connectivity".
# coextinction-peers.csv holds the quoted figures.

# A web's animals come first, and then its plants.
read_web <- function(row) {
  file <- file.path(
    Sys.getenv("EPRANK_DATA"), "outcomes", paste0(row$network, ".edges")
  )
  igraph::make_graph(
    t(utils::read.table(file)[1:2]), row$animals + row$plants, directed = FALSE
  )
}

# How bipartite::second.extinct() and bipartite::robustness() compare, for one
# order. The former counts the last plant as lost two steps after it is alone.
against_bipartite <- function(row, web, attack) {
  if (!requireNamespace("bipartite", quietly = TRUE) || row$animals > 150) {
    return(data.frame(same = NA, same_but_last = NA, gap = NA, rest = NA))
  }
  animals <- seq_len(row$animals)
  theirs <- bipartite::second.extinct(
    igraph::as_adjacency_matrix(web, sparse = FALSE)[-animals, animals],
    participant = "higher", method = "external", ext.col = attack$order[animals]
  )
  left <- attack_curve(web, attack)$left
  their_left <- left[1] - c(0, cumsum(theirs[, "ext.lower"]))
  cut_short <- replace(left, seq_along(left) > match(TRUE, left <= 1) + 1, 0)
  gap <- robustness(web, attack) - bipartite::robustness(theirs)
  half_step <- left[2] / left[1] / (2 * row$animals)
  data.frame(
    same = all(their_left == left),
    same_but_last = all(their_left == cut_short), gap = gap,
    rest = gap - half_step - sum(left - cut_short) / left[1] / row$animals
  )
}

webs <- for_rows("coextinction-peers.csv", function(row) {
  web <- read_web(row)
  lost <- outcome("coextinction", primary = seq_len(row$animals))
  run <- timed(attack_rank(web, outcome = lost, seed = 1, threads = 1))
  cbind(
    row, r = round(robustness(web, run$value), 6), seconds = run$seconds,
    against_bipartite(row, web, run$value)
  )
})

report("coextinction", digits = 5, do.call(rbind, lapply(
  split(webs, !webs$proven), function(rows) {
    data.frame(
      Optimum = if (rows$proven[1]) "Proven" else "Unknown", Webs = nrow(rows),
      `At or below the best known` = sum(rows$r <= rows$best_found),
      `Worst ratio to it` = max(rows$r / rows$best_found),
      `Above MusRank` = sum(rows$r > rows$musrank),
      `Mean ratio to MusRank` = geometric_mean(rows$r / rows$musrank),
      `Slowest, s` = round(max(rows$seconds), 2), check.names = FALSE
    )
  }
)))

compared <- webs[!is.na(webs$same), ]
if (nrow(compared)) {
  report("coextinction-bipartite", digits = 2, data.frame(
    Webs = nrow(compared), `Same curve` = sum(compared$same),
    `Same but for the last plant` = sum(compared$same_but_last),
    `Median gap in R` = stats::median(compared$gap),
    `Largest gap` = max(compared$gap),
    `Largest part due to the spline` = max(abs(compared$rest)),
    check.names = FALSE
  ))
}

# The searches against the top of the ranking by damage.
against_damage <- function(name, graph, outcome, budget, of = "nodes") {
  damage <- centrality_rank(graph, "damage", of = of, outcome = outcome)
  attack <- timed(attack_rank(graph, of = of, outcome = outcome, seed = 1))
  set <- timed(
    critical_set(graph, budget, of = of, outcome = outcome, seed = 1)
  )
  curve <- attack_curve(graph, damage)
  data.frame(
    Case = name, `R by damage` = mean(curve$share[-1]),
    `attack_rank()` = robustness(graph, attack$value), Seconds = attack$seconds,
    Budget = budget, `Share left by damage` = curve$share[budget + 1],
    `critical_set()` = set$value$share, `Its seconds` = set$seconds,
    check.names = FALSE
  )
}

random_sources <- function(nodes, count) {
  outcome("supplied", sources = withr::with_seed(1, sample(nodes, count)))
}

grid <- record_network("powergrid")
report("supply-searches", rbind(
  against_damage("Power grid, nodes", grid, random_sources(4941, 300), 100),
  against_damage(
    "Power grid, links", grid, random_sources(4941, 300), 100, "links"
  ),
  against_damage(
    "USAir, natural connectivity", real_network("usair"),
    "natural_connectivity", 20
  )
))
