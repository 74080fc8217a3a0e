/** OpenAPI documents, the served one and the static file. */
@NullMarked
package io.openliberty.guides.checker.document;

import org.jspecify.annotations.NullMarked;
