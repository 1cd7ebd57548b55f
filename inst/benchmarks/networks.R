# compare_networks(): the level of its tests, and its time on real data.

trials <- 500

# R of many networks of one model, which then stand for that model's population.
population <- function(make) {
  networks <- withr::with_seed(1, replicate(400, make(), FALSE))
  compare_networks(networks, repetitions = 2, seed = 1)$table$robustness
}

# Groups are drawn from populations, and put to the package's own test.
simulate <- function(case, populations, sizes, paired = FALSE) {
  group <- factor(rep(seq_along(sizes), sizes))
  subject <- if (paired) factor(sequence(sizes))
  rows <- withr::with_seed(1, lapply(seq_len(trials), function(trial) {
    x <- unlist(Map(sample, populations, sizes, replace = TRUE))
    design <- list(group = group, subject = subject)
    eprank:::group_differences(x, design, trial, most = 2000)[1, ]
  }))
  rows <- do.call(rbind, rows)
  p <- if (length(sizes) > 2) rows$p_overall else rows$p
  truth <- mean(populations[[2]]) - mean(populations[[1]])
  data.frame(
    Case = case, Networks = paste(sizes, collapse = " + "),
    `Rejected at 5%, %` = 100 * mean(p <= 0.05),
    `Intervals that hold the truth, %` =
      100 * mean(rows$lower <= truth & truth <= rows$upper),
    check.names = FALSE
  )
}

report("network-tests", local({
  even <- population(function() igraph::sample_gnm(30, 57))
  hubs <- population(function() igraph::sample_pa(30, m = 2, directed = FALSE))
  wider <- 2 * even - mean(even)
  rbind(
    simulate("No difference", list(even, even), c(23, 25)),
    simulate("No difference", list(even, even), c(6, 6)),
    simulate("None, but twice the spread", list(even, wider), c(20, 10)),
    simulate("None, paired", list(even, even), c(10, 10), paired = TRUE),
    simulate("None, three groups", list(even, even, even), c(8, 8, 8)),
    simulate("Hubs against none", list(even, hubs), c(10, 10))
  )
}))

# One call on one thread.
timed_case <- function(case, ...) {
  run <- timed(suppressMessages(compare_networks(..., seed = 1, threads = 1)))
  data.frame(Case = case, p = summary(run$value)$p, Seconds = run$seconds)
}

report("network-times", digits = 2, local({
  file <- file.path(Sys.getenv("EPRANK_DATA"), "outcomes", "web-M_PL_001.edges")
  web <- igraph::make_graph(t(utils::read.table(file)), directed = FALSE)
  rbind(
    if (requireNamespace("NBR", quietly = TRUE)) {
      timed_case(
        "48 brains in two groups, by efficiency", NBR:::frontal3D,
        groups = NBR::frontal2D$Group, density = 0.2, outcome = "efficiency"
      )
    },
    timed_case(
      "A web of 185 species and 100 nulls, by co-extinction", web, null = 100,
      outcome = outcome("coextinction", primary = 1:101)
    )
  )
}))
