# What the benchmark scripts share. Each script is sourced by run.R, and calls
# report() once for each of its tables.

# The fastest of a few runs of each function, in seconds. The functions take
# turns, so that a slow spell of the machine falls on all of them.
race <- function(..., rounds = 3) {
  runners <- list(...)
  times <- replicate(rounds, vapply(runners, seconds, 0), simplify = FALSE)
  do.call(pmin, times)
}

# Seconds for one call; a quick function is repeated until it can be timed.
seconds <- function(fun) {
  gc()
  start <- Sys.time()
  calls <- 0
  repeat {
    fun()
    calls <- calls + 1
    spent <- as.double(Sys.time() - start, units = "secs")
    if (spent > 0.2) break
  }
  spent / calls
}

# A call's value and its seconds, for what is too slow to run twice.
timed <- function(code) {
  time <- system.time(value <- code)[["elapsed"]]
  list(value = value, seconds = time)
}

# Bytes by which `use(input)` raises the resident memory of a new R process that
# holds `input <- make()`, and its seconds. It reads Linux's /proc, else is NA.
peak_memory <- function(make, use) {
  if (!file.exists("/proc/self/clear_refs")) {
    return(c(bytes = NA, seconds = NA))
  }
  # Freed memory goes back to the system, so that reusing it counts as a rise.
  withr::local_envvar(MALLOC_MMAP_THRESHOLD_ = 2^17)
  callr::r(function(make, use) {
    status <- function(field) {
      line <- grep(field, readLines("/proc/self/status"), value = TRUE)
      1024 * as.double(gsub("[^0-9]", "", line))
    }
    eprank::ep_rank(igraph::make_ring(3))
    input <- make()
    gc()
    cat("5", file = "/proc/self/clear_refs")
    before <- status("^VmRSS")
    time <- system.time(use(input), gcFirst = FALSE)[["elapsed"]]
    c(bytes = status("^VmHWM") - before, seconds = time)
  }, list(make, use))
}

# Builds and loads a C file, with the compiler and flags of the package.
load_c <- function(name) {
  folder <- tempfile()
  dir.create(folder)
  file.copy(paste0(name, ".c"), folder)
  withr::with_dir(
    folder, tools::Rcmd(c("SHLIB", paste0(name, ".c")), stdout = FALSE)
  )
  dyn.load(file.path(folder, paste0(name, .Platform$dynlib.ext)))
}

geometric_mean <- function(x) exp(mean(log(x)))

# A real network from EPRANK_DATA: one of the paper's, or a benchmark edge list.
real_network <- function(name) {
  file <- file.path(
    Sys.getenv("EPRANK_DATA"), "benchmark", paste0(name, ".edges")
  )
  suppressMessages(
    if (file.exists(file)) {
      eprank::read_network(file)
    } else {
      eprank::paper_network(name)
    }
  )
}

# The largest component of one.
connected_network <- function(name) {
  graph <- real_network(name)
  parts <- igraph::components(graph)
  igraph::induced_subgraph(graph, parts$membership == which.max(parts$csize))
}

# A network with published results, whose isolates are not in its file.
record_network <- function(name) {
  folder <- file.path(Sys.getenv("EPRANK_DATA"), "records")
  sizes <- utils::read.csv(file.path(folder, "networks.csv"))
  links <- utils::read.table(file.path(folder, paste0(name, ".edges")))
  igraph::make_graph(
    t(links), sizes$nodes[sizes$network == name], directed = FALSE
  )
}

# One data frame from a function of each row of a file of quoted figures.
for_rows <- function(file, fun) {
  rows <- utils::read.csv(file)
  do.call(rbind, lapply(split(rows, seq_len(nrow(rows))), fun))
}

# The cost of each of its nodes.
record_costs <- function(name) {
  file <- file.path(Sys.getenv("EPRANK_DATA"), "records", name)
  rows <- utils::read.table(paste0(file, ".costs"))
  rows[[ncol(rows)]]
}

ba_network <- function(nodes) {
  withr::with_seed(1, igraph::sample_pa(nodes, m = 4, directed = FALSE))
}

# A function that makes one, in any process.
ba_maker <- function(nodes) {
  eval(bquote(function() {
    withr::with_seed(1, igraph::sample_pa(.(nodes), m = 4, directed = FALSE))
  }))
}

# Prints a data frame as a Markdown table. With --write, it also replaces what
# stands between <!-- id --> and <!-- end --> in README.md. If run.R was asked
# for other tables, `table` is not even worked out.
report <- function(id, table, digits = 3) {
  if (!id %in% getOption("eprank.benchmark.tables", id)) {
    return(invisible())
  }
  # A rival that is not installed leaves an empty column.
  table <- Filter(function(column) !all(is.na(column)), table)
  cells <- lapply(table, function(column) {
    text <- if (is.double(column)) {
      vapply(column, format, "", digits = digits, scientific = FALSE)
    } else {
      as.character(column)
    }
    ifelse(is.na(column), "", text)
  })
  lines <- c(
    paste(names(table), collapse = " | "),
    paste(
      ifelse(vapply(table, is.numeric, TRUE), "--:", "---"), collapse = " | "
    ),
    do.call(paste, c(unname(cells), sep = " | "))
  )
  lines <- paste("|", lines, "|")
  cat("", id, lines, sep = "\n")
  page <- getOption("eprank.benchmark.page")
  if (!is.null(page)) {
    text <- readLines(page, encoding = "UTF-8")
    begin <- match(sprintf("<!-- %s -->", id), text)
    if (is.na(begin)) stop("README.md has no place for the table ", id)
    end <- begin + match("<!-- end -->", text[-seq_len(begin)])
    writeLines(
      c(text[seq_len(begin)], "", lines, "", text[end:length(text)]), page
    )
  }
}
