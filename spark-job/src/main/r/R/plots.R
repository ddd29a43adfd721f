plot.odp_screen <- function(x, labels = 5, ..., which = c("volcano", "forest")) {
  if (match.arg(which) == "forest") forest_plot(x, ...) else volcano_plot(x, labels, ...)
  invisible(x)
}

plot.odp_plan <- function(x, analysis = 1, ...) {
  name <- if (is.character(analysis)) analysis else names(x$analyses)[analysis]
  if (!isTRUE(name %in% names(x$analyses))) refuse("`analysis` must be one of ", toString(names(x$analyses)), ".")
  do.call(plot, c(list(x$analyses[[name]]), utils::modifyList(list(main = name), list(...))))
  invisible(x)
}

plot.odp_meta <- function(x, ...) {
  if (all(is.na(x$meta$effect))) refuse("There is no combined effect to draw, as the cohorts' scales differ.")
  forest_plot(list(biomarkers = x$meta, findings = x$meta[x$meta$finding %in% TRUE, ], summary = x$summary), ...)
  invisible(x)
}

# Where the test that decides the findings was not run, the leads and their q-values are drawn in its place.
volcano_plot <- function(x, labels, ...) {
  rows <- strongest_first(x$biomarkers)
  checked <- any(!is.na(rows$p_calibrated))
  # A result that was stored before the usual estimate existed has only the weighted model's.
  effect <- if (has_estimates(x)) rows$effect else rows$beta
  height <- -log10(pmax(if (checked) rows$p_calibrated else rows$q_value, .Machine$double.xmin))
  fdr <- x$summary$options$fdr
  found <- (if (is.null(rows$finding)) rows$q_calibrated <= fdr else rows$finding) %in% TRUE
  # As in the report, an estimate with a wild error would squeeze all the others together.
  wild <- which(rows$effect_se > 5 * stats::median(rows$effect_se, na.rm = TRUE) & !found)
  effect[wild] <- NA
  lead <- ((if (x$summary$options$method == "calibrated") rows$q_odp_p else rows$q_value) <= fdr) %in% TRUE
  kind <- ifelse(found, 1, ifelse(lead, 2, 3))
  kinds <- data.frame(
    name = c("finding", "lead", "neither"), colour = c("#0072B2", "#E69F00", "grey60"), symbol = c(19, 2, 20)
  )
  model <- x$summary$model
  title <- if (has_estimates(x)) paste0(if (model$effect_is_ratio) "log ", model$effect) else "interaction coefficient"
  # Room above the points for the legend and the labels.
  frame <- list(
    xlab = capitalised(title), ylab = if (checked) "-log10 p-value" else "-log10 q-value, unchecked",
    ylim = c(0, 1.2 * max(height, 2, na.rm = TRUE)),
    xlim = range(0, effect, na.rm = TRUE), col = kinds$colour[kind], pch = kinds$symbol[kind]
  )
  do.call(graphics::plot, c(list(quote(effect), quote(height)), utils::modifyList(frame, list(...))))
  if (checked) {
    counted <- if (any(found)) paste(sum(found), ngettext(sum(found), "finding", "findings")) else "No finding"
    left_out <- if (length(wild) > 0) paste0("; ", length(wild), " too imprecise to draw")
    graphics::mtext(paste0(counted, " at ", 100 * fdr, "% FDR", left_out), cex = 0.8 * graphics::par("cex"))
  }
  named <- which((if (checked) found else lead) & !is.na(effect))
  best <- clear_of_each_other(utils::head(named, labels), height, sign(effect))
  if (length(best) > 0) {
    inwards <- ifelse(effect[best] < 0, 4, 2)
    graphics::text(effect[best], height[best], rows$biomarker[best], pos = inwards, cex = 0.75)
  }
  shown <- kinds[sort(unique(kind)), ]
  graphics::legend("top", shown$name, col = shown$colour, pch = shown$symbol, bty = "n", cex = 0.8)
}

strongest_first <- function(rows) {
  rows[order(rows$p_calibrated), ]
}

# Of two labels that would overlap, the stronger stays.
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
  limits <- forest_limits(rows, ratio)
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
    log = if (ratio) "x" else "", xlim = limits,
    ylim = c(0.5, nrow(rows) + 0.5), pch = ifelse(found, 15, 0), col = colour
  )
  do.call(graphics::plot, c(list(shown$estimate, place), utils::modifyList(frame, list(...))))
  graphics::abline(v = none, lty = 2, col = "grey40")
  graphics::axis(1, at = graphics::grconvertX(0:1, "npc"), labels = FALSE, lwd.ticks = 0)
  draw_intervals(shown, place, colour)
  graphics::mtext(names, side = 2, at = place, las = 1, line = 0.5, cex = 0.8 * graphics::par("cex"))
  graphics::mtext(numbers, side = 4, at = place, las = 1, line = 0.5, cex = 0.8 * graphics::par("cex"))
  graphics::mtext(if (any(found)) "Filled: a finding" else "None is a finding", cex = 0.8 * graphics::par("cex"))
}

# One huge interval must not flatten the others, so none reaches over 2.5 times as far from no effect as the middle one.
forest_limits <- function(rows, ratio) {
  ends <- on_scale(rows, FALSE)
  reach <- 2.5 * stats::quantile(pmax(-ends$low, ends$high), 0.5, na.rm = TRUE, names = FALSE, type = 1)
  limits <- range(0, pmax(ends$low, -reach), pmin(ends$high, reach), finite = TRUE)
  if (ratio) exp(limits) else limits
}

# An end that is beyond the plot is an arrow at its edge.
draw_intervals <- function(shown, place, colour) {
  edges <- graphics::grconvertX(c(0.01, 0.99), "npc")
  within <- function(x) pmin(pmax(x, edges[1]), edges[2])
  graphics::segments(within(shown$low), place, within(shown$high), place, col = colour)
  inner <- graphics::grconvertX(c(0.02, 0.98), "npc")
  beyond <- list(which(shown$low < edges[1]), which(shown$high > edges[2]))
  for (side in which(lengths(beyond) > 0)) {
    at <- beyond[[side]]
    graphics::arrows(inner[side], place[at], edges[side], place[at], length = 0.07, col = colour[at])
  }
}

# The biomarkers that are named; else the findings and candidates; else those nearest to a finding.
forest_rows <- function(x, biomarkers, most) {
  all <- estimates(x)
  if (!is.null(biomarkers)) {
    return(all[rows_of(all, biomarkers), ])
  }
  if (NROW(x$findings) == 0) {
    return(utils::head(strongest_first(all), min(most, 10)))
  }
  if (nrow(x$findings) > most) message("Showing the first ", most, " of ", nrow(x$findings), "; `most` sets how many.")
  utils::head(x$findings, most)
}
