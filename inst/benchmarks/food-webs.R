# The outcome "supplied" along arcs. food-web-yardstick.csv holds the quoted
# figures, to four decimals.

extinction_order <- function(web, seed) {
  suppressMessages(attack_rank(
    web, outcome = "supplied", directed = TRUE, seed = seed, threads = 1
  ))
}

against_yardstick <- function(row) {
  file <- file.path(
    Sys.getenv("EPRANK_DATA"), "outcomes", paste0(row$network, ".edges")
  )
  web <- igraph::make_graph(t(utils::read.table(file)[1:2]))
  runs <- lapply(1:10, function(seed) timed(extinction_order(web, seed)))
  measure <- function(ranking) {
    round(suppressMessages(
      robustness(web, ranking, outcome = "supplied", directed = TRUE)
    ), 4)
  }
  r <- vapply(runs, function(run) measure(run$value), 0)
  data.frame(
    Web = sub("food-", "", row$network), Species = igraph::vcount(web),
    Basal = row$basal, `By degree` = measure(igraph::degree(web)),
    Yardstick = row$best_found, `Best seed` = min(r), `Worst seed` = max(r),
    Seconds = round(stats::median(vapply(runs, `[[`, 0, "seconds")), 2),
    check.names = FALSE
  )
}

report("food-webs", for_rows("food-web-yardstick.csv", against_yardstick))

# A curve on a million nodes and four million arcs or links.
large_curve <- function(directed) {
  make <- eval(bquote(function() {
    withr::with_seed(1, igraph::sample_gnm(1e6, 4e6, directed = .(directed)))
  }))
  peak <- peak_memory(make, function(graph) {
    eprank::attack_curve(
      graph, igraph::degree(graph), directed = igraph::is_directed(graph),
      outcome = eprank::outcome("supplied", sources = 1:10000)
    )
  })
  data.frame(
    Network = if (directed) "Directed" else "Two-way",
    Seconds = peak[["seconds"]], `Peak, MB` = peak[["bytes"]] / 1e6,
    check.names = FALSE
  )
}

report("supply-large", rbind(large_curve(TRUE), large_curve(FALSE)))
