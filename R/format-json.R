# JSON with a list of nodes and one of links: the node-link form of D3 and
# networkx, Cytoscape.js, graphology and the JSON Graph Format.

# Read a JSON file.
read_json <- function(source) {
  lists <- json_lists(source, parse_json(source))
  nodes <- json_columns(lists$nodes, "id")
  links <- json_columns(
    json_rows(source, lists$links), c("source", "target", "weight")
  )
  ends <- unlist(utils::head(paired_columns(names(links)), 1))
  if (length(lists$links) && is.null(ends)) {
    abort_input(
      source, NULL, "Its links have no {.field source} and {.field target}."
    )
  }
  from <- as_labels(unlist(links[ends[1]], use.names = FALSE))
  to <- as_labels(unlist(links[ends[2]], use.names = FALSE))
  numbered <- all(vapply(links[ends], is.numeric, NA)) &&
    !identical(source$options$ids, "text")
  if (is.null(lists$nodes)) {
    ids <- setdiff(c(rbind(from, to)), NA)
    nodes <- list(id = ids[arrange_ids(ids, seq_along(ids))])
    numbered <- FALSE
  }
  count <- max(length(lists$nodes), lengths(nodes))
  ids <- json_ids(source, nodes, count, c(from, to), numbered)
  found <- match_ends(source, ids$ends, from, to, function(kind, at) NULL)
  labels <- lapply(
    nodes[intersect(c("label", "name"), names(nodes))], as_labels
  )
  keys <- names(links)
  links <- links[setdiff(seq_along(links), ends)]
  weights <- links[weight_columns(names(links))]
  tables <- new_tables(
    choose_names(source, ids$own, labels), found$from, found$to,
    directed = isTRUE(lists$directed),
    weighted = any(unlist(weights) != 1, na.rm = TRUE), ids = ids$own,
    nodes = nodes[names(nodes) != "id"], links = links,
    two_way = isTRUE(lists$two_way)
  )
  if (follows_arcs(source)) {
    tables$two_way <- two_way_rows(links, tables$two_way)
  }
  if (length(ends)) orient_links(source, tables, keys, ends) else tables
}

# A source's JSON, as nested lists.
parse_json <- function(source) {
  if (length(grepRaw(as.raw(0), source$bytes, fixed = TRUE))) {
    abort_input(source, NULL, scan_problems[[2]])
  }
  text <- rawToChar(source$bytes)
  # Python writes NaN and Infinity, which JSON does not have.
  odd <- "\"(?:[^\"\\\\]++|\\\\.)*+\"(*SKIP)(*F)|NaN|-?Infinity"
  if (grepl("NaN|Infinity", text, useBytes = TRUE)) {
    text <- gsub(odd, "null", text, perl = TRUE, useBytes = TRUE)
  }
  Encoding(text) <- "UTF-8"
  or_else(
    jsonlite::parse_json(text, bigint_as_char = TRUE),
    function(problem) {
      abort_input(source, NULL, c(
        "It is not valid JSON: {first_complaint(conditionMessage(problem))}",
        i = if (!validUTF8(text)) "Give its {.arg encoding}."
      ))
    }
  )
}

#' The lists of `nodes` and `links` in a document, and whether it says that it
#' is `directed`, or `two_way`
#' @param document Any value that JSON can hold.
#' @param directed Logical: whether it is, if it does not say.
#' @noRd
json_lists <- function(source, document, directed = FALSE) {
  part <- function(...) {
    at <- match(c(...), tolower(names(document)), nomatch = 0)
    Find(Negate(is.null), document[at])
  }
  links <- part("links", "edges", "arcs")
  if (is.list(links)) {
    type <- as.list(part("options"))[["type"]]
    return(list(
      nodes = part("nodes", "vertices", "vertexes"), links = links,
      directed = part("directed") %||%
        (directed || identical(type, "directed")),
      two_way = isFALSE(part("directed")) || identical(type, "undirected")
    ))
  }
  # In the JSON Graph Format, a graph is directed unless it says otherwise.
  graphs <- c(Filter(length, list(part("graph"))), part("graphs"))
  if (length(part("elements"))) {
    return(json_lists(source, part("elements")))
  }
  if (length(graphs)) {
    titles <- vapply(graphs, function(x) toString(as.list(x)[["id"]]), "")
    return(json_lists(source, graphs[[choose_network(source, titles)]], TRUE))
  }
  # Cytoscape.js may have nodes and edges in one list.
  flat <- is.list(document) && is.null(names(document))
  linking <- vapply(if (flat) document, function(x) {
    length(paired_columns(as.character(names(json_fields(x, character()))))) > 0
  }, NA)
  if (!any(linking)) {
    abort_input(source, NULL, c(
      "It is JSON, but has no list of {.field links} or {.field edges}.",
      i = "Save it in the node-link form, as networkx's {.fn node_link_data}
           does, or make a table of its links with jsonlite."
    ))
  }
  list(nodes = if (!all(linking)) document[!linking], links = document[linking])
}

#' The links with an item for each, which a table by columns does not have
#' @param links List.
#' @noRd
json_rows <- function(source, links) {
  arrays <- vapply(links, function(x) is.list(x) && is.null(names(x)), NA)
  sizes <- lengths(links[arrays])
  columns <- length(paired_columns(rlang::names2(links))) > 0
  if (columns && all(arrays, sizes == sizes[1])) {
    return(rlang::exec(Map, list, !!!links))
  }
  if (any(arrays) && (rlang::is_named(links) || !all(sizes %in% 2:3))) {
    abort_input(source, NULL, c(
      "Its links are arrays, but not of two ends and perhaps a weight.",
      i = "Make a table with a row for each link, with jsonlite."
    ))
  }
  links
}

#' The fields of a node or link, with those that it nests brought up
#' @param item Any value that JSON can hold.
#' @param bare Character vector: the names for an item that has none.
#' @noRd
json_fields <- function(item, bare) {
  if (is.null(names(item))) {
    item <- if (length(bare) == 1) list(item) else as.list(item)
    kept <- seq_len(min(length(item), length(bare)))
    return(rlang::set_names(item[kept], bare[kept]))
  }
  nested <- names(item) %in% c("data", "position", "attributes", "metadata") &
    vapply(item, is.list, NA)
  c(item[!nested], do.call(c, unname(item[nested])))
}

#' A list of nodes or links as typed columns
#' @param items List, which if it has names is one of nodes by id.
#' @inheritParams json_fields
#' @noRd
json_columns <- function(items, bare) {
  fields <- lapply(unname(items), json_fields, bare)
  values <- do.call(c, fields)
  columns <- spread_columns(
    rep(seq_along(fields), lengths(fields)), rlang::names2(values),
    unname(values), length(fields)
  )
  columns <- lapply(columns, function(column) {
    column[lengths(column) == 0] <- NA
    lists <- vapply(column, is.list, NA)
    column[lists] <- lapply(column[lists], json_value)
    if (any(vapply(column, is.character, NA))) {
      column <- lapply(column, as_labels)
    }
    unlist(column)
  })
  if (length(names(items))) {
    name <- if (bare[1] %in% names(columns)) "key" else bare[1]
    columns <- c(rlang::set_names(list(names(items)), name), columns)
  }
  columns
}

#' One value for a list: a node's id, where D3 has put the node in its place,
#' and otherwise text, as for a tuple that networkx has as an id
#' @param items List.
#' @noRd
json_value <- function(items) {
  id <- unlist(items[intersect(c("id", "index", "name"), names(items))][1])
  if (length(id) == 1) unname(id) else toString(unlist(items))
}

#' The nodes' `own` ids, and what the `ends` of the links call them
#'
#' The ends are looked for under each key that tells the nodes apart. D3, and
#' networkx before version 2, count the nodes from 0 instead.
#' @param nodes Named list of columns.
#' @param ends Character vector.
#' @param numbered Logical: whether those are numbers in the file.
#' @noRd
json_ids <- function(source, nodes, count, ends, numbered) {
  places <- as.character(seq_len(count) - 1L)
  keys <- lapply(nodes, as_labels)
  plain <- names(nodes) %in% c("id", "key")
  titled <- is_named(names(nodes), "\\b(name|label)$")
  coded <- is_named(names(nodes), "(id|key|\\b(index|idx|code|number|nr|no))$")
  fitting <- vapply(keys, function(x) all(ends %in% x) && !anyDuplicated(x), NA)
  # Names that happen to be digits are no match for a link's numbers.
  titled <- titled & (!numbered | vapply(nodes, is.numeric, NA))
  named <- keys[c(which(fitting & plain), which(fitting & (coded | titled)))]
  counted <- !length(named) && numbered && all(ends %in% places)
  ids <- c(named, list(places)[counted], keys[fitting])
  ids <- c(ids, keys[plain], keys[coded | titled], list(places))[1]
  if (counted) {
    rival <- names(Filter(function(x) !identical(x, places), keys[fitting]))
    for (name in utils::head(rival, 1)) {
      cause <- paste("The links could also give the nodes'", excerpt(name))
      add_guess(source, paste0(cause, "."), list(format = "json"), list(
        offer("If they do", ids = "text")
      ))
    }
    add_note(source, "Links give the nodes' places in their list, from 0.")
  } else if (!rlang::names2(ids) %in% c("id", "")) {
    add_note(source, "Links give the nodes' ", excerpt(names(ids)), ".")
  }
  own <- keys[["id"]] %||% NA
  list(ends = ids[[1]], own = if (any(own %in% c("", NA))) ids[[1]] else own)
}

add_format(
  "json", "JSON", read_json, c("network", "ids"),
  extensions = c("json", "cyjs"),
  opening = "^(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[[{])"
)
