package io.openliberty.guides.recipes;

/** The page's claim that a schema accepts or rejects a value. */
record Trial(String schema, boolean accepted, String json) {}
