/** Checks of files and settings. */
@NullMarked
package io.openliberty.guides.checker.check.setup;

import org.jspecify.annotations.NullMarked;
