packers <- list(gz = gzfile, bz2 = bzfile, xz = xzfile)

packed_bytes <- function(lines, packer) {
  path <- withr::local_tempfile()
  connection <- packer(path, "wb")
  writeLines(lines, connection)
  close(connection)
  readBin(path, "raw", file.size(path))
}

test_that("compressed files are told by their contents", {
  for (packer in packers) {
    bytes <- packed_bytes(c("a pp b c", "d"), packer)
    expect_network(read_text(bytes, "sif.gz"), letters[1:4], c(1, 2, 1, 3))
  }
  members <- c(packed_bytes("1 2", gzfile), packed_bytes("2 3", gzfile))
  expect_network(read_text(members), 1:3, c(1, 2, 2, 3))
})

test_that("a compressed file that is cut short is never a smaller network", {
  for (packer in packers) {
    bytes <- packed_bytes(paste(1:30000, 2:30001), packer)
    for (kept in c(12, length(bytes) %/% 2, length(bytes) - 6)) {
      expect_refusal(read_text(bytes[seq_len(kept)]), NULL, "damaged")
    }
  }
})

test_that("archives and empty files are named as such", {
  expect_refusal(read_text(as.raw(c(0x50, 0x4b, 3, 4, 0))), NULL, "damaged")
  expect_refusal(read_text(c(raw(257), charToRaw("ustar"))), NULL, "untar")
  for (content in list(raw(), "", "\u00a0", "# a comment", "from,to")) {
    expect_refusal(read_text(content), NULL, "no links")
  }
})

test_that("more nodes than the limit are refused at the declaration", {
  declarations <- list(
    c("% a comment", "*Vertices 100000001"),
    c("%%MatrixMarket matrix coordinate pattern general", "9e9 9e9 1", "1 2"),
    c("%%MatrixMarket matrix array real general", "60000000 60000001"),
    c("% bip unweighted", "% 1 60000000 60000000", "1 2"),
    c("# Undirected graph", "# Nodes: 1806067135 Edges: 1", "1 2")
  )
  for (lines in declarations) {
    expect_refusal(read_text(lines), 2, "100,000,000", "eprank_error_limit")
  }
  withr::local_options(eprank.max_nodes = 2)
  expect_error(read_text(c("1 2", "2 3")), class = "eprank_error_limit")
  withr::local_options(eprank.max_nodes = "many")
  expect_error(read_text("1 2"), "eprank.max_nodes")
})

test_that("bzip2 is read through all its streams, or refused if damaged", {
  withr::local_seed(1)
  lines <- paste(sample(1e5:2e5, 3e4), sample(3e5:4e5, 3e4))
  pack <- function(lines) {
    path <- withr::local_tempfile()
    connection <- bzfile(path, "w", compression = 1)
    writeLines(lines, connection)
    close(connection)
    readBin(path, "raw", 1e7)
  }
  both <- c(pack(lines[1:100]), pack(lines[-(1:100)]))
  expect_equal(igraph::ecount(read_text(both, "bz2", columns = 1:2)), 3e4)
  for (share in c(0.3, 0.5, 0.9)) {
    damaged <- replace(both, floor(share * length(both)) + 0:511, as.raw(0))
    expect_error(read_text(damaged, "bz2"), class = "eprank_error_file")
  }
})

test_that("a file that unpacks past the limit is refused as that", {
  withr::local_options(eprank.max_bytes = 1e5)
  lines <- rep("1 2", 3e4)
  files <- c(lapply(packers, packed_bytes, lines = lines), list(lines))
  for (content in files) {
    expect_refusal(read_text(content), NULL, "max_bytes", "eprank_error_limit")
  }
})

test_that("want of memory is called that, and not damage", {
  exhaust <- function(source) unpacking(source, raw(2^50))
  local_record(add_format, "greedy", "greedy", exhaust)
  expect_error(
    read_text("1 2", format = "greedy"), class = "eprank_error_memory"
  )
  limit <- simpleWarning("Memory allocation failed : growing nodeset hit limit")
  expect_error(refuse_large_xml(limit), class = "eprank_error_limit")
})
