/** What becomes of the findings: accepted, printed, or written as SARIF. */
@NullMarked
package io.openliberty.guides.checker.report;

import org.jspecify.annotations.NullMarked;
