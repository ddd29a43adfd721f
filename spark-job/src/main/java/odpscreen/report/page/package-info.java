/**
 * The HTML pages, each one file that needs nothing else.
 *
 * <p>{@link ReportPage}, {@link RulePage} and {@link StudyPage} gather a page's data as JSON, in
 * the shape that {@code scripts/data.d.ts} declares among the resources in {@code
 * odpscreen/report}. {@link Page} joins the data with a template and the scripts that draw it. A
 * page holds no patient's id or value: {@link IdMask} takes ids out of free text.
 *
 * <p>It may use {@code report}, {@code report.plot}, {@code data} and {@code stats}.
 */
package odpscreen.report.page;
