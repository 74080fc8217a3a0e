/** One rule a file. {@link Rules} lists them, and {@link Diagnosis} runs them. */
@NullMarked
package io.openliberty.guides.checker.rule;

import org.jspecify.annotations.NullMarked;
