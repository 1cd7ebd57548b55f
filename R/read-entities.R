# Replace character entities, and leave any other "&" alone.
#
# GML and Pajek take them from HTML, so libxml2's HTML parser decodes them.
decode_entities <- function(text) {
  coded <- grep("&", text, fixed = TRUE)
  entity <- "&(#0*[1-9][0-9]{0,6}|#x[0-9a-fA-F]{1,6}|[A-Za-z0-9]+);"
  found <- gregexpr(entity, text[coded])
  entities <- regmatches(text[coded], found)
  distinct <- unique(unlist(entities))
  if (length(distinct)) {
    page <- xml2::read_html(paste0("<p>[", distinct, "]</p>", collapse = ""))
    plain <- xml2::xml_text(xml2::xml_find_all(page, "//p"))
    plain <- ifelse(nchar(plain) == 3, substr(plain, 2, 2), distinct)
    regmatches(text[coded], found) <- lapply(entities, function(x) {
      plain[match(x, distinct)]
    })
  }
  text
}
