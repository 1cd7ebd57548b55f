# read_network() against data.table::fread() and igraph's graph construction.

# Each baseline is the quickest usual route for its ids, on every core. Neither
# checks the rows or drops loops and repeats, and numbers become indices.
baselines <- list(
  numbers = function(path) {
    links <- data.table::fread(path, nThread = parallel::detectCores())
    igraph::make_graph(c(rbind(links[[1]], links[[2]])), directed = FALSE)
  },
  text = function(path) {
    links <- data.table::fread(
      path, select = 1:2, nThread = parallel::detectCores()
    )
    igraph::graph_from_data_frame(links, directed = FALSE)
  }
)

# Links in random order, which is the hardest for a table of labels. With
# "repeated" ids, they are numbers, and each link is listed both ways.
write_links <- function(path, links, ids) {
  withr::local_seed(1)
  nodes <- links / 10
  ends <- list(sample.int(nodes, links, TRUE), sample.int(nodes, links, TRUE))
  if (ids == "repeated") {
    half <- lapply(ends, utils::head, links / 2)
    ends <- Map(c, half, rev(half))
  }
  if (ids != "text") {
    return(data.table::fwrite(ends, path, sep = " "))
  }
  names <- paste0("protein_", seq_len(nodes))
  table <- list(source = names[ends[[1]]], target = names[ends[[2]]])
  table$weight <- sample.int(999, links, TRUE)
  data.table::fwrite(table, path)
}

measure <- function(links, ids) {
  path <- withr::local_tempfile()
  write_links(path, links, ids)
  readers <- list(
    ours = function(path) suppressMessages(eprank::read_network(path)),
    baseline = baselines[[if (ids == "text") "text" else "numbers"]]
  )
  # Each reader runs in a new process, so neither finds R's strings cached.
  cost <- lapply(readers, function(reader) {
    environment(reader) <- globalenv()
    make <- as.function(list(path), globalenv())
    runs <- replicate(2, peak_memory(make, reader)) # nolint: object_usage.
    apply(runs, 1, min)
  })
  data.frame(
    Links = format(links, big.mark = ",", scientific = FALSE), Ids = ids,
    `File, MB` = file.size(path) / 1e6,
    `read_network(), s` = cost$ours[["seconds"]],
    `fread() and igraph, s` = cost$baseline[["seconds"]],
    Ratio = cost$ours[["seconds"]] / cost$baseline[["seconds"]],
    `Peak bytes a link` = cost$ours[["bytes"]] / links,
    `Baseline's` = cost$baseline[["bytes"]] / links,
    check.names = FALSE
  )
}

report("reading", rbind(
  measure(1e6, "numbers"), measure(1e7, "numbers"),
  measure(1e6, "text"), measure(1e7, "text"), measure(1e7, "repeated")
))
