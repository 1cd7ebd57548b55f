test_that("the README's code runs", {
  skip_unless_slow()
  skip_without_renderer()
  readme <- test_path("..", "..", "README.md")
  skip_unless(file.exists(readme), "the README is not beside the tests")
  lines <- readLines(readme, encoding = "UTF-8")
  lines <- lines[-seq_len(match("## Use", lines))]
  fences <- startsWith(lines, "```")
  opened_by <- c("", lines[fences])[cumsum(fences) + 1]
  code <- parse(text = lines[!fences & opened_by == "```r"])
  expect_gt(length(code), 5)
  folder <- user_folder()
  run_as_user(code, folder = folder)
  expect_true(file.exists(file.path(folder, "report.html")))
})

test_that("a grid analyst protects the 380 kV buses, and comes back later", {
  skip_unless_slow()
  skip_without_renderer()
  folder <- user_folder()
  lines <- data_file("wild", "scigrid_lines.csv")
  first <- run_as_user(files = lines, folder = folder, quote({
    library(eprank)
    g <- read_network("scigrid_lines.csv")
    hardened <- !grepl("220kV", igraph::V(g)$name)
    attack <- attack_rank(g, protected = hardened, seed = 1)
    dir.create("results")
    saveRDS(attack, "results/attack.rds")
    write.csv(attack, "results/attack.csv")
    write.csv(summary(attack_curve(g, attack)), "results/breaks.csv")
    comparison <- compare_rankings(g, list(attack, "degree"), seed = 1)
    write.csv(comparison, "results/comparison.csv")
    ggplot2::ggsave("results/curves.pdf", plot(comparison))
    ggplot2::ggsave("results/grid.pdf", plot_network(g, attack))
    network_report(
      "scigrid_lines.csv", "results/grid.html", protected = hardened, seed = 1
    )
    list(graph = igraph::as_edgelist(g, FALSE), attack = attack)
  }))
  later <- run_as_user(folder = folder, quote({
    library(eprank)
    g <- read_network("scigrid_lines.csv")
    c(
      robustness(g, readRDS("results/attack.rds")),
      robustness(g, read.csv("results/attack.csv")),
      read.csv("results/comparison.csv")$robustness[1]
    )
  }))
  graph <- igraph::graph_from_edgelist(first$graph, directed = FALSE)
  hardened <- which(!grepl("220kV", names(first$attack$score)))
  sizes <- oracle_attack_sizes(graph, first$attack$order, hardened)
  expect_equal(later, rep(sum(sizes[-1]) / 585^2, 3))
  page <- xml2::read_html(file.path(folder, "results", "grid.html"))
  expect_match(table_column(page, "Score", 2), "220kV")
  row <- table_column(page, "Ranking", 1) == "Attack search"
  expect_equal(
    as.numeric(table_column(page, "Ranking", 2)[row]), later[1],
    tolerance = 1e-3
  )
  expect_length(list.files(file.path(folder, "results")), 7)
})

test_that("an ecologist removes only plants, in one call", {
  skip_unless_slow()
  folder <- user_folder()
  file <- data_file("wild", "M_PL_001.csv")
  comparison <- run_as_user(files = file, folder = folder, quote({
    library(eprank)
    web <- read_network("M_PL_001.csv")
    methods <- ranking_methods()$method
    comparison <- compare_rankings(
      web, setdiff(methods, c("pinning", "seeding")),
      protected = !igraph::V(web)$type, measures = "attack", baseline = 3,
      seed = 1
    )
    write.csv(summary(comparison), "plants.csv")
    ggplot2::ggsave("plants.pdf", plot(comparison))
    network_report("M_PL_001.csv", "web.html", seed = 1)
    saveRDS(comparison, "plants.rds")
    readRDS("plants.rds")
  }))
  visits <- utils::read.csv(file, row.names = 1, check.names = FALSE)
  cells <- which(visits > 0, arr.ind = TRUE)
  web <- igraph::graph_from_edgelist(
    cbind(cells[, 1], nrow(visits) + cells[, 2]), directed = FALSE
  )
  animals <- seq_len(nrow(visits))
  recount <- function(ranking) {
    expect_setequal(utils::tail(ranking$order, length(animals)), animals)
    oracle_attack_sizes(web, ranking$order, animals) / 185
  }
  random <- lapply(derive_seeds(1, 3), function(seed) {
    recount(centrality_rank(web, "random", protected = animals, seed = seed))
  })
  curves <- lapply(comparison$rankings, recount)
  curves$random <- Reduce(`+`, random) / 3
  area <- function(curve) mean(curve[-1])
  expect_equal(comparison$attack_curves$relative_size, unname(unlist(curves)))
  expect_equal(comparison$baseline$robustness, vapply(random, area, 0))
  written <- utils::read.csv(file.path(folder, "plants.csv"))
  expect_equal(
    written$robustness, unname(vapply(curves, area, 0)[written$method])
  )
  expect_true(all(file.exists(file.path(folder, c("plants.pdf", "web.html")))))
})

test_that("a biologist compares two networks, and reloads a table of genes", {
  skip_unless_slow()
  folder <- user_folder()
  files <- data_file("formats", c("galFiltered.sif", "soc-dolphins.mtx"))
  result <- run_as_user(files = files, folder = folder, quote({
    library(eprank)
    networks <- list(
      yeast = read_network("galFiltered.sif"),
      dolphins = read_network("soc-dolphins.mtx")
    )
    ranking <- ep_rank(networks$yeast, seed = 1)
    head(ranking)
    write.csv(tibble::as_tibble(ranking), "genes.csv", row.names = FALSE)
    comparison <- compare_rankings(networks, c("ep", "degree"), seed = 1)
    comparison
    write.csv(comparison, "both.csv", row.names = FALSE)
    ggplot2::ggsave("both.pdf", plot(comparison, measure = "pinning"))
    network_report(
      read_network("galFiltered.sif"), "yeast.html", title = "Y",
      parts = "pinning"
    )
    genes <- read.csv("genes.csv")
    list(robustness(networks$yeast, genes), read.csv("both.csv"))
  }))
  expect_identical(result[[2]]$network, rep(c("yeast", "dolphins"), each = 3))
  expect_equal(result[[1]], result[[2]]$robustness[1])
  page <- xml2::read_html(file.path(folder, "yeast.html"))
  expect_match(page_text(page), "P picks no winner")
  expect_no_match(page_text(page), "has the lowest P")
})
