# Known graphs, written as tables that could mislead. Case k of a seed is always
# the same table, so a failure can be repeated with decoy_case(seed, k).

decoy_graphs <- list(
  random = function(n) igraph::sample_gnm(n, pick(c(1, 2, 2, 3)) * n),
  hubs = function(n) igraph::sample_pa(n, m = 2, directed = FALSE),
  tree = function(n) igraph::sample_pa(n, directed = FALSE),
  grid = function(n) igraph::make_lattice(c(3, n %/% 3)),
  ring = function(n) igraph::sample_smallworld(1, n, 2, 0.1),
  two_mode = function(n) {
    first <- n %/% 3
    cells <- sample(first * (n - first), 1.5 * n) - 1
    ends <- rbind(cells %% first + 1, cells %/% first + first + 1)
    igraph::make_graph(ends[, order(ends[1, ], ends[2, ])], n, directed = FALSE)
  }
)

# Each takes the number of rows and the ends, and has the names that people give
# it.
decoy_columns <- list(
  list(c("id", "record", "line"), function(m, ends) {
    seq_len(m) + pick(c(-1, 0, 899))
  }),
  list(c("id", "ref"), function(m, ends) paste0("e", seq_len(m))),
  list(c("layer", "route"), function(m, ends) {
    sort(sample(pick(c(1, 3, 8)), m, TRUE))
  }),
  list(c("time", "t"), function(m, ends) {
    sort(sample(pick(c(300, 1e6)), m, TRUE))
  }),
  list(c("year", "since"), function(m, ends) sample(1990:2020, m, TRUE)),
  list(c("date", "seen"), function(m, ends) {
    format(as.Date("2020-01-01") + sample(400, m, TRUE))
  }),
  list(c("type", "tie"), function(m, ends) {
    sample(c("kin", "work", "club"), m, TRUE)
  }),
  list(c("weight", "km"), function(m, ends) round(stats::runif(m, 0, 9), 2)),
  list(c("weight", "calls"), function(m, ends) {
    sample(pick(c(1, 5, 20)), m, TRUE)
  }),
  list(c("family", "guild"), function(m, ends) {
    paste0("class", match(ends[[2]], unique(ends[[2]])) %% 4)
  }),
  # A class that is named after one of its members.
  list(c("genus", "level"), function(m, ends) {
    members <- unique(ends[[2]])
    members[(match(ends[[2]], members) - 1) %/% 3 * 3 + 1]
  })
)

decoy_ids <- function(n) {
  switch(sample(6, 1),
    seq_len(n), seq_len(n) - 1, sample(n), sample(9 * n, n), paste0("n", 1:n),
    paste0(sample(c("Ash", "Elm", "Fir", "Oak"), n, TRUE), "_", sample(n))
  )
}

decoy_ends <- list(c("from", "to"), c("node1", "node2"), c("who", "whom"))

# Each takes a graph's two columns of `ends`, and all its `ids`. It gives a
# `table`, and may say that it must have a `header`, or give a line to go
# `above` it. A table that is no network has `links = NA`.
decoy_tables <- list(
  columns = function(ends, ids) {
    decoys <- sample(decoy_columns, pick(c(1, 1, 2, 3, 4)))
    rows <- length(ends[[1]])
    table <- c(ends, lapply(decoys, function(decoy) decoy[[2]](rows, ends)))
    titles <- vapply(decoys, function(x) pick(x[[1]]), "")
    names(table) <- make.unique(c(pick(decoy_ends), titles))
    if (pick(c(TRUE, TRUE, FALSE))) table <- sample(table)
    list(table = table)
  },
  plain = function(ends, ids) {
    list(table = rlang::set_names(ends, pick(decoy_ends)))
  },
  all_pairs = function(ends, ids) {
    ids <- utils::head(unique(c(rbind(ends[[1]], ends[[2]]))), 12)
    table <- expand.grid(ids, ids, stringsAsFactors = FALSE)
    if (pick(c(TRUE, FALSE))) table <- table[table[[1]] != table[[2]], ]
    linked <- paste(table[[1]], table[[2]]) %in% paste(ends[[1]], ends[[2]])
    table$amount <- linked * sample(c(0.25, 3, 70), nrow(table), TRUE)
    names(table) <- c(pick(decoy_ends), pick(c("weight", "flujo", "trade")))
    list(table = table, links = pair_set(table[linked, 1], table[linked, 2]))
  },
  nodes = function(ends, ids) {
    n <- length(ids)
    table <- c(list(ids), pick(list(
      list(x = stats::runif(n), y = stats::runif(n)),
      list(x = sample(999, n), y = sample(999, n)),
      list(town = sample(month.name, n, TRUE), score = stats::runif(n)),
      list(synonym = paste0("also_", ids)), list(rank = stats::runif(n))
    )))
    names(table)[1] <- pick(c("id", "name", "station"))
    list(table = table, links = NA, header = TRUE)
  },
  matrix = function(ends, ids) {
    ids <- paste0("s", utils::head(unique(c(rbind(ends[[1]], ends[[2]]))), 12))
    sides <- lapply(ends, function(x) factor(paste0("s", x), ids))
    cells <- unclass(table(sides[[1]], sides[[2]])) * 7
    cells <- cells + t(cells)
    margin <- pick(list(
      list(Total = rowSums(cells)), list(Yhteensa = rowSums(cells)),
      list(n = sample(20:90, length(ids))), list(notes = toupper(ids))
    ))
    linked <- which(cells > 0, arr.ind = TRUE)
    list(
      table = c(list(site = ids), as.data.frame(cells), margin), header = TRUE,
      links = pair_set(ids[linked[, 1]], ids[linked[, 2]])
    )
  },
  counts = function(ends, ids) {
    counts <- c(length(unique(unlist(ends))), length(ends[[1]]))
    list(table = ends, header = FALSE, above = counts)
  }
)

decoy_case <- function(seed, case) {
  withr::local_seed((seed * 1000003 + case) %% .Machine$integer.max)
  n <- pick(c(9, 12, 21, 45, 90, 300))
  shape <- pick(names(decoy_graphs))
  ends <- igraph::as_edgelist(igraph::simplify(decoy_graphs[[shape]](n)))
  if (pick(c(TRUE, FALSE))) ends <- ends[sample(nrow(ends)), ]
  turned <- stats::runif(nrow(ends)) < pick(c(0, 0, 0.5, 1))
  if (shape != "two_mode") ends[turned, ] <- ends[turned, 2:1]
  ids <- decoy_ids(n)
  ends <- list(ids[ends[, 1]], ids[ends[, 2]])
  kind <- sample(names(decoy_tables), 1, prob = c(14, 2, 1, 1, 1, 1))
  case <- utils::modifyList(list(
    kind = kind, shape = shape, header = pick(c(TRUE, FALSE)),
    sep = pick(c(",", "\t", " ", ";")), links = pair_set(ends[[1]], ends[[2]])
  ), decoy_tables[[kind]](ends, ids))
  case$table <- list2DF(as.list(case$table))
  if (!case$header) names(case$table) <- paste0("V", seq_along(case$table))
  case
}

pair_set <- function(from, to) {
  ends <- cbind(as_labels(from), as_labels(to))
  ends <- ends[ends[, 1] != ends[, 2], , drop = FALSE]
  turned <- ends[, 1] > ends[, 2]
  ends[turned, ] <- ends[turned, 2:1]
  sort(unique(paste(ends[, 1], ends[, 2])))
}

graph_pairs <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  pair_set(ends[, 1], ends[, 2])
}

# The arguments that a condition's text tells the user to give, as lists.
advice_in <- function(condition) {
  text <- squish(cli::ansi_strip(conditionMessage(condition)))
  found <- gregexpr("(?<=give `)[^`]+=[^`]+", text, perl = TRUE)
  calls <- regmatches(text, found)
  lapply(calls[[1]], function(x) eval(str2lang(sprintf("list(%s)", x))))
}

# What `read(...)` gives: a `graph` or none, and any warning or error as `said`.
attempt <- function(read, ...) {
  said <- NULL
  graph <- tryCatch(
    withCallingHandlers(
      suppressMessages(read(...)),
      eprank_warning = function(warning) {
        said <<- warning
        rlang::cnd_muffle(warning)
      }
    ),
    eprank_error = function(error) {
      said <<- error
      NULL
    }
  )
  list(graph = graph, said = said)
}

# A reading is "right" or "wrong" if nothing is said, and otherwise "warned" or
# "refused". It is "misled" if some advice gives no network, or if the advice
# that confirms a guess gives another.
decoy_outcome <- function(case, read) {
  first <- attempt(read)
  if (is.null(first$said)) {
    right <- identical(graph_pairs(first$graph), case$links)
    return(if (right) "right" else "wrong")
  }
  advised <- lapply(advice_in(first$said), function(arguments) {
    graph <- rlang::exec(attempt, read, !!!arguments)$graph
    if (length(graph)) graph_pairs(graph)
  })
  confirmed <- is.null(first$graph) ||
    identical(advised[[1]], graph_pairs(first$graph))
  if (!confirmed || any(lengths(advised) == 0)) {
    return("misled")
  }
  if (is.null(first$graph)) "refused" else "warned"
}

# The functions that read a case as a `file` and as a data `frame`.
decoy_readers <- function(case, path) {
  rows <- do.call(paste, c(lapply(case$table, as_labels), sep = case$sep))
  top <- if (case$header) names(case$table) else case$above
  writeLines(c(paste(top, collapse = case$sep)[length(top) > 0], rows), path)
  list(
    file = function(...) read_network(path, ...),
    frame = function(...) as_simple_graph(case$table, ...)
  )
}

# The outcome of each case, as a `file` and as a data `frame`.
decoy_outcomes <- function(seed, cases) {
  path <- withr::local_tempfile()
  t(vapply(cases, function(at) {
    case <- decoy_case(seed, at)
    vapply(decoy_readers(case, path), decoy_outcome, "", case = case)
  }, c(file = "", frame = "")))
}
