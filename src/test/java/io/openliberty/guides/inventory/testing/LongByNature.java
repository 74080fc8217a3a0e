package io.openliberty.guides.inventory.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks a test that no setting can shorten, and that only {@code mvn verify -Pall} runs. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("long")
public @interface LongByNature {}
