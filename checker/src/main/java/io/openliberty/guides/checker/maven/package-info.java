/** The checker as a Maven goal. */
@NullMarked
package io.openliberty.guides.checker.maven;

import org.jspecify.annotations.NullMarked;
