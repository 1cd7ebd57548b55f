# An empty cache, no EPRANK_DATA, and a mirror in a temporary folder. The mirror
# holds the zebra file if `bytes` is given. No test may reach the real host.
local_mirror <- function(bytes = NULL, env = parent.frame()) {
  force(bytes)
  root <- withr::local_tempdir(.local_envir = env)
  zebra <- paper_sources()[1, ]
  file <- file.path(root, "mirror", zebra$repository, zebra$commit, zebra$path)
  dir.create(dirname(file), recursive = TRUE)
  if (!is.null(bytes)) writeBin(bytes, file)
  withr::local_envvar(
    EPRANK_DATA = NA, R_USER_CACHE_DIR = file.path(root, "cache"),
    .local_envir = env
  )
  address <- normalizePath(file.path(root, "mirror"), "/")
  withr::local_options(
    eprank.mirror = paste0("file:///", sub("^/", "", address)),
    rlang_interactive = FALSE, .local_envir = env
  )
  file
}

zebra_bytes <- function() {
  readBin(data_file("paper", "out.moreno_zebra_zebra"), "raw", 1e4)
}

cache_files <- function() {
  list.files(tools::R_user_dir("eprank", "cache"), full.names = TRUE)
}

test_that("the six networks have the right links, labels and credit", {
  skip_unless_slow()
  for (name in paper_names) {
    expected <- oracle_network(name)
    graph <- expect_silent(paper_network(name, download = FALSE))
    expect_identical(sorted_links(graph), sorted_links(expected))
    expect_equal(igraph::vcount(graph), igraph::vcount(expected))
    expect_named(igraph::graph_attr(graph), c("name", "credit", "terms"))
    expect_false(igraph::is_weighted(graph))
  }
  labels <- function(name) igraph::V(paper_network(name, download = FALSE))$name
  expect_identical(labels("usair")[2], "Deadhorse")
  expect_true("NEWMAN, M" %in% labels("netscience"))
})

test_that("a download is kept, and then needs no mirror", {
  mirrored <- local_mirror(zebra_bytes())
  expect_equal(igraph::ecount(paper_network("zebra", download = TRUE)), 111)
  expect_identical(basename(cache_files()), "out.moreno_zebra_zebra")
  unlink(mirrored)
  expect_equal(igraph::ecount(paper_network("zebra")), 111)
})

test_that("nothing is downloaded or written without consent", {
  local_mirror(zebra_bytes())
  expect_error(paper_network("zebra"), class = "eprank_error_unavailable")
  expect_error(
    paper_network("zebra", download = FALSE), class = "eprank_error_unavailable"
  )
  expect_false(dir.exists(tools::R_user_dir("eprank", "cache")))
  answer <- function(reply) {
    withr::local_options(
      rlang_interactive = TRUE, askYesNo = function(...) reply
    )
    expect_message(graph <- paper_network("zebra"), "Terms of use")
    graph
  }
  expect_error(answer(FALSE), class = "eprank_error_unavailable")
  expect_error(answer(NA), class = "eprank_error_unavailable")
  expect_length(cache_files(), 0)
  expect_equal(igraph::vcount(answer(TRUE)), 27)
})

test_that("a missing, truncated or altered download leaves nothing behind", {
  bytes <- zebra_bytes()
  mirrored <- local_mirror()
  expect_error(
    paper_network("zebra", download = TRUE), class = "eprank_error_download"
  )
  for (spoilt in list(raw(), bytes[1:300], replace(bytes, 2, charToRaw("9")))) {
    writeBin(spoilt, mirrored)
    expect_error(
      paper_network("zebra", download = TRUE), class = "eprank_error_checksum"
    )
  }
  expect_length(cache_files(), 0)
})

test_that("a damaged cache is never read, and a download mends it", {
  local_mirror(zebra_bytes())
  paper_network("zebra", download = TRUE)
  writeLines("1 2", cache_files())
  expect_error(paper_network("zebra"), class = "eprank_error_checksum")
  expect_equal(igraph::ecount(paper_network("zebra", download = TRUE)), 111)
})

test_that("another file under EPRANK_DATA is refused", {
  local_mirror()
  folder <- withr::local_tempdir()
  withr::local_envvar(EPRANK_DATA = folder)
  dir.create(file.path(folder, "paper"))
  writeLines("1 2", file.path(folder, "paper", "out.arenas-jazz"))
  expect_error(paper_network("jazz"), class = "eprank_error_checksum")
})

test_that("bad arguments are refused", {
  local_mirror()
  expect_error(paper_network(), class = "eprank_error_argument")
  expect_error(paper_network("karate"), "powergrid")
  expect_error(paper_network("zebra", download = "yes"), "download")
  expect_error(paper_network("zebra", mirror = 1), "mirror")
})
