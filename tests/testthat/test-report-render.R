test_that("one call takes USAir97.net to a page that names its airports", {
  path <- data_file("paper", "USAir97.net")
  page <- report_page(path, n = 5)
  graph <- suppressMessages(read_network(path))
  ranking <- ep_rank(graph, seed = 7, threads = 1)
  expect_identical(table_column(page, "Score", 2), top_nodes(ranking, 5))
  expect_match(page_text(page), "Chicago O'hare Intl", fixed = TRUE)
  expect_match(page_text(page), "as Pajek: 332 nodes, 2,126 links")
  row <- table_column(page, "Ranking", 1) == "Explosive percolation"
  expect_equal(
    as.numeric(table_column(page, "Ranking", 2)[row]),
    robustness(graph, ranking), tolerance = 1e-3
  )
})

test_that("a page stands alone, and names stay text", {
  names <- c(
    "<b>x</b>", "{x}", "a|b", "`r stop()`", "</table><script>", "*a* _b_ $c$",
    "```\n# h", "![](x.png)", "&amp; \"q\" -- \\n", "Jos\u00e9"
  )
  withr::local_seed(1)
  state <- .Random.seed
  page <- report_page(named_graph(barbell_graph(4, 2), names), title = names[1])
  expect_identical(.Random.seed, state)
  expect_setequal(table_column(page, "Score", 2), names)
  expect_identical(page_text(page, "//h1"), names[1])
  expect_length(xml2::xml_find_all(page, "//body//b | //body//script"), 0)
  expect_length(xml2::xml_find_all(page, "//img[@alt != '']"), 4)
  expect_true(all(startsWith(page_text(page, "//@src | //@href"), "data:")))
  expect_identical(table_column(page, "Seed", 1), "7")
  expect_match(page_text(page), "Achlioptas")
})

test_that("a large network's page says what it leaves out", {
  graph <- igraph::add_edges(edgeless_graph(100001), c(1, 2, 2, 3))
  page <- report_page(graph, n = 3)
  expect_match(
    page_text(page), "Pinning efficiency is left out.*too large to draw"
  )
  expect_false("Pinning efficiency" %in% page_text(page, "//h2"))
  expect_false("Eigenvector" %in% table_column(page, "Ranking", 1))
})

test_that("a network with no links has a page too", {
  page <- report_page(edgeless_graph(1))
  expect_identical(table_column(page, "Score", 2), "1")
  expect_error(report_page(edgeless_graph(0)), "no nodes")
})

test_that("no file is overwritten unasked, or lost to a failure", {
  skip_without_renderer()
  file <- local_network_file("mine", "html")
  expect_error(network_report(path_graph(3), file), "overwrite = TRUE")
  expect_error(network_report("absent.csv", file, overwrite = TRUE), "`graph`")
  expect_identical(readLines(file), "mine")
  expect_message(
    network_report(path_graph(3), file, overwrite = TRUE, threads = 1), "Wrote"
  )
  expect_match(readLines(file, 1), "DOCTYPE")
  expect_error(network_report(path_graph(3), "links.csv"), "html")
  expect_error(
    network_report(path_graph(3), file.path(tempfile(), "a.html")), "folder"
  )
})

test_that("the template knits as a user's draft", {
  skip_without_renderer()
  folder <- withr::local_tempdir()
  template <- system.file(
    "rmarkdown", "templates", "network-report", package = "eprank"
  )
  draft <- rmarkdown::draft(file.path(folder, "my.Rmd"), template, edit = FALSE)
  writeLines(c("a,b", "b,c"), file.path(folder, "links.csv"))
  file <- rmarkdown::render(
    draft, params = list(network = "links.csv", threads = 1), quiet = TRUE,
    envir = new.env(parent = globalenv())
  )
  page <- xml2::read_html(file)
  expect_identical(table_column(page, "Score", 2)[1], "b")
  expect_match(page_text(page), "as an edge list")
})
