# Known graphs, written as tables with decoy columns. Case k of a seed is always
# the same table, so a failure can be repeated with decoy_case(seed, k).

decoy_graphs <- list(
  random = function(n) igraph::sample_gnm(n, pick(c(1, 2, 2, 3)) * n),
  hubs = function(n) igraph::sample_pa(n, m = 2, directed = FALSE),
  tree = function(n) igraph::sample_pa(n, directed = FALSE),
  grid = function(n) igraph::make_lattice(c(3, n %/% 3)),
  ring = function(n) igraph::sample_smallworld(1, n, 2, 0.1)
)

# Each takes the number of rows, and has the names that people give it.
decoy_columns <- list(
  list(c("id", "record", "line"), function(m) seq_len(m) + pick(c(-1, 0, 899))),
  list(c("id", "ref"), function(m) paste0("e", seq_len(m))),
  list(
    c("layer", "route"), function(m) sort(sample(pick(c(1, 3, 8)), m, TRUE))
  ),
  list(c("time", "t"), function(m) sort(sample(pick(c(300, 1e6)), m, TRUE))),
  list(c("year", "since"), function(m) sample(1990:2020, m, TRUE)),
  list(c("date", "seen"), function(m) {
    format(as.Date("2020-01-01") + sample(400, m, TRUE))
  }),
  list(c("type", "tie"), function(m) sample(c("kin", "work", "club"), m, TRUE)),
  list(c("weight", "km"), function(m) round(stats::runif(m, 0, 9), 2)),
  list(c("weight", "calls"), function(m) sample(pick(c(1, 5, 20)), m, TRUE))
)

decoy_case <- function(seed, case) {
  withr::local_seed((seed * 1000003 + case) %% .Machine$integer.max)
  n <- pick(c(9, 12, 21, 45, 90, 300))
  ends <- igraph::as_edgelist(igraph::simplify(pick(decoy_graphs)(n)))
  if (pick(c(TRUE, FALSE))) ends <- ends[sample(nrow(ends)), ]
  turned <- stats::runif(nrow(ends)) < pick(c(0, 0, 0.5, 1))
  ends[turned, ] <- ends[turned, 2:1]
  ids <- switch(sample(6, 1),
    seq_len(n), seq_len(n) - 1, sample(n), sample(9 * n, n), paste0("n", 1:n),
    paste0(sample(c("Ash", "Elm", "Fir", "Oak"), n, TRUE), "_", sample(n))
  )
  decoys <- sample(decoy_columns, pick(c(1, 1, 2, 3, 4)))
  table <- c(
    list(ids[ends[, 1]], ids[ends[, 2]]),
    lapply(decoys, function(decoy) decoy[[2]](nrow(ends)))
  )
  names(table) <- make.unique(c(
    pick(list(c("from", "to"), c("node1", "node2"), c("who", "whom"))),
    vapply(decoys, function(decoy) pick(decoy[[1]]), "")
  ))
  order <- if (pick(c(TRUE, TRUE, FALSE))) sample(length(table))
  table <- list2DF(table[order %||% seq_along(table)])
  header <- pick(c(TRUE, FALSE))
  if (!header) names(table) <- paste0("V", seq_along(table))
  list(
    table = table, header = header, sep = pick(c(",", "\t", " ", ";")),
    links = pair_set(ids[ends[, 1]], ids[ends[, 2]])
  )
}

pair_set <- function(from, to) {
  ends <- cbind(as_labels(from), as_labels(to))
  ends <- ends[ends[, 1] != ends[, 2], , drop = FALSE]
  turned <- ends[, 1] > ends[, 2]
  ends[turned, ] <- ends[turned, 2:1]
  sort(unique(paste(ends[, 1], ends[, 2])))
}

# "right", "convention", "refused", "warned" or "wrong". The convention counts
# where the first two columns are taken, and are as much like a network as the
# true ones: over half their ids are in both, or they are a tree's.
decoy_outcome <- function(case, read) {
  tryCatch(
    {
      ends <- igraph::as_edgelist(suppressMessages(read()))
      links <- pair_set(ends[, 1], ends[, 2])
      first <- case$table[1:2]
      ids <- union(first[[1]], first[[2]])
      alike <- length(intersect(first[[1]], first[[2]])) > length(ids) / 2 ||
        length(ids) == nrow(first) + 1
      if (identical(links, case$links)) {
        "right"
      } else if (alike && identical(links, pair_set(first[[1]], first[[2]]))) {
        "convention"
      } else {
        "wrong"
      }
    },
    eprank_error = function(error) "refused",
    eprank_warning = function(warning) "warned"
  )
}

# The outcome of each case, as a `file` and as a data `frame`.
decoy_outcomes <- function(seed, cases) {
  path <- withr::local_tempfile()
  t(vapply(cases, function(at) {
    case <- decoy_case(seed, at)
    utils::write.table(
      case$table, path, sep = case$sep, quote = FALSE, row.names = FALSE,
      col.names = case$header
    )
    c(
      file = decoy_outcome(case, function() read_network(path)),
      frame = decoy_outcome(case, function() as_simple_graph(case$table))
    )
  }, c(file = "", frame = "")))
}
