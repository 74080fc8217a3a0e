/** Checks of filters and model readers, and the complaints of Liberty itself. */
@NullMarked
package io.openliberty.guides.checker.check.hooks;

import org.jspecify.annotations.NullMarked;
