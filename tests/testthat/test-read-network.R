test_that("every real file reads to its true counts", {
  sources <- read.csv(data_file("sources.csv"))
  for (at in seq_len(nrow(sources))) {
    graph <- suppressMessages(read_network(data_file(sources$file[at])))
    expect_equal(
      c(igraph::vcount(graph), igraph::ecount(graph)),
      c(sources$nodes[at], sources$links[at]), label = sources$file[at]
    )
  }
})

test_that("the paper's networks have their vertices in the expected order", {
  files <- c(jazz = "out.arenas-jazz", usair = "USAir97.net")
  for (name in names(files)) {
    graph <- suppressMessages(read_network(data_file("paper", files[[name]])))
    expect_identical(
      link_set(igraph::as_edgelist(graph, names = FALSE)),
      link_set(oracle_network(name))
    )
  }
})

test_that("a list of sentences says what the file was taken to be", {
  withr::local_options(cli.width = 30)
  path <- file.path(withr::local_tempdir(), "{x} links.csv")
  writeLines(c("{a} from,{a} to", "1,2"), path)
  message <- expect_message(read_network(path), class = "eprank_message_read")
  notes <- c(
    "Fields are split at commas.",
    "The ends are in columns \"{a} from\" and \"{a} to\".",
    "Links are taken as two-way. If each goes one way, give `directed = TRUE`."
  )
  expect_identical(message$notes, notes)
  expect_identical(strsplit(conditionMessage(message), "\n")[[1]], c(
    "Read \"{x} links.csv\" as an edge list: 2 nodes, 1 link.",
    paste("*", notes)
  ))
})

test_that("bad arguments are named", {
  expect_error(read_network(), "`path` is missing")
  expect_error(read_network("no-such-file"), class = "eprank_error_file")
  expect_error(read_network(tempdir()), "folder")
  bad <- list(
    format = "csv", sep = "::", header = NA, skip = -1, comment = 1,
    columns = 1, ids = "x", bipartite = "yes", encoding = 8, network = 0,
    seperator = ","
  )
  for (name in names(bad)) {
    expect_error(
      do.call(read_text, c("1 2", bad[name])), name,
      class = "eprank_error_argument"
    )
  }
  expect_error(read_text("*Vertices 2", sep = ","), "no use for `sep`")
})

test_that("every file from the wild reads to its counts from the path alone", {
  files <- stats::na.omit(read.csv(data_file("wild", "files.csv")))
  for (at in seq_len(nrow(files))) {
    graph <- suppressMessages(read_network(data_file("wild", files$file[at])))
    expect_equal(
      c(igraph::vcount(graph), igraph::ecount(graph)),
      c(files$nodes[at], files$links[at]), label = files$file[at]
    )
  }
})
