# A temporary file that holds lines of text, or raw bytes.
local_network_file <- function(content, extension = "txt",
                               env = parent.frame()) {
  path <- withr::local_tempfile(
    fileext = paste0(".", extension), .local_envir = env
  )
  if (!is.raw(content)) {
    content <- charToRaw(paste0(enc2utf8(content), "\n", collapse = ""))
  }
  writeBin(content, path)
  path
}

read_text <- function(content, extension = "txt", ...) {
  suppressMessages(read_network(local_network_file(content, extension), ...))
}

# What reading a file says, as one string.
said_reading <- function(content, extension = "txt", ...) {
  path <- local_network_file(content, extension)
  paste(testthat::capture_messages(read_network(path, ...)), collapse = "\n")
}

encode_text <- function(lines, encoding, ending = "\n") {
  text <- enc2utf8(paste0(lines, ending, collapse = ""))
  iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
}

node_names <- function(graph) igraph::vertex_attr(graph, "name")

# Links as "a-b", whichever way round and in whatever order they come.
link_set <- function(ends) {
  if (inherits(ends, "igraph")) ends <- igraph::as_edgelist(ends)
  pairs <- vapply(seq_len(nrow(ends)), function(at) {
    paste(sort(as.character(ends[at, ]), method = "radix"), collapse = "-")
  }, "")
  sort(pairs, method = "radix")
}

# `nodes` are the names in order, and `links` their positions, two by two.
expect_network <- function(graph, nodes, links) {
  nodes <- as.character(nodes)
  testthat::expect_false(igraph::is_directed(graph))
  testthat::expect_identical(node_names(graph), nodes)
  testthat::expect_identical(
    link_set(graph), link_set(matrix(nodes[links], ncol = 2, byrow = TRUE))
  )
}

expect_refusal <- function(code, line, pattern, class = "eprank_error_file") {
  error <- testthat::expect_error(code, class = class)
  testthat::expect_equal(error$line, line)
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(error)), pattern)
}

expect_ambiguous <- function(code, line, pattern) {
  expect_refusal(code, line, pattern, "eprank_error_ambiguous")
}

simple <- function(...) suppressMessages(as_simple_graph(...))

# The graph that is guessed, once the warning is seen to match a pattern.
expect_guess <- function(code, pattern = "") {
  graph <- NULL
  class <- "eprank_warning_guess"
  said <- testthat::expect_warning(graph <- code, class = class)
  testthat::expect_match(squish(conditionMessage(said)), pattern)
  invisible(graph)
}

# The graph, whether or not it took a guess.
guessing <- function(code) {
  suppressWarnings(code, classes = "eprank_warning_guess")
}
