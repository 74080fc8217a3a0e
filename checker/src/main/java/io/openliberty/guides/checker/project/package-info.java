/** The project's files and settings. */
@NullMarked
package io.openliberty.guides.checker.project;

import org.jspecify.annotations.NullMarked;
