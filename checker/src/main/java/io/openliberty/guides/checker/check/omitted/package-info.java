/** Checks for what is written, but is not in the document. */
@NullMarked
package io.openliberty.guides.checker.check.omitted;

import org.jspecify.annotations.NullMarked;
