release <- normalizePath(test_path("fixtures", "release-0.1.0"))
saved <- readRDS(file.path(release, "saved.rds"))
ends <- igraph::as_edgelist(karate_graph())
graph <- as_simple_graph(
  data.frame(from = paste0("m", ends[, 1]), to = paste0("m", ends[, 2]))
)

test_that("a program written for 0.1.0 gives the results that it gave then", {
  fresh <- run_as_user(parse(file.path(release, "program.R")))
  for (name in names(saved$kept)) {
    expect_equal(fresh$kept[[name]], saved$kept[[name]], label = name)
  }
  expect_identical(fresh$kept$ep, saved$kept$ep)
  expect_identical(
    lapply(fresh$kept$centralities, `[[`, "order"),
    lapply(saved$kept$centralities, `[[`, "order")
  )
  for (name in names(saved$free)) {
    expect_identical(class(fresh$free[[name]]), class(saved$free[[name]]))
    expect_true(all(names(saved$free[[name]]) %in% names(fresh$free[[name]])))
  }
  expect_lte(
    robustness(graph, fresh$free$attack), robustness(graph, saved$free$attack)
  )
})

test_that("each kind of object that 0.1.0 saved prints, plots and is written", {
  skip_unless_slow()
  objects <- Filter(is.object, c(saved$kept, saved$free))
  for (object in c(objects, saved$kept$centralities)) {
    expect_output(print(object))
    expect_output(print(summary(object)))
    if (!inherits(object, c("summary_node_ranking", "summary_attack_curve"))) {
      expect_identical(nrow(through_csv(object)), nrow(as.data.frame(object)))
    }
    if (!is.null(getS3method("plot", class(object)[1], optional = TRUE)) &&
          class(object)[1] != "data.frame") {
      expect_gt(length(drawn_layers(autoplot(object))), 0)
    }
  }
  expect_identical(
    summary(saved$free$curve, targets = c(0.9, 0.6))$nodes,
    saved$free$breaks$nodes
  )
})

test_that("a ranking saved by 0.1.0 brings its protection", {
  guarded <- saved$kept$guarded
  expect_identical(robustness(graph, guarded), saved$kept$robustness)
  expect_false(any(c("m1", "m34") %in% top_nodes(guarded, Inf)))
})

test_that("the data cache of 0.1.0 is read as it lies", {
  file <- data_file("paper", "out.moreno_zebra_zebra")
  root <- withr::local_tempdir()
  dir.create(file.path(root, "R", "eprank"), recursive = TRUE)
  file.copy(file, file.path(root, "R", "eprank"))
  withr::local_envvar(EPRANK_DATA = NA, R_USER_CACHE_DIR = root)
  zebra <- suppressMessages(paper_network("zebra", download = FALSE))
  expect_equal(igraph::ecount(zebra), 111)
})

for (version in c("0.2.0", "0.3.0")) {
  test_that(paste("a program for", version, "runs alike, and its files open"), {
    folder <- normalizePath(test_path("fixtures", paste0("release-", version)))
    saved <- readRDS(file.path(folder, "saved.rds"))
    fresh <- run_as_user(parse(file.path(folder, "program.R")))
    # Damage has gained what it is a share of since 0.2.0.
    if (version == "0.2.0") fresh$kept$damage$total <- NULL
    expect_equal(fresh$kept, saved$kept)
    expect_identical(lapply(fresh$free, class), lapply(saved$free, class))
    for (object in c(saved$kept, saved$free)) {
      expect_output(print(object))
      expect_identical(nrow(through_csv(object)), nrow(as.data.frame(object)))
    }
  })
}
