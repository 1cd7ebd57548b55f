local_zip <- function(files, env = parent.frame()) {
  skip_without("zip") # nolint: object_usage.
  folder <- withr::local_tempdir(.local_envir = env)
  Map(writeLines, files, file.path(folder, names(files)))
  path <- file.path(folder, "all.zip")
  zip::zip(path, names(files), root = folder, compression_level = 0)
  path
}

test_that("the one network in a zip is found, or must be named", {
  read <- function(files, ...) {
    suppressMessages(read_network(local_zip(files), ...))
  }
  files <- list(a.csv = "a,b", about.txt = "Some words", notes.html = "<html>")
  expect_network(read(files), c("a", "b"), 1:2)
  files$b.csv <- "b,c"
  files$people.csv <- c("id,name", "1,Ann", "2,Bob")
  expect_ambiguous(
    read(files), NULL, "5 files.*`network = .a.csv.`.*`network = .b.csv.`[^`]*$"
  )
  expect_refusal(read(files, network = "people.csv"), 1, "file .people.csv.")
  expect_network(read(files, network = "b.csv"), c("b", "c"), 1:2)
  files <- list(x_nodes.csv = c("id", "c", "b", "a"), x_edges.csv = "a,b")
  expect_network(read(files), c("c", "b", "a"), 2:3)
})

test_that("a damaged or oversized member is refused", {
  path <- local_zip(list(a.txt = paste(1:900, 2:901)))
  bytes <- readBin(path, "raw", 1e5)
  bytes[grepRaw("500 501", bytes)] <- charToRaw("7")
  expect_refusal(read_text(bytes), NULL, "damaged")
  withr::local_options(eprank.max_bytes = 35)
  tiny <- test_path("fixtures", "inputs", "tiny.zip")
  expect_error(read_network(tiny), class = "eprank_error_limit")
})

test_that("a member that looks like links wins over one of a likelier type", {
  files <- list(a.txt = c("a b", "b c"), b.csv = c("id,name", "a,Ann", "b,Bob"))
  graph <- suppressMessages(read_network(local_zip(files)))
  expect_network(graph, letters[1:3], c(1, 2, 2, 3))
  files$b.csv <- "x,y"
  path <- local_zip(files)
  graph <- expect_guess(suppressMessages(read_network(path)), "a.txt")
  expect_network(graph, c("x", "y"), 1:2)
})
