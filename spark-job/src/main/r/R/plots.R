plot.odp_screen <- function(x, labels = 5, ..., which = c("volcano", "forest")) {
  if (match.arg(which) == "forest") forest_plot(x, ...) else volcano_plot(x, labels, ...)
  invisible(x)
}

volcano_plot <- function(x, labels, ...) {
  fitted <- x$biomarkers[x$biomarkers$status == "ok", ]
  # A result that was stored before the usual estimate existed has only the weighted model's.
  effect <- if (has_estimates(x)) fitted$effect else fitted$beta
  height <- -log10(pmax(fitted$q_value, .Machine$double.xmin))
  kind <- 1 + fitted$selected + (fitted$confirmed %in% TRUE)
  kinds <- data.frame(
    name = c("not selected", "selected", "selected and confirmed"),
    colour = c("grey60", "#E69F00", "#0072B2"), symbol = c(20, 17, 19)
  )
  level <- -log10(x$summary$options$fdr)
  model <- x$summary$model
  title <- if (has_estimates(x)) paste0(if (model$effect_is_ratio) "log ", model$effect) else "interaction coefficient"
  # Room above the points for the legend and the labels.
  frame <- list(
    xlab = capitalised(title), ylab = "-log10 q-value", ylim = c(0, 1.2 * max(height, level, na.rm = TRUE)),
    xlim = range(0, effect, na.rm = TRUE), col = kinds$colour[kind], pch = kinds$symbol[kind]
  )
  do.call(graphics::plot, c(list(quote(effect), quote(height)), utils::modifyList(frame, list(...))))
  graphics::abline(h = level, lty = 2, col = "grey40")
  best <- clear_of_each_other(utils::head(which(fitted$selected & !is.na(effect)), labels), height, sign(effect))
  if (length(best) > 0) {
    inwards <- ifelse(effect[best] < 0, 4, 2)
    graphics::text(effect[best], height[best], fitted$biomarker[best], pos = inwards, cex = 0.75)
  }
  shown <- kinds[sort(unique(kind)), ]
  graphics::legend("top", shown$name, col = shown$colour, pch = shown$symbol, bty = "n", cex = 0.8)
}

# Of two labels that would overlap, the better ranked stays.
clear_of_each_other <- function(rows, height, side) {
  line <- graphics::strheight("M")
  Reduce(function(kept, row) {
    if (any(side[kept] == side[row] & abs(height[kept] - height[row]) < line)) kept else c(kept, row)
  }, rows, integer())
}

forest_plot <- function(x, biomarkers = NULL, most = 20, ...) {
  rows <- forest_rows(x, biomarkers, most)
  ratio <- x$summary$model$effect_is_ratio
  shown <- on_scale(rows, ratio)
  none <- if (ratio) 1 else 0
  place <- rev(seq_len(nrow(rows)))
  names <- paste0(rows$biomarker, ifelse(is.na(rows$effect), "", paste0(" (per ", unit_words(rows$effect_unit), ")")))
  numbers <- with_interval(shown)
  inches <- function(text) max(graphics::strwidth(text, "inches", cex = 0.8)) + 0.3
  margins <- graphics::par("mai")
  old <- graphics::par(mai = c(margins[1], inches(names), margins[3], inches(numbers)))
  on.exit(graphics::par(old))
  found <- rows$finding %in% TRUE
  colour <- ifelse(found, "#0072B2", "grey40")
  frame <- list(
    xlab = paste(capitalised(x$summary$model$effect), "(95% CI)"), ylab = "", yaxt = "n", bty = "n",
    log = if (ratio) "x" else "", xlim = range(none, shown$low, shown$high, finite = TRUE),
    ylim = c(0.5, nrow(rows) + 0.5), pch = ifelse(found, 15, 0), col = colour
  )
  do.call(graphics::plot, c(list(shown$estimate, place), utils::modifyList(frame, list(...))))
  graphics::abline(v = none, lty = 2, col = "grey40")
  graphics::axis(1, at = graphics::grconvertX(0:1, "npc"), labels = FALSE, lwd.ticks = 0)
  graphics::segments(shown$low, place, shown$high, place, col = colour)
  graphics::mtext(names, side = 2, at = place, las = 1, line = 0.5, cex = 0.8 * graphics::par("cex"))
  graphics::mtext(numbers, side = 4, at = place, las = 1, line = 0.5, cex = 0.8 * graphics::par("cex"))
  graphics::mtext(if (any(found)) "Filled: a finding" else "None is a finding", cex = 0.8 * graphics::par("cex"))
}

# The biomarkers that are named; else the findings and candidates; else the best ranked.
forest_rows <- function(x, biomarkers, most) {
  all <- estimates(x)
  if (!is.null(biomarkers)) {
    return(all[rows_of(all, biomarkers), ])
  }
  if (NROW(x$findings) == 0) {
    return(utils::head(all, min(most, 10)))
  }
  if (nrow(x$findings) > most) message("Showing the first ", most, " of ", nrow(x$findings), "; `most` sets how many.")
  utils::head(x$findings, most)
}
