# Runs the vignettes' computations outside the vignettes: in full for the stored
# results, and in small for the probe that shows whether those are stale.

paper_settings <- list(
  full = list(
    network_names =
      c("zebra", "jazz", "usair", "netscience", "email", "powergrid"),
    repetitions = 100, runs = 20
  ),
  probe = list(
    network_names = c("zebra", "netscience"), repetitions = 2, runs = 2
  )
)

paper_results <- list(
  empirical = c(
    "summaries", "comparison", "spread", "variants", "protection", "noise",
    "alternatives"
  ),
  models = c(
    "density", "classic", "assortativity", "limits", "reach", "clustering"
  )
)

# `part` is "empirical" or "models", and `size` is "full" or "probe".
run_paper <- function(folder, part, size) {
  values <- list2env(paper_settings[[size]], parent = parent.frame())
  suppressMessages(sys.source(file.path(folder, paste0(part, ".R")), values))
  results <- mget(paper_results[[part]], values)
  # Rankings hold the networks' node names, which are not ours to pass on.
  if (part == "empirical") {
    unranked <- function(result) replace(result, "rankings", NULL)
    results$comparison <- unranked(results$comparison)
    results$alternatives <- lapply(results$alternatives, unranked)
  }
  results
}

# What the results depend on, other than the package: the code without its
# layout and comments, and the sizes.
paper_recipe <- function(folder, part) {
  code <- parse(file.path(folder, paste0(part, ".R")), keep.source = FALSE)
  list(code = as.list(code), settings = paper_settings)
}
