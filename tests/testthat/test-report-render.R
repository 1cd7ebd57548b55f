test_that("one call takes USAir97.net to a page that names its airports", {
  skip_unless_slow()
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
  page <- report_page(
    named_graph(barbell_graph(4, 2), names), title = names[1],
    parts = c("links", "critical", "spreading", "pinning"),
    nouns = names[c(1, 2)], value = rep(2, 10), units = names[5]
  )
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
  skip_unless_slow()
  graph <- igraph::add_edges(edgeless_graph(100001), c(1, 2, 2, 3))
  page <- report_page(graph, n = 3)
  expect_match(
    page_text(page), "Pinning efficiency is left out.*too large to draw"
  )
  expect_false("Pinning efficiency" %in% page_text(page, "//h3"))
  expect_false("Eigenvector" %in% table_column(page, "Ranking", 1))
})

test_that("a network with no links has a page too", {
  skip_unless_slow()
  page <- report_page(edgeless_graph(1))
  expect_identical(table_column(page, "Score", 2), "1")
  expect_error(report_page(edgeless_graph(0)), "no nodes")
})

test_that("no file is overwritten unasked, or lost to a failure", {
  skip_unless_slow()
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
  skip_unless_slow()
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

test_that("the findings hold under a scenario, and the ranking can be saved", {
  skip_unless_slow()
  names <- c("=1+1", "-a", "@b", "c,\"d\"", "\u00e9", letters[6:12])
  graph <- named_graph(igraph::add_vertices(barbell_graph(4, 1), 3), names)
  igraph::V(graph)$people <- c(rep(10, 4), 0, rep(5, 4), 20, 10, 10)
  page <- report_page(
    graph, protected = c("\u00e9", "f"), value = "people", cost = rep(2, 12),
    link_cost = 1:14, parts = c("links", "critical", "spreading"), budget = 2
  )
  text <- page_text(page)
  expect_match(text, "2 of the nodes are protected.*the column .people.")
  expect_match(
    page_text(page, "//blockquote"), "disconnected.*4 pieces.*60.0% of all"
  )
  expect_match(text, "1 node, at a cost of 2, is[^%]+50.0%, from 60 to 30")
  expect_match(text, "c,\"d\".. Losing only that node cuts 20.0% of all")
  expect_identical(table_column(page, "Cost", 1)[1], names[4])
  expect_false("Pinning efficiency" %in% page_text(page, "//h3"))

  file <- withr::local_tempfile()
  link <- page_text(page, "//a[@download]/@href")
  writeBin(jsonlite::base64_dec(sub(".*base64,", "", link))[-(1:3)], file)
  table <- utils::read.csv(file, encoding = "UTF-8")
  expect_setequal(table$name, c(paste0("'", names[1:3]), names[-(1:3)]))
  ranking <- ep_rank(graph, protected = 5:6, value = "people", seed = 7)
  expect_identical(
    resolve_ranking(table, as_adjacency(graph))$order, ranking$order
  )
})

test_that("a grid and its buses make a Word file, with tables and figures", {
  skip_without_renderer()
  skip_unless_slow()
  files <- data_file("wild", c("scigrid_lines.csv", "scigrid_buses.csv"))
  file <- withr::local_tempfile(fileext = ".docx")
  suppressMessages(network_report(files[1], file, nodes = files[2], seed = 1))
  held <- utils::unzip(file, list = TRUE)$Name
  expect_length(grep("media/.*png", held), 3)
  document <- xml2::read_xml(unz(file, "word/document.xml"))
  expect_length(xml2::xml_find_all(document, "//w:tbl"), 8)
  text <- xml2::xml_text(document)
  expect_match(text, "may be missing.*protect first.*Cutting [0-9]+ links")
  expect_no_match(text, "outbreak")
})

test_that("the findings name the fewest that halve it, or say that none can", {
  skip_unless_slow()
  parts <- c("links", "critical")
  text <- page_text(report_page(igraph::make_ring(12), parts = parts))
  expect_match(text, "Losing 2 nodes is enough.*Cutting 2 links is enough")
  text <- page_text(report_page(
    path_graph(3), protected = 1:3, value = c(9, 1, 1), parts = parts
  ))
  expect_match(text, "nodes cannot halve.*links cannot halve")
})

test_that("the appendix can be left out, and changes no finding", {
  skip_unless_slow()
  texts <- lapply(c(TRUE, FALSE), function(appendix) {
    page_text(report_page(karate_graph(), parts = NULL, appendix = appendix))
  })
  expect_no_match(texts[[2]], "Appendix|Eigenvector")
  expect_true(startsWith(texts[[1]], trimws(texts[[2]], "right")))
})

test_that("a report inside a knitted document takes none of its options", {
  skip_unless_slow()
  skip_without_renderer()
  withr::local_dir(withr::local_tempdir())
  writeLines(con = "outer.Rmd", c(
    "```{r report-setup}",
    "knitr::opts_chunk$set(include = FALSE, fig.path = 'figures/')",
    "knitr::knit_hooks$set(output = function(x, options) '')", "```", "```{r}",
    "network_report(igraph::make_star(6), 'inner.html', parts = NULL)",
    "```", "```{r}", "'hidden'", "```", "```{r, include = TRUE}", "'shown'",
    "```"
  ))
  knitr::knit("outer.Rmd", quiet = TRUE, envir = new.env())
  page <- xml2::read_html("inner.html")
  expect_identical(table_column(page, "Score", 2)[1], "1")
  expect_match(page_text(page), "only that node cuts 4 nodes off")
  outer <- paste(readLines("outer.md"), collapse = " ")
  expect_match(outer, "shown")
  expect_false(grepl("hidden", outer))
})

test_that("a draft of the template of 0.2.0 still knits", {
  skip_unless_slow()
  skip_without_renderer()
  draft <- file.path(withr::local_tempdir(), "draft.Rmd")
  file.copy(test_path("fixtures", "release-0.2.0", "draft.Rmd"), draft)
  page <- xml2::read_html(rmarkdown::render(
    draft, params = list(threads = 1), quiet = TRUE,
    envir = new.env(parent = globalenv())
  ))
  expect_match(page_text(page), "whose loss cuts off 6 nodes")
})
