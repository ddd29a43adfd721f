# The program's words, with R's arguments in place of flags and of the files that stood for them.
spell_as_in_r <- function(text, command, folder, r_names = character()) {
  r_name <- function(flag) if (flag %in% names(r_names)) r_names[[flag]] else chartr("-", "_", flag)
  text <- replace_each(as.character(text), "Unknown flag \"--([^=\"]+)(?:[^\"]|\"(?![.]))*\"", function(all, flag) {
    paste0("Unknown argument `", r_name(flag), "`")
  })
  plan <- paste0("\\Q", folder, "\\E/plan[.]yaml(?:, line \\d+)?")
  text <- gsub("(?<=`plan`) \\((\\S*)\\)", ", \\1", gsub(plan, "`plan`", text, perl = TRUE), perl = TRUE)
  text <- gsub(" In a plan, --\\S+ is the key \\S+", "", text)
  file <- paste0("(?:file:)?\\Q", folder, "\\E/\\d+/([^/\\s]+?)[.](?:csv|gmt)")
  text <- replace_each(text, paste0(file, "(?:, line (\\d+))?"), function(all, name, line) {
    header_lines <- if (grepl("[.]csv", all)) 1 else 0
    paste0("`", r_name(name), "`", if (nzchar(line)) sprintf(", row %.0f", as.numeric(line) - header_lines))
  })
  if (!any(grepl("--[a-z]", text))) {
    return(text)
  }
  help <- flag_help(command)
  flag <- "(?<![\\w-])--([a-z][a-z0-9-]*[a-z0-9])"
  value <- "(\"[^\"]*\"|'[^']*'|[^\\s\"'()]*[^\\s\"'().,;:])"
  # A flag in quotes by itself; any other quotation, which is the user's own text; a flag and the word after it.
  pattern <- paste0("[\"']", flag, "(?:=[A-Z][^\"']*)?[\"']|\"[^\"\n]*\"|", flag, "(?:([=\\s]\\s*)(?!--)", value, ")?")
  replace_each(text, pattern, function(all, quoted_flag, flag, gap, word) {
    name <- paste0(quoted_flag, flag)
    if (!name %in% names(help)) {
      all
    } else if (!help[[name]]$takes_value) {
      paste0("`", r_name(name), " = TRUE`", gap, word)
    } else if (gap == "=" || is_value(word, help[[name]]$choices)) {
      paste0("`", r_name(name), " = ", as_r_value(word), "`")
    } else {
      paste0("`", r_name(name), "`", gap, word)
    }
  })
}

# Tells the value in "pass --ties breslow" from the next word in "pass --ties to choose".
is_value <- function(word, choices) {
  (nzchar(word) && word %in% choices) || grepl("^[\"']|[0-9A-Z=:,_]", word)
}

as_r_value <- function(word) {
  if (grepl("^(-?[0-9.]+|\".*\")$", word)) word else dQuote(sub("^'(.*)'$", "\\1", word), FALSE)
}

# Replaces each match by what `replacement` makes of it and of its groups.
replace_each <- function(text, pattern, replacement) {
  found <- gregexpr(pattern, text, perl = TRUE)
  regmatches(text, found) <- Map(function(whole, at) {
    vapply(which(at > 0), function(i) {
      from <- c(at[i], attr(at, "capture.start")[i, ])
      size <- c(attr(at, "match.length")[i], attr(at, "capture.length")[i, ])
      do.call(replacement, as.list(unname(substring(whole, from, from + size - 1))))
    }, "")
  }, text, found)
  text
}

help_read <- new.env()

# For each of a command's flags, from its own help: whether it takes a value or a path, and the words that it offers.
flag_help <- function(command) {
  key <- paste(odp_launcher(), command)
  if (is.null(help_read[[key]])) {
    help <- processx::run(odp_launcher(), c(command, "--help"), error_on_status = FALSE, encoding = "UTF-8")$stdout
    entries <- strsplit(sub("\nExample.*", "", help), "\n {2}(-\\w,| {3}) --")[[1]][-1]
    help_read[[key]] <- stats::setNames(lapply(entries, function(entry) {
      label <- sub("^[a-z0-9-]+(, --[a-z0-9-]+)*(=\\S*)?.*", "\\2", entry)
      list(takes_value = nzchar(label), names_files = label == "=PATH", choices = offered_words(entry, label))
    }), sub("[^a-z0-9-].*", "", entries))
  }
  help_read[[key]]
}

# Those of a label such as "efron|breslow", or else of a list such as "none (default), log2 or rank-normal".
offered_words <- function(entry, label) {
  if (grepl("|", label, fixed = TRUE)) {
    return(strsplit(label, "[=|]")[[1]])
  }
  pattern <- "[a-z][a-z0-9-]+(?=,|\\s+or\\s|\\s+\\(default)|(?<=or |, )[a-z][a-z0-9-]+(?=[.;])"
  entry <- gsub("\\s+", " ", entry)
  regmatches(entry, gregexpr(pattern, entry, perl = TRUE))[[1]]
}
