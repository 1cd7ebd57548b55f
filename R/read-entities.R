# The names of the characters 160 to 255, which GML and Pajek take from HTML.
latin_entities <- c(
  "nbsp", "iexcl", "cent", "pound", "curren", "yen", "brvbar", "sect", "uml",
  "copy", "ordf", "laquo", "not", "shy", "reg", "macr", "deg", "plusmn", "sup2",
  "sup3", "acute", "micro", "para", "middot", "cedil", "sup1", "ordm", "raquo",
  "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc", "Atilde",
  "Auml", "Aring", "AElig", "Ccedil", "Egrave", "Eacute", "Ecirc", "Euml",
  "Igrave", "Iacute", "Icirc", "Iuml", "ETH", "Ntilde", "Ograve", "Oacute",
  "Ocirc", "Otilde", "Ouml", "times", "Oslash", "Ugrave", "Uacute", "Ucirc",
  "Uuml", "Yacute", "THORN", "szlig", "agrave", "aacute", "acirc", "atilde",
  "auml", "aring", "aelig", "ccedil", "egrave", "eacute", "ecirc", "euml",
  "igrave", "iacute", "icirc", "iuml", "eth", "ntilde", "ograve", "oacute",
  "ocirc", "otilde", "ouml", "divide", "oslash", "ugrave", "uacute", "ucirc",
  "uuml", "yacute", "thorn", "yuml"
)

#' Replace character entities, and leave any other "&" alone
#' @param text Character vector.
#' @noRd
decode_entities <- function(text) {
  known <- c(quot = 34, amp = 38, apos = 39, lt = 60, gt = 62)
  known <- c(known, rlang::set_names(160:255, latin_entities))
  coded <- grep("&", text, fixed = TRUE)
  if (!length(coded)) {
    return(text)
  }
  entity <- "&(#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z0-9]+);"
  found <- gregexpr(entity, text[coded])
  regmatches(text[coded], found) <- lapply(
    regmatches(text[coded], found), function(entities) {
      name <- gsub("[&;]", "", entities)
      point <- unname(known[name])
      numbered <- startsWith(name, "#")
      point[numbered] <- as.numeric(sub("#", "0", name[numbered]))
      point[which(point == 0 | point > 0x10ffff)] <- NA
      decoded <- intToUtf8(point, multiple = TRUE)
      ifelse(is.na(decoded), entities, decoded)
    }
  )
  text
}
