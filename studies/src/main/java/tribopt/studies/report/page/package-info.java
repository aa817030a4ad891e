/** What a report is made of: text and tables for the templates, and figures for the page's scripts to draw. */
@NullMarked
package tribopt.studies.report.page;

import org.jspecify.annotations.NullMarked;
