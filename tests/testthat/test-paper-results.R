# The vignettes' stored results were written together with a probe: the same
# code on fewer networks and repetitions. If the probe no longer comes out the
# same, they are stale. Run `Rscript tools/update-paper-results.R`.

folder <- system.file("paper", package = "eprank")
source(file.path(folder, "run.R"), local = TRUE)

stored_results <- function(part) {
  readRDS(file.path(folder, paste0(part, ".rds")))
}

test_that("the stored results come from the vignettes' present code", {
  for (part in names(paper_results)) {
    expect_identical(stored_results(part)$recipe, paper_recipe(folder, part))
  }
})

test_that("the stored results of the empirical networks are current", {
  skip_unless_slow()
  data_file("paper", paper_sources()$file)
  stored <- stored_results("empirical")
  fresh <- run_paper(folder, "empirical", "probe")
  expect_equal(fresh, stored$probe, tolerance = 1e-6)
  # These do not depend on the repetitions, so the probe holds them in full.
  for (name in c("variants", "alternatives")) {
    expect_equal(
      fresh[[name]], stored$full[[name]][names(fresh[[name]])], tolerance = 1e-6
    )
  }
})

test_that("the stored results of the model networks are current", {
  skip_unless_slow()
  stored <- stored_results("models")
  fresh <- run_paper(folder, "models", "probe")
  ours <- fresh$clustering$model != "BA"
  expect_equal(
    fresh$clustering[ours, ], stored$probe$clustering[ours, ], tolerance = 1e-6
  )
  # Releases of igraph draw different graphs from one seed, so the other models
  # can be held only to the spread of the stored repetitions.
  for (name in setdiff(names(fresh), "reach")) {
    full <- stored$full[[name]]
    expect_identical(fresh[[name]][1:2], full[1:2])
    gap <- abs(fresh[[name]]$robustness - full$robustness)
    expect_lt(max(gap / full$sd), 4, label = name)
  }
})
