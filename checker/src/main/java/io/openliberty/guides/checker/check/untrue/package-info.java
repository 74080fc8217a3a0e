/** Checks for what is in the document, but is not true. */
@NullMarked
package io.openliberty.guides.checker.check.untrue;

import org.jspecify.annotations.NullMarked;
