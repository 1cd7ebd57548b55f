# What the names of a table's columns say about them.

as_pairs <- function(...) matrix(c(...), ncol = 2, byrow = TRUE)

# Names for the two ends of a link, the surest first.
end_names <- as_pairs(
  "source", "target", "from", "to", "src", "dst", "src", "dest", "src", "tgt",
  "src", "trg", "src", "target", "source", "destination", "source", "dest",
  "source", "sink", "origin", "destination", "origin", "dest", "orig", "dest",
  "tail", "head", "start", "end", "sender", "receiver", "sender", "recipient",
  "ego", "alter", "parent", "child", "caller", "callee", "citing", "cited",
  "follower", "followee", "pre", "post", "bait", "prey", "predator", "prey",
  "consumer", "resource", "plant", "pollinator", "host", "parasite",
  "regulator", "target", "tf", "target", "exporter", "importer",
  "winner", "loser", "actor", "recipient", "quelle", "ziel", "von", "nach",
  "origen", "destino", "origem", "destino", "desde", "hasta", "fuente",
  "destino", "origine", "destination", "origine", "destinazione", "source",
  "cible", "van", "naar", "employee", "manager", "employee", "supervisor"
)

# Marks that tell two ends apart only beside a word for a place, as in "fbus".
place_marks <- as_pairs(
  "0", "1", "f", "t", "fr", "to", "up", "down", "us", "ds", "init", "term",
  "initial", "terminal", "begin", "end", "inlet", "outlet", "in", "out"
)
place_words <- "(node|vertex|bus|junction|station|stream)\\b"

# Names for columns whose ids are different kinds of node.
kind_names <- as_pairs(
  "plant|flower", "pollinator|visitor|insect|bee|animal|bird|herbivore",
  "plant", "disperser|frugivore|ant|fungus", "student", "course|class",
  "host", "parasite|parasitoid|pathogen|virus|phage|symbiont",
  "site|island|plot|sample", "species|taxon|otu", "actor", "movie|film",
  "user|customer", "item|product|movie|film|book|song|artist|page|tag",
  "author", "paper|article|publication|book", "director", "board|company",
  "person|member|actor|user", "event|group|club", "document", "word|term",
  "drug|chemical|compound", "target|disease|protein|gene",
  "gene", "disease|pathway"
)

# Words that name a column far more often than a node.
header_words <- paste0(
  "^(node|vertex|id|name|label|gene|protein|species|user|item|person|author|",
  "paper|actor|movie|group|event|member|friend|hero|character|station|airport|",
  "city|country|site|animal|individual|bus|interactor|partner|var|row|col|",
  "column|plant|pollinator|insect|host|source|target|from|to)s?\\b"
)

# Names of columns that describe a link, that weigh it, or that number the rows.
weight_names <- paste0(
  "^(n|w|wt|num|number)$|\\b(weights?|values?|score|counts?|strength|freq|",
  "frequency|visits|abundance|interactions)\\b"
)
detail_names <- paste0(
  weight_names, "|\\b(time|timestamp|date|year|month|day|layer( id)?|type|",
  "sign|sequence|len|length|dist|distance|cost|cap|capacity|rating|lat|lon)",
  "( \\d)?$"
)
label_names <- "(label|name|class|group|community|synonyms?|alias(es)?)$"
counter_names <- "^(x|1|no|nr|index|row|suid|(edge |link |record )?id)$"

# Names of columns that describe a node, in a table that has a row for each.
trait_names <- "^(x|y|z|age|height|width|size|mass|degree)$"

# Column names as lower-case words, with "fromNodeID" as "from node id".
name_words <- function(names) {
  breaks <- "(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[0-9])"
  names <- gsub(breaks, " ", substr(names, 1, 100), perl = TRUE)
  trimws(gsub("[^a-z0-9]+", " ", tolower(names), perl = TRUE))
}

# Which names match one of the patterns above.
is_named <- function(names, pattern) grepl(pattern, name_words(names))

# The pairs of columns that are named as a link's ends, as a list.
paired_columns <- function(names) {
  words <- name_words(utils::head(names, 200))
  filler <- "\\b(node|vertex|id|ids|name|label|key|index)\\b| "
  bare <- sub("(node)?(id)?$", "", gsub(filler, "", words, perl = TRUE))
  found <- rbind(
    matrix(match(end_names, words), ncol = 2),
    matrix(match(end_names, bare), ncol = 2)
  )
  unique(lapply(which(!is.na(rowSums(found))), function(at) found[at, ]))
}

# The pairs of columns that are named alike, as "protein1" and "protein2" are,
# from left to right. Two of a longer series, such as V1 to V3, are no pair.
twin_columns <- function(names) {
  words <- name_words(utils::head(names, 200))
  words <- sub(paste0("(?<=[a-z])", place_words), " \\1", words, perl = TRUE)
  marks <- rbind(
    c("1", "2"), c("a", "b"), c("i", "j"), c("u", "v"), end_names, place_marks
  )
  placed <- grepl(paste0("\\b", place_words), words)
  stem <- function(mark, kind) {
    pattern <- paste0("\\b", mark, "\\b")
    fits <- grepl(pattern, words) & (words != mark | kind %in% c("i", "u")) &
      (placed | !kind %in% place_marks[, 1])
    ifelse(fits, sub(pattern, "*", words), NA)
  }
  used <- which(marks[, 1] %in% unlist(strsplit(words, " ")))
  twins <- unlist(recursive = FALSE, lapply(used, function(at) {
    first <- stem(marks[at, 1], marks[at, 1])
    partner <- match(first, stem(marks[at, 2], marks[at, 1]), 0, c(NA, ""))
    series <- c(stem("3", "1"), if (marks[at, 1] == "1") stem("0", "1"))
    kept <- which(partner > 0 & !first %in% series)
    Map(c, kept, partner[kept])
  }))
  twins[order(vapply(twins, min, 0))]
}

# The pairs of columns that are named as two kinds of node.
kind_columns <- function(names) {
  words <- name_words(utils::head(names, 200))
  pattern <- "^(id )?(%s)(e?s)? ?(id|name|code|no|number|species|sp|symbol)?$"
  found <- vapply(sprintf(pattern, kind_names), function(kind) {
    grep(kind, words)[1]
  }, 0L, USE.NAMES = FALSE)
  found <- matrix(found, ncol = 2)
  lapply(which(found[, 1] != found[, 2]), function(at) sort(found[at, ]))
}

# What to call columns in a message.
column_titles <- function(names, at) {
  ifelse(names[at] %in% c("", NA), at, vapply(names[at], excerpt, ""))
}

# The same for two columns, as "columns 1 and 2".
pair_title <- function(names, at) {
  paste("columns", paste(column_titles(names, at), collapse = " and "))
}
