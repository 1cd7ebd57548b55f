#' The six networks of the paper
#'
#' The networks of Qiu et al. (2021) belong to others and are not part of this
#' package. `paper_network()` reads one from the first of these that has it:
#'
#' 1. The folder `paper` under the environment variable `EPRANK_DATA`.
#' 2. Its cache, `tools::R_user_dir("eprank", "cache")`, which you may delete.
#' 3. A copy at a fixed commit of a public GitHub repository. It downloads only
#'    with your consent, and keeps the file in the cache.
#'
#' Every file is checked against its SHA-256 checksum each time it is read.
#'
#' | `name` | Nodes | Links | Credit | Terms |
#' |---|--:|--:|---|---|
#' | `zebra` | 27 | 111 | Sundaresan et al. (2007) | None found |
#' | `jazz` | 198 | 2742 | Gleiser and Danon (2003) | CC BY-SA 2.0 DE |
#' | `usair` | 332 | 2126 | Batagelj and Mrvar | CC BY-NC-SA 2.5 |
#' | `netscience` | 379 | 914 | Newman (2006) | Not confirmed |
#' | `email` | 1133 | 5451 | Guimera et al. (2003) | CC BY-SA 2.0 DE |
#' | `powergrid` | 4941 | 6594 | Watts and Strogatz (1998) | CC BY-SA 2.0 DE |
#'
#' As in the paper, `netscience` is the largest component of its file. The names
#' and addresses of the files are in
#' `system.file("paper", "networks.csv", package = "eprank")`.
#'
#' @inheritParams as_ranking
#' @param name String: one of the names below.
#' @param download `TRUE` or `FALSE`: whether a missing file may be downloaded.
#'   `NULL` asks in an interactive session, and otherwise means `FALSE`.
#' @param mirror `NULL`, or a string: the address of a mirror to download from,
#'   which holds each file at `<mirror>/<repository>/<commit>/<path>`.
#' @return A simple undirected igraph object. The file's labels, or else its
#'   ids, are the vertex names. The graph attributes `name`, `credit` and
#'   `terms` say what it is, whom to cite and how it may be used.
#'
#'   Errors have the class `eprank_error_unavailable` if there is no file and no
#'   consent, `eprank_error_download` if the download fails, and
#'   `eprank_error_checksum` if a file is not the one expected.
#' @export
#' @examples
#' tryCatch(
#'   network_summary(paper_network("zebra", download = FALSE)),
#'   eprank_error_unavailable = function(error) "Not on this computer"
#' )
paper_network <- function(name, ..., download = NULL,
                          mirror = getOption("eprank.mirror")) {
  check_dots(...)
  sources <- paper_sources()
  source <- sources[sources$name == check_choice(name, sources$name), ]
  if (!is.null(download)) download <- check_flag(download)
  mirror <- check_string(mirror %||% github_files, "mirror")
  path <- paper_file(source, download, mirror)
  graph <- suppressMessages(
    as_simple_graph(read_network(path)), classes = "eprank_message"
  )
  if (name == "netscience") {
    parts <- igraph::components(graph)
    largest <- which(parts$membership == which.max(parts$csize))
    graph <- igraph::induced_subgraph(graph, largest, "copy_and_delete")
  }
  igraph::graph_attr(graph) <- as.list(source[c("name", "credit", "terms")])
  graph
}

github_files <- "https://raw.githubusercontent.com"

# Where each network is, its checksum and its credit, as a data frame.
paper_sources <- function() {
  utils::read.csv(
    system.file("paper", "networks.csv", package = "eprank", mustWork = TRUE),
    colClasses = "character", encoding = "UTF-8"
  )
}

#' The path of a verified copy of a network's file
#' @param source One row of `paper_sources()`.
#' @param download `TRUE`, `FALSE` or `NULL`.
#' @param mirror String.
#' @noRd
paper_file <- function(source, download, mirror) {
  folder <- Sys.getenv("EPRANK_DATA")
  local <- file.path(folder, "paper", source$file)
  if (nzchar(folder) && file.exists(local)) {
    if (!is_intact(local, source)) {
      abort(c(
        "{.file {local}} is not the paper's file: its checksum differs.",
        i = "Replace it, or unset {.envvar EPRANK_DATA}."
      ), "checksum")
    }
    return(local)
  }
  cached <- file.path(tools::R_user_dir("eprank", "cache"), source$file)
  if (is_intact(cached, source)) {
    return(cached)
  }
  address <- paste(
    sub("/$", "", mirror), source$repository, source$commit, source$path,
    sep = "/"
  )
  if (!(download %||% ask_to_download(source, address, cached))) {
    refuse_missing(source, cached)
  }
  download_verified(source, address, cached)
}

#' Whether a file exists and has the right checksum
#' @param path String.
#' @inheritParams paper_file
#' @noRd
is_intact <- function(path, source) {
  utils::file_test("-f", path) &&
    identical(cli::hash_file_sha256(path.expand(path)), source$sha256)
}

#' Say that there is no good copy, and how to get one
#' @param cached String: the file's path in the cache.
#' @inheritParams paper_file
#' @noRd
refuse_missing <- function(source, cached) {
  damaged <- file.exists(cached)
  abort(c(
    if (damaged) {
      "The cached {.file {cached}} is damaged: its checksum differs."
    } else {
      "The {.val {source$name}} network is not on this computer."
    },
    i = "Use {.code download = TRUE} to fetch it, or put {.file {source$file}}
         in the folder {.file paper} under {.envvar EPRANK_DATA}.",
    i = "Its terms of use: {source$terms}."
  ), c(if (damaged) "checksum", "unavailable"))
}

#' Whether the user, if there is one, agrees to a download
#' @param address String: the file's URL.
#' @inheritParams refuse_missing
#' @noRd
ask_to_download <- function(source, address, cached) {
  if (!rlang::is_interactive()) {
    return(FALSE)
  }
  inform(c(
    "The {.val {source$name}} network is not on this computer.",
    "*" = "Credit: {source$credit}", "*" = "Terms of use: {source$terms}",
    "*" = "From: {address}", "*" = "To: {.file {cached}}"
  ), "download")
  isTRUE(utils::askYesNo("Download it?", default = FALSE))
}

#' Download into the cache, which never holds a partial or wrong file
#' @inheritParams ask_to_download
#' @noRd
download_verified <- function(source, address, cached) {
  dir.create(dirname(cached), recursive = TRUE, showWarnings = FALSE)
  partial <- tempfile("partial-", dirname(cached))
  on.exit(unlink(partial))
  # download.file() gives the cause in a warning, before a vaguer error.
  causes <- character()
  note <- function(condition) causes <<- c(causes, conditionMessage(condition))
  status <- tryCatch(
    suppressWarnings(withCallingHandlers(
      utils::download.file(address, partial, mode = "wb", quiet = TRUE),
      warning = note
    )),
    error = note
  )
  if (!identical(as.vector(status), 0L)) {
    abort(c(
      "Could not download {address}.", x = if (length(causes)) "{causes[1]}",
      i = "Try again, or put {.file {source$file}} in the folder {.file paper}
           under {.envvar EPRANK_DATA}."
    ), "download")
  }
  if (!is_intact(partial, source)) {
    abort(c(
      "The file from {address} is cut short or altered: its checksum differs.",
      i = "Nothing was kept. Try again, or use another {.arg mirror}."
    ), "checksum")
  }
  if (!suppressWarnings(file.rename(partial, cached))) {
    abort(c(
      "Could not write {.file {cached}}.",
      i = "Set {.envvar R_USER_CACHE_DIR} to a folder that you can write to."
    ), "download")
  }
  cached
}
